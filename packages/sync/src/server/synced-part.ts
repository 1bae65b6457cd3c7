import type { ListedPart, Part } from '@segstore/store'
import { compareVersions, isLater, type Freshness, type RowVersion } from './freshness'
import type { Since } from './since'
import { Stamps, type Aspect } from './stamps'

export type VersionOf = (row: unknown, part: string) => RowVersion

/** What one piece of news has told of a part's rows. */
export interface News {
  readonly freshness: Freshness
  /** Whether it gave the whole list. */
  isList: boolean
  readonly marks: (readonly [key: unknown, Aspect])[]
}

/** How fresh the knowledge of each row of one part is. */
export class SyncedPart {
  stamps = new Stamps()
  /** The views that were given whole while older news was still due. */
  listedViews: (readonly [ListedPart, Freshness])[] = []
  /** What has been marked since `takeNews`, which other tabs have yet to hear. */
  #news: News[] = []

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
  since(news: Freshness, key: unknown): Since {
    return this.stamps.since(news, key)
  }

  mark(key: unknown, aspect: Aspect, freshness: Freshness): void {
    this.#newsOf(this.stamps.mark(key, aspect, freshness)).marks.push([key, aspect])
  }

  markList(freshness: Freshness): void {
    this.stamps.markList(freshness)
    this.#newsOf(freshness).isList = true
  }

  takeNews(): News[] {
    return this.#news.splice(0)
  }

  /**
   * The slots of a view, if later news has given the same part of the table. Two views are the same part if they
   * have the same rows, as views are made anew for each load.
   */
  relistedSince(news: Freshness, view: ListedPart): Set<number> | undefined {
    const later = this.listedViews.filter(([, held]) => isLater(held, news, 'presence'))
    const slots = later.length ? view() : undefined
    const isSame = (others?: Set<number>): boolean =>
      others?.size === slots!.size && [...others].every((slot) => slots!.has(slot))
    return slots && later.some(([other]) => isSame(other())) ? slots : undefined
  }

  forget(): void {
    this.stamps = new Stamps()
    this.listedViews = []
    this.#news = []
  }

  #newsOf(freshness: Freshness): News {
    let news = this.#news.find((it) => it.freshness === freshness)
    if (!news) this.#news.push((news = { freshness, isList: false, marks: [] }))
    return news
  }
}
