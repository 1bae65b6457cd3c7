import { batch } from '@segstore/live'
import { copyOf, diff, type Entry } from '@segstore/seglist'
import type { CommitRecord } from '../commit'
import type { Core } from '../core'
import type { Rows } from '../rows'
import { openTransaction, transact, type PartChange } from '../transaction'
import type { WriteOptions } from '../types'
import { rebase } from '../merge/change'
import { Track, type RowState, type Write } from './track'

/** A commit that can be switched off and on for as long as someone holds it. */
export class Step {
  active = true
  readonly tracks: Track[] = []

  constructor(public holders: number) {}
}

/** Someone who may want to take commits back. */
export interface Claimant {
  wants(record: CommitRecord): boolean
  take(step: Step, record: CommitRecord): void
  /** Hears that a step was struck out for good. */
  lose?(step: Step): void
}

/** What a commit did to each row for which `wanted` holds, by key or else by slot. */
function writesOf(
  { part, before, after }: PartChange,
  wanted?: Map<unknown, Track>,
): Map<unknown, Write> {
  const { keys } = part as Rows<unknown>
  const writes = new Map<unknown, Write>()
  diff(before, after, (old, entry) => {
    const { id, item } = (old ?? entry)!
    const identity = keys ? keys.of(item) : id
    if (wanted && !wanted.has(identity)) return
    const write = writes.get(identity) ?? { before: undefined, after: undefined }
    if (old) write.before = copyOf(old)
    if (entry) write.after = copyOf(entry)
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
  readonly claimants = new Set<Claimant>()
  readonly #tracks = new Map<unknown, Map<unknown, Track>>()
  #switching = false

  static of(core: Core): Ledger {
    if (!ledgers.has(core)) ledgers.set(core, new Ledger(core))
    return ledgers.get(core)!
  }

  private constructor(private readonly core: Core) {
    for (const rows of core.parts.values()) this.#tracks.set(rows, new Map())
    core.listeners.add((record) => this.#switching || this.#enter(record))
  }

  /** Switches steps off or on in one commit. Call it inside `batch`, with what must change beside it. */
  switch(operation: string, steps: readonly Step[], active: boolean, options: WriteOptions): void {
    const changing = steps.filter((step) => step.active !== active)
    const states = new Map<Track, RowState>()
    for (const { tracks } of changing) for (const track of tracks) states.set(track, track.state)
    for (const step of changing) step.active = active
    this.#switching = true
    try {
      transact(this.core, operation, () => rewrite(operation, states), options)
    } catch (error) {
      for (const step of changing) step.active = !active
      throw error
    } finally {
      this.#switching = false
    }
  }

  /** Switches a step off so that nobody can switch it on again. */
  strike(operation: string, step: Step, options: WriteOptions): void {
    batch(() => {
      this.switch(operation, [step], false, options)
      for (const claimant of this.claimants) claimant.lose?.(step)
    })
  }

  release(step: Step): void {
    if (--step.holders) return
    for (const track of step.tracks) {
      track.settle(step)
      if (!track.layers.length) this.#tracks.get(track.rows)!.delete(track.identity)
    }
  }

  /** Makes the newest step a part of an earlier one, unless someone else holds either. */
  join(earlier: Step, newest: Step): boolean {
    if (earlier.holders > 1 || newest.holders > 1) return false
    if (!newest.tracks.every((track) => track.canJoin(earlier))) return false
    for (const track of newest.tracks) if (track.join(earlier)) earlier.tracks.push(track)
    return true
  }

  #enter(record: CommitRecord): void {
    const takers = [...this.claimants].filter((claimant) => claimant.wants(record))
    const step = takers.length ? new Step(takers.length) : undefined
    for (const change of record.changes) {
      const tracks = this.#tracks.get(change.part)!
      if (!step && !tracks.size) continue
      for (const [identity, write] of writesOf(change, step ? undefined : tracks)) {
        let track = tracks.get(identity)
        if (!step) track!.absorb(write)
        else {
          const layer = { step, before: write.before, after: write.after }
          if (track) track.layers.push(layer)
          else
            tracks.set(identity, (track = new Track(change.part as Rows<unknown>, identity, layer)))
          step.tracks.push(track)
        }
      }
    }
    for (const taker of takers) taker.take(step!, record)
  }
}

/** Takes each row from the state that its track had to the one that it has. */
function rewrite(operation: string, states: ReadonlyMap<Track, RowState>): void {
  openTransaction()!.relabels = true
  const lists = new Map<Rows<unknown>, [leaving: number[], arriving: Entry<unknown>[]]>()
  for (const [{ rows, identity, state }, was] of states) {
    const slot = (rows.keys ? rows.keys.slotOf(identity) : identity) as number
    const now = was && rows.slots.get(slot)
    const item = state && (now ? rebase(now.item, was.item, state.item) : state.item)
    if (now && state?.id === was.id && state.label === was.label) {
      if (!Object.is(item, now.item)) rows.amend(operation, slot, item)
      continue
    }
    if (!lists.has(rows)) lists.set(rows, [[], []])
    const [leaving, arriving] = lists.get(rows)!
    if (now) leaving.push(slot)
    if (state) arriving.push({ item, id: state.id, label: state.label })
  }
  for (const [rows, [leaving, arriving]] of lists) {
    rows.remove(leaving)
    rows.revive(operation, arriving)
  }
}
