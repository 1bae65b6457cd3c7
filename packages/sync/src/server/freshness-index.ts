import { now } from './clock'
import { isAfterFetch, later, type Freshness } from './freshness'
import { LaterWrites } from './later-writes'

/** A row was given whole, added, removed or moved, or an answer or a higher version has covered all fields written until then. */
export const EVENTS = ['whole', 'added', 'removed', 'moved', 'versioned'] as const
export type RowEvent = (typeof EVENTS)[number]

/** What news can tell of a row: an event, or the paths that it wrote. */
export type Aspect = RowEvent | readonly string[]

/** The latest news of each aspect of a row. */
export interface RowFreshness extends Partial<Record<RowEvent, Freshness | undefined>> {
  fields?: Map<string, Freshness> | undefined
  /** The row itself, if it is on the server but not in the store, as after a turn to another page. */
  evictedRow?: unknown
  /** When it was last dropped, as its screen closed. */
  droppedAt?: number
  /** The keys of the queries under which a save or a push has added it. */
  queries?: readonly unknown[]
  /** The push that added it again after a removal. Its versions may have begun anew with that. */
  revived?: Freshness
  /** The highest `at` of its pushes, and when the last one arrived that gave it whole or removed it. */
  pushedAt?: number
  replacedAt?: number
  /** The highest `at` of all these. */
  at: number
}

/** How many stamps stay of rows that have gone: the latest, and as many from just after a commit's first try. */
const SPARE = 5000

/**
 * Notes a push, and gives its stamp. Say an old push has set a row back after a load, and a late echo follows it.
 * That echo has the time of its save, but the next echo must not yield to the load, whose row is gone.
 */
function afterEarlierPushes(known: RowFreshness, aspect: Aspect, push: Freshness): Freshness {
  if (aspect === 'whole' || aspect === 'removed')
    known.replacedAt = Math.max(known.replacedAt ?? 0, push.arrivedAt!)
  known.pushedAt = Math.max(known.pushedAt ?? 0, push.at)
  return known.pushedAt > push.at ? { ...push, at: known.pushedAt } : push
}

/** When each row of a part was last heard of. It needs no store. */
export class FreshnessIndex {
  /** The last time that the list was given whole. That speaks of every row, also of those that it lacked. */
  fullList: Freshness | undefined
  /** The date of the rows that storage had, where nothing else is known of them. */
  stored: Freshness | undefined
  readonly #byKey = new Map<unknown, RowFreshness>()
  /** The keys of the unlisted rows that a save or a push had added. Some may have come back or gone since. */
  readonly #evictedAdded = new Set<unknown>()
  /** The key of the query that gave the list, and of the others that did while an answer has been due. */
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

  /** Gives the date that it has noted, which for a late echo is that of the row's earlier pushes. */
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

  /** Keeps a row that the store does not hold, if it has a stamp: a cached page may bring it back in an older state. */
  keepEvicted(key: unknown, row: unknown): void {
    const known = this.#byKey.get(key)
    if (known) known.evictedRow = row
    if (known?.queries) this.#evictedAdded.add(key)
  }

  /** Notes that the store has forgotten a row. The row itself is kept only if a cached result may lack it or its changes. */
  noteDrop(key: unknown, row: unknown): void {
    const known = this.#byKey.get(key) ?? { at: 0 }
    this.#byKey.set(key, known)
    known.at = known.droppedAt = now()
    if (known.fields ?? known.queries) this.keepEvicted(key, row)
  }

  /** Hears which query has given the list. The row that an answer is due for may have been added under an earlier one. */
  noteQuery(key: unknown, awaitsAnswer: boolean): void {
    this.#queries = awaitsAnswer ? [...new Set([...this.#queries, key])] : [key]
  }

  /** The unlisted rows that a save or a push has added after the fetch of a query's result. */
  *evictedAddedAfter(
    result: Freshness,
  ): Generator<{ key: unknown; item: unknown; queries: readonly unknown[] }> {
    for (const key of this.#evictedAdded) {
      const { added, evictedRow: item, queries = [] } = this.#byKey.get(key) ?? {}
      if (!added || item === undefined) this.#evictedAdded.delete(key)
      else if (added.kind !== 'load' && isAfterFetch(added, result)) yield { key, item, queries }
    }
  }

  /** What is known of a row goes with it, or an old load could set its fields back once it has its first key again. */
  carry(formerKey: unknown, key: unknown): void {
    const { fields = [], whole, versioned } = this.#byKey.get(formerKey) ?? {}
    for (const [name, freshness] of fields) this.record(key, [name], freshness)
    if (whole) this.record(key, 'whole', whole)
    if (versioned) this.record(key, 'versioned', versioned)
  }

  /**
   * Once there are many, forgets most stamps of rows that have gone. A load that is under way needs all since it
   * began. A commit that keeps failing may need any since its first try, but cannot have them all.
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
