/** A save, a push or a load, and when what it tells was true. A load's time is when its fetch began. */
export interface News {
  readonly at: number
  /** The follower of a query that brought it, or `IN_ORDER`. News by one source replaces its earlier news. */
  readonly by?: object | undefined
}

/** The source of all pushes, where rows have no version. */
export const IN_ORDER = {}

/** The latest news of each thing that can be known about a row. */
export interface Stamp {
  /** It was given whole. */
  whole?: News
  came?: News
  gone?: News
  moved?: News
  /** Its version rose, or an answer gave it. That version covers the fields written until then. */
  raised?: News
  /** By name. Data without fields has the one field `ITSELF`. */
  fields?: Map<string, News>
  /** The row as it was saved, if the store does not hold it. */
  saved?: unknown
  /** The latest `at` of all these. */
  latest: number
}

export const ITSELF = ''

/** How many stamps are kept beyond one for each row, for rows that have gone. */
const SPARE = 10_000

/** When each row of a part was last heard of, so that older news cannot overwrite it. */
export class Stamps {
  /** The last time that the list was given whole. */
  listed: News | undefined
  readonly #byKey = new Map<unknown, Stamp>()
  #limit = SPARE

  get isEmpty(): boolean {
    return !this.listed && !this.#byKey.size
  }

  get(key: unknown): Stamp | undefined {
    return this.#byKey.get(key)
  }

  mark(key: unknown, what: 'whole' | 'came' | 'gone' | 'moved' | 'raised', news: News): void {
    const stamp = this.#open(key, news)
    if (what === 'came') stamp.gone = undefined
    if (what === 'gone') stamp.came = stamp.fields = stamp.saved = undefined
    stamp[what] = later(stamp[what], news)
  }

  markFields(key: unknown, names: readonly string[], news: News, saved?: unknown): void {
    const stamp = this.#open(key, news)
    const fields = (stamp.fields ??= new Map<string, News>())
    for (const name of names) fields.set(name, later(fields.get(name), news))
    stamp.saved = saved
  }

  /** Tells a rekeyed row's new stamp when its fields were written under its former key. */
  carry(formerKey: unknown, key: unknown): void {
    const { fields = [], whole, raised } = this.#byKey.get(formerKey) ?? {}
    for (const [name, news] of fields) this.markFields(key, [name], news, this.get(key)?.saved)
    if (whole) this.mark(key, 'whole', whole)
    if (raised) this.mark(key, 'raised', raised)
  }

  /** Once there are many, forgets those of rows that are not `held`, unless they are later than `needed`. */
  prune(held: (key: unknown) => boolean, needed: () => number): void {
    if (this.#byKey.size < this.#limit) return
    const before = needed()
    const gone = [...this.#byKey].filter(([key, { latest }]) => latest < before && !held(key))
    gone.sort(([, a], [, b]) => b.latest - a.latest)
    for (const [key] of gone.slice(SPARE / 2)) this.#byKey.delete(key)
    this.#limit = 2 * this.#byKey.size + SPARE
  }

  #open(key: unknown, { at }: News): Stamp {
    let stamp = this.#byKey.get(key)
    if (!stamp) this.#byKey.set(key, (stamp = { latest: at }))
    stamp.latest = Math.max(stamp.latest, at)
    return stamp
  }
}

export const later = (known: News | undefined, news: News): News =>
  known && known.at > news.at ? known : news
