import { batch } from '@segstore/live'
import { copyOf, diff, revive, type Entry } from '@segstore/seglist'
import type { CommitRecord } from '../core/commit'
import type { Core } from '../core/core'
import { rebase, replacement } from '../merge/change'
import type { Rows } from '../rows/rows'
import { openTransaction, transact, type PartChange, type Transaction } from '../core/transaction'
import type { WriteOptions } from '../types'
import { arraysGiven, Restatement, intentListenerFor } from './restatements'
import { Action, rowChange, Track, type RowState } from './track'

/** A history, as the ledger sees it. */
export interface Recorder {
  readonly parts: readonly Rows<unknown>[]
  /** Gets the actions of one commit, one for each of its parts that changed. */
  take(actions: Action[], options: WriteOptions | undefined): void
  /** Hears that the save of these actions has ended. */
  saved(actions: readonly Action[], failed: boolean): void
}

/** An optimistic write. A recipe that changes nothing makes no commit, and leaves `record` unset. */
export interface Attempt {
  readonly actions: Action[]
  record?: CommitRecord
}

/** What the ledger has heard of the open transaction. */
interface Heard {
  readonly restated: Map<Track, Restatement>
  readonly cleared: Rows<unknown>[]
  attempt?: Attempt
}

const isLocal = (options?: WriteOptions): boolean => (options?.origin ?? 'local') === 'local'
const isRecorded = (options?: WriteOptions): boolean =>
  isLocal(options) && options?.history !== false

/** The state of each row before and after a commit, by key or else by slot: all, or those `wanted`. */
function writesOf(
  { part, before, after }: PartChange,
  wanted?: Map<unknown, Track>,
): Map<unknown, [before: RowState, after: RowState]> {
  const writes = new Map<unknown, [RowState, RowState]>()
  diff(before, after, (old, entry) => {
    const { id, item } = (old ?? entry)!
    const identity = part.keys ? part.keys.of(item) : id
    if (wanted && !wanted.has(identity)) return
    const write = writes.get(identity) ?? [undefined, undefined]
    if (old) write[0] = copyOf(old)
    if (entry) write[1] = copyOf(entry)
    writes.set(identity, write)
  })
  return writes
}

const ledgers = new WeakMap<Core, Ledger>()

/**
 * The one mechanism behind history and optimistic updates. It keeps a track for each row that a held
 * commit wrote, and nothing else: no version of the store, and nothing about other rows.
 */
export class Ledger {
  readonly recorders = new Set<Recorder>()
  readonly #tracks = new Map<unknown, Map<unknown, Track>>()
  readonly #pending = new Set<Action>()
  #heard: Heard | undefined

  static of(core: Core): Ledger {
    if (!ledgers.has(core)) ledgers.set(core, new Ledger(core))
    return ledgers.get(core)!
  }

