import type { ListedPart, Part } from '@segstore/store'
import { compareVersions, isLater, type Freshness, type RowVersion } from './freshness'
import type { LaterWrites } from './later-writes'
import { FreshnessIndex, type Aspect } from './freshness-index'

export type VersionOf = (row: unknown, part: string) => RowVersion

/** What one piece of news has told of a part's rows. */
export interface FreshnessEntry {
  readonly freshness: Freshness
  /** Whether it gave the whole list. */
  isList: boolean
  readonly marks: (readonly [key: unknown, Aspect])[]
}

/** How fresh the knowledge of each row of one part is. */
export class SyncedPart {
  freshnessIndex = new FreshnessIndex()
  /** The views that were given whole while older news was still due. */
  replacedViews: (readonly [ListedPart, Freshness])[] = []
  /** What has been marked since `takeUnshared`, which other tabs have yet to hear. */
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

  /** What is known of a row from news that is later than this. */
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

  /**
   * The slots of a view, if later news has given the same part of the table. Two views are the same part if they
   * have the same rows, as views are made anew for each load.
   */
  slotsReplacedAfter(incoming: Freshness, view: ListedPart): Set<number> | undefined {
    const later = this.replacedViews.filter(([, current]) => isLater(current, incoming, 'presence'))
    const slots = later.length ? view() : undefined
    const isSame = (others?: Set<number>): boolean =>
      others?.size === slots!.size && [...others].every((slot) => slots!.has(slot))
    return slots && later.some(([other]) => isSame(other())) ? slots : undefined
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
