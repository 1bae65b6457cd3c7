import type { ListedPart, Part } from '@segstore/store'
import { compareVersions, isLater, type Freshness, type RowVersion } from './freshness'
import type { LaterWrites } from './later-writes'
import { FreshnessIndex, type Aspect } from './freshness-index'

export type VersionOf = (row: unknown, part: string) => RowVersion

/** What one message has said of a part's rows, in the form in which other tabs get it. */
export interface FreshnessEntry {
  readonly freshness: Freshness
  /** True if the message gave the whole list. */
  isList: boolean
  /** Each mark is a row's key and the aspect of the row that the message spoke of. */
  readonly marks: (readonly [key: unknown, Aspect])[]
}

/** The freshness and the versions of one part's rows. */
export class SyncedPart {
  freshnessIndex = new FreshnessIndex()
  /** The views that were loaded by `replaceAll`, for as long as an older message may still be applied. */
  replacedViews: (readonly [ListedPart, Freshness])[] = []
  /** What has been recorded since `takeUnshared`, and so is not yet stored for other tabs. */
  #unshared: FreshnessEntry[] = []

  constructor(
    readonly rows: Part,
    private readonly versionOf: VersionOf | undefined,
  ) {}

  get isVersioned(): boolean {
    return !!this.versionOf
  }

  version(row: unknown): RowVersion {
    return this.versionOf?.(row, this.rows.name)
  }

  /** Above 0 if the first row has the later version, below if the second has, and else 0. */
  compare(a: unknown, b: unknown): number {
    return compareVersions(this.version(a), this.version(b))
  }

  /** What messages later than `incoming` have said of a row. */
  laterThan(incoming: Freshness, key: unknown): LaterWrites {
    return this.freshnessIndex.laterThan(incoming, key)
  }

  record(key: unknown, aspect: Aspect, freshness: Freshness): void {
    this.#entryFor(this.freshnessIndex.record(key, aspect, freshness)).marks.push([key, aspect])
  }

  recordFullList(freshness: Freshness): void {
    this.freshnessIndex.recordFullList(freshness)
    this.#entryFor(freshness).isList = true
  }

  takeUnshared(): FreshnessEntry[] {
    return this.#unshared.splice(0)
  }

  /** The views that a load later than `incoming` has replaced. */
  viewsReplacedAfter(incoming: Freshness): ListedPart[] {
    return this.replacedViews
      .filter(([, current]) => isLater(current, incoming, 'presence'))
      .map(([view]) => view)
  }

  forget(): void {
    this.freshnessIndex = new FreshnessIndex()
    this.replacedViews = []
    this.#unshared = []
  }

  #entryFor(freshness: Freshness): FreshnessEntry {
    let entry = this.#unshared.find((it) => it.freshness === freshness)
    if (!entry) this.#unshared.push((entry = { freshness, isList: false, marks: [] }))
    return entry
  }
}