  private constructor(private readonly core: Core) {
    for (const rows of core.parts.values()) {
      this.#tracks.set(rows, new Map())
      rows.intent = intentListenerFor(rows, this)
    }
    core.listeners.add((record) => record.source === this || this.#enter(record.options, record))
  }

  /** Switches actions off or on in one commit. Call it inside `batch`, with what must change beside it. */
  switch(operation: string, actions: readonly Action[], active: boolean): void {
    this.#change(operation, actions, { active }, { label: operation })
  }

  /** Makes the open transaction optimistic. Its attempt is filled in when it ends. */
  attempt(attempt: Attempt): void {
    this.#hear().attempt = attempt
  }

  /** Takes an attempt back, in a commit with these options. */
  revert({ actions }: Attempt, options: WriteOptions): void {
    batch(() => {
      this.#change('optimistic', actions, { active: false, save: 'failed' }, options)
      for (const recorder of this.recorders) recorder.saved(actions, true)
    })
  }

  /** Ends an attempt. Unless it was reverted, it stands. */
  finish({ actions }: Attempt): void {
    const standing = actions.filter(({ save }) => save === 'pending')
    for (const action of standing) action.save = 'done'
    batch(() => this.recorders.forEach((recorder) => recorder.saved(standing, false)))
    for (const action of actions) {
      this.#pending.delete(action)
      this.release(action)
    }
  }

  release(action: Action): void {
    if (--action.holders && !action.save) return
    for (const track of action.tracks) {
      track.tidy()
      const tracks = this.#tracks.get(track.rows)!
      if (track.isEmpty && tracks.get(track.identity) === track) tracks.delete(track.identity)
    }
  }

  /** Makes the newest action a part of an earlier one, unless someone else holds either. */
  join(earlier: Action, newest: Action): boolean {
    if (earlier.holders > 1 || newest.holders > 1) return false
    if (![...newest.tracks].every((track) => track.canJoin(earlier))) return false
    for (const track of newest.tracks) track.join(earlier)
    return true
  }

  get hasPending(): boolean {
    return this.#pending.size > 0
  }

  /** Whether the open transaction is itself optimistic. */
  get optimistic(): boolean {
    return !!this.#heard?.attempt
  }

  /** The tracks of a part that have pending actions. */
  pendingTracks(rows: Rows<unknown>): Track[] {
    return [...this.#pending].flatMap((action) => (action.rows === rows ? [...action.tracks] : []))
  }

  /** The track of a row, by key or else by slot, if it has pending actions. */
  pendingTrack(rows: Rows<unknown>, identity: unknown): Track | undefined {
    const track = this.#tracks.get(rows)!.get(identity)
    return track?.pending().length ? track : undefined
  }

  /** The open transaction's restatement of a row. */
  restate(track: Track): Restatement {
    const { restated } = this.#hear()
    if (!restated.has(track)) restated.set(track, new Restatement(track))
    return restated.get(track)!
  }

  cleared(rows: Rows<unknown>): void {
    this.#hear().cleared.push(rows)
  }

  #hear(): Heard {
    const transaction = openTransaction()
    if (transaction) {
      transaction.onEnd ??= (succeeded) => {
        // A commit has been entered by now. Without one, there may still be restatements.
        if (succeeded && this.#heard) this.#enter(transaction.options)
        this.#heard = undefined
      }
    }
    return (this.#heard ??= { restated: new Map(), cleared: [] })
  }

  #change(
    operation: string,
    actions: readonly Action[],
    fields: Partial<Action>,
    options: WriteOptions,
  ): void {
    const states = new Map<Track, RowState>()
    for (const { tracks } of actions)
      for (const track of tracks) if (!states.has(track)) states.set(track, track.state)
    const earlier = actions.map(({ active, save }) => ({ active, save }))
    for (const action of actions) Object.assign(action, fields)
    try {
      const write = (transaction: Transaction): void => {
        transaction.source = this
        transaction.relabels = true
        rewrite(operation, states)
      }
      transact(this.core, operation, write, { ...options, history: false })
    } catch (error) {
      actions.forEach((action, index) => Object.assign(action, earlier[index]))
      throw error
    }
  }

  #enter(options: WriteOptions | undefined, record?: CommitRecord): void {
    const attempt = this.#heard?.attempt
    const recorders = isRecorded(options) ? [...this.recorders] : []
    const actions = new Map<Rows<unknown>, Action>()
    const actionOn = (rows: Rows<unknown>, holders: number): Action | undefined => {
      if (!actions.has(rows) && (holders || attempt)) {
        const action = new Action(rows)
        action.holders = holders + +!!attempt
        if (attempt) action.save = 'pending'
        actions.set(rows, action)
      }
      return actions.get(rows)
    }

    for (const change of record?.changes ?? []) {
      const rows = change.part
      const action = actionOn(rows, recorders.filter(({ parts }) => parts.includes(rows)).length)
      this.#addWrites(change, action, isLocal(options) ? undefined : record!.assigned)
    }
    const changed = [...actions.values()]
    for (const [track, it] of this.#heard?.restated ?? []) it.record(actionOn(track.rows, 0))
    // What someone else has cleared stays gone, even the rows that an undo would have brought back.
    for (const rows of attempt || isRecorded(options) ? [] : (this.#heard?.cleared ?? []))
      for (const track of this.#tracks.get(rows)!.values()) track.add(replacement(track.present))
    this.#heard = undefined

    if (attempt) {
      attempt.record = record
      attempt.actions.push(...actions.values())
      for (const action of attempt.actions) this.#pending.add(action)
    }
    for (const recorder of recorders) {
      const taken = changed.filter(({ rows }) => recorder.parts.includes(rows))
      if (taken.length) recorder.take(taken, options)
    }
  }

  /** `fetched` holds what a commit from elsewhere put in place whole. Such an array is the whole truth. */
  #addWrites(change: PartChange, action?: Action, fetched?: ReadonlySet<unknown>): void {
    const rows = change.part
    const tracks = this.#tracks.get(rows)!
    if (!action && !tracks.size) return
    for (const [identity, [before, after]] of writesOf(change, action ? undefined : tracks)) {
      let track = tracks.get(identity)
      if (!track) tracks.set(identity, (track = new Track(rows, identity, before)))
      if (fetched && track.pending().length)
        this.restate(track).paths.push(...arraysGiven(before?.item, after?.item, fetched))
      track.add(rowChange(before, after), action)
    }
  }
}

/** Takes each row from the state that its track had to the one that it has. */
function rewrite(operation: string, states: ReadonlyMap<Track, RowState>): void {
  const lists = new Map<Rows<unknown>, [leaving: number[], arriving: Entry<unknown>[]]>()
  for (const [{ rows, state, present }, was] of states) {
    const now = was && present
    const item = state && (now ? rebase(now.item, was.item, state.item) : state.item)
    if (now && state?.id === was.id && state.label === was.label) {
      if (!Object.is(item, now.item)) rows.amend(operation, now.id as number, item)
      continue
    }
    if (!lists.has(rows)) lists.set(rows, [[], []])
    const [leaving, arriving] = lists.get(rows)!
    if (now) leaving.push(now.id as number)
    if (state) arriving.push({ item, id: state.id, label: state.label })
  }
  for (const [rows, [leaving, arriving]] of lists) {
    rows.remove(leaving)
    const given = arriving.map(({ item }) => item)
    const items = rows.validator.admitAll(operation, given, (at) => arriving[at].id as number)
    const entries = arriving.map(({ id, label }, at) => ({ item: items[at], id, label }))
    revive(rows.slots, entries)
  }
}
