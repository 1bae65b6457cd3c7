import { now } from './clock'
import { isAfterFetch, later, type Freshness } from './freshness'
import { LaterWrites } from './later-writes'

/**
 * What a message can say of a row as a whole. These names are stored.
 *
 * - `whole`: the message gave all fields of the row.
 * - `added`, `removed`, `moved`: the row entered the list, left it, or changed its place.
 * - `versioned`: an answer's row or a higher version included every field written until then.
 */
export const EVENTS = ['whole', 'added', 'removed', 'moved', 'versioned'] as const
export type RowEvent = (typeof EVENTS)[number]

/** What a message says of a row: an event, or the paths of the fields that the message wrote. */
export type Aspect = RowEvent | readonly string[]

/** For each aspect of one row, the freshness of the latest message about that aspect. */
export interface RowFreshness extends Partial<Record<RowEvent, Freshness | undefined>> {
  fields?: Map<string, Freshness> | undefined
  /**
   * A copy of a row that is on the server but has left the store, as when the app switched to another page of a
   * query.
   */
  evictedRow?: unknown
  /** When the row was last dropped because its screen closed. */
  droppedAt?: number
  /** The keys of the queries that were followed when a save or a push added the row. */
  queries?: readonly unknown[]
  /** The push that added the row again after a removal. The row's versions may have started over then. */
  revived?: Freshness
  /** The highest `at` of the row's pushes. */
  pushedAt?: number
  /** When the last push arrived that gave the row whole or removed it. */
  replacedAt?: number
  /** The latest time in this entry. `prune` sorts by it. */
  at: number
}

/**
 * `prune` keeps the entries of this many gone rows that are latest, and of as many from just after a commit's first
 * try.
 */
const SPARE = 5000

/**
 * Notes a push, and returns its freshness, with `at` raised to that of the row's earlier pushes.
 *
 * Say that a stale push has overwritten a loaded row, and two late echoes follow. Each echo has the time of its
 * save, which is before the load. Yet the echoes must not lose to the load, whose data is gone.
 */
function afterEarlierPushes(known: RowFreshness, aspect: Aspect, push: Freshness): Freshness {
  if (aspect === 'whole' || aspect === 'removed')
    known.replacedAt = Math.max(known.replacedAt ?? 0, push.arrivedAt!)
  known.pushedAt = Math.max(known.pushedAt ?? 0, push.at)
  return known.pushedAt > push.at ? { ...push, at: known.pushedAt } : push
}

/** The freshness of each row of one part. */
export class FreshnessIndex {
  /** The last message that gave the whole list. Such a message speaks of every row, also of the rows that it lacks. */
  fullList: Freshness | undefined
  /** The freshness of the rows that storage had. It applies where nothing else is known of a row. */
  stored: Freshness | undefined
  readonly #byKey = new Map<unknown, RowFreshness>()
  /** The keys of the evicted rows that a save or a push had added. Some may have come back or been removed since. */
  readonly #evictedAdded = new Set<unknown>()
  /**
   * The key of the query that gave the last full list. While an answer is awaited, the keys of earlier queries stay
   * too.
   */
  #queries: readonly unknown[] = []
  #limit = 2 * SPARE

  get isEmpty(): boolean {
    return !this.fullList && !this.stored && !this.#byKey.size
  }

