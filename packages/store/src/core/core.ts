import { describe, isLive } from '@segstore/iterable'
import { batch, Channel, clock, isolate, refuseOtherCopy, StoreError } from '@segstore/live'
import { Snapshot } from '@segstore/seglist'
import { commitOf, type CommitRecord } from './commit'
import { isObject } from '../data/data'
import type { Keeper, Sharer } from './partners'
import { reconcile } from '../rows/reconcile'
import type { Rows } from '../rows/rows'
import {
  openTransaction,
  transact,
  type Host,
  type PartChange,
  type Transaction,
} from './transaction'
import type { Commit, WriteOptions } from '../types'

/** What a store is beneath its public members: its parts, and its line of commits. */
export class Core implements Host {
  readonly parts = new Map<string, Rows<unknown>>()
  readonly commits = new Channel<Commit>()
  /** They hear of each commit before any subscriber does, and must neither write nor throw. */
  readonly listeners = new Set<(record: CommitRecord) => unknown>()
  guard: Host['guard']
  keeper: Keeper | undefined
  sharer: Sharer | undefined
  /** They run when the store is disposed. */
  readonly closers = new Set<() => void>()
  disposed = false
  version = 0
  /** The `clock.cause.at` of the last commit. */
  changedAt = 0
  /** For each snapshot, how to take each part back to it. */
  readonly #snapshots = new WeakMap<object, (() => void)[]>()

  constructor(readonly frozen: boolean) {}

  publish(changes: readonly PartChange[], { options, assigned }: Transaction): void {
    const record = { changes, options, version: ++this.version, assigned }
    this.changedAt = clock.cause.at
    clock.cause.isParameter = changes.every(({ part }) => part.single)
    for (const listener of this.listeners) isolate(() => listener(record))
    if (this.commits.observed) this.commits.send(commitOf(record))
  }

  /** An object with each value, and with what `show` makes of each collection. */
  state(show: (list: Snapshot<unknown>) => unknown): Record<string, unknown> {
    const entries = [...this.parts].map(([name, rows]): [string, unknown] => {
      const version = rows.read()
      return [name, rows.single ? version.at(0).item : show(new Snapshot(version))]
    })
    return Object.fromEntries(entries)
  }

  snapshot(): object {
    const snapshot = Object.freeze(this.state((list) => list))
    this.#snapshots.set(snapshot, [...this.parts.values()].map(wayBack))
    return snapshot
  }

  restore(snapshot: object, options?: WriteOptions): void {
    const ways = this.#snapshots.get(snapshot)
    if (!ways) {
      throw new StoreError(
        'INVALID_SNAPSHOT',
        'restore: that is not a snapshot() of this store. To load plain state, use createStore(shape, { state }), or applyPatches() with the path [].',
      )
    }
    transact(this, 'restore', () => ways.forEach((way) => way()), options)
  }

  dispose(): void {
    if (this.disposed) return
    if (openTransaction()?.host === this) {
      throw new StoreError(
        'DISPOSED',
        'dispose: a transaction is open. Dispose after update() has returned.',
      )
    }
    this.disposed = true
    batch(() => {
      this.commits.close()
      for (const { feeds } of this.parts.values()) for (const feed of feeds) feed.complete()
      for (const close of this.closers) isolate(close)
    })
  }
}

function wayBack(rows: Rows<unknown>): () => void {
  // What devtools show may come from a file, and so not have this list's slots.
  const shown = rows.versions.past()
  if (shown) return () => reconcile('restore', rows, shown)
  const version = rows.drafts.checked()
  return () => {
    rows.touch()
    if (!version.size) rows.witness?.listed([])
    rows.reset(version)
  }
}

export const cores = new WeakMap<object, Core>()

export function coreOf(operation: string, store: object): Core {
  const core = cores.get(store)
  if (core) return core
  // A store of another copy is known by its parts.
  if (isObject(store)) for (const part of Object.values(store)) refuseOtherCopy(operation, part)
  throw new TypeError(
    `${operation}: ${isLive(store) ? 'a part or view' : describe(store)} is not a store. Pass what createStore() gave.`,
  )
}