  laterThan(incoming: Freshness, key: unknown): LaterWrites {
    return new LaterWrites(incoming, this.#byKey.get(key) ?? { at: 0 }, this)
  }

  recordFullList(freshness: Freshness): void {
    this.fullList = later(this.fullList, freshness, 'presence')
  }

  /** Records that a message spoke of one aspect of a row. Returns the freshness recorded: see `afterEarlierPushes`. */
  record(key: unknown, aspect: Aspect, incoming: Freshness): Freshness {
    let known = this.#byKey.get(key)
    if (!known) this.#byKey.set(key, (known = { at: 0 }))
    const freshness = incoming.arrivedAt ? afterEarlierPushes(known, aspect, incoming) : incoming
    known.at = Math.max(known.at, freshness.at)
    if (typeof aspect !== 'string') {
      const fields = (known.fields ??= new Map<string, Freshness>())
      for (const name of aspect) fields.set(name, later(fields.get(name), freshness)!)
      return freshness
    }
    const isPresence = aspect === 'added' || aspect === 'removed'
    known[aspect] = later(known[aspect], freshness, isPresence ? 'presence' : 'fields')
    if (aspect === 'added' && incoming.kind === 'push' && known.removed && !known.removed.query)
      known.revived = { ...freshness, isRevival: true }
    if (aspect === 'added' && incoming.kind !== 'load') known.queries = this.#queries
    if (aspect === 'added') known.removed = known.evictedRow = undefined
    // A row that a query's result lacks may still be on the server.
    if (aspect === 'removed' && !freshness.query)
      known.added = known.whole = known.fields = known.evictedRow = undefined
    return freshness
  }

  /**
   * Keeps a copy of a row that the store lacks, if the row has an entry. A cached result may bring the row back in
   * an older state.
   */
  keepEvicted(key: unknown, row: unknown): void {
    const known = this.#byKey.get(key)
    if (known) known.evictedRow = row
    if (known?.queries) this.#evictedAdded.add(key)
  }

  /**
   * Notes that a closed screen's row has left the store. A copy stays only if a cached result may lack the row or
   * its edits.
   */
  noteDrop(key: unknown, row: unknown): void {
    const known = this.#byKey.get(key) ?? { at: 0 }
    this.#byKey.set(key, known)
    known.at = known.droppedAt = now()
    if (known.fields ?? known.queries) this.keepEvicted(key, row)
  }

  /** Notes which query gave the full list. A row that awaits its answer may have been added under an earlier query. */
  noteQuery(key: unknown, awaitsAnswer: boolean): void {
    this.#queries = awaitsAnswer ? [...new Set([...this.#queries, key])] : [key]
  }

  /** The evicted rows that a save or a push added after the fetch of a query's result. */
  *evictedAddedAfter(
    result: Freshness,
  ): Generator<{ key: unknown; item: unknown; queries: readonly unknown[] }> {
    for (const key of this.#evictedAdded) {
      const { added, evictedRow: item, queries = [] } = this.#byKey.get(key) ?? {}
      if (!added || item === undefined) this.#evictedAdded.delete(key)
      else if (added.kind !== 'load' && isAfterFetch(added, result)) yield { key, item, queries }
    }
  }

  /**
   * Copies a row's freshness to its new key. Otherwise, if the row gets its first key back, an old load could
   * overwrite its fields.
   */
  carry(formerKey: unknown, key: unknown): void {
    const { fields = [], whole, versioned } = this.#byKey.get(formerKey) ?? {}
    for (const [name, freshness] of fields) this.record(key, [name], freshness)
    if (whole) this.record(key, 'whole', whole)
    if (versioned) this.record(key, 'versioned', versioned)
  }

  /**
   * Once there are many entries, forgets most of those whose rows have gone. A load in flight needs every entry
   * since the load began. A commit that keeps failing may need any entry since its first try, but gets at most
   * `SPARE`, to bound memory.
   */
  prune(
    isHeld: (key: unknown) => boolean,
    inFlight: () => { loadAt: number; triedAt: number },
  ): void {
    if (this.#byKey.size < this.#limit) return
    const { loadAt, triedAt } = inFlight()
    const gone = [...this.#byKey].filter(([key, { at }]) => at < loadAt && !isHeld(key))
    gone.sort(([, a], [, b]) => a.at - b.at)
    let kept = 0
    for (const [key, { at }] of gone.slice(0, -SPARE))
      if (at < triedAt || ++kept > SPARE) this.#byKey.delete(key)
    for (const key of this.#evictedAdded) if (!this.#byKey.has(key)) this.#evictedAdded.delete(key)
    const { size } = this.#byKey
    this.#limit = size + Math.max(SPARE, size / 2)
  }
}
