import { batch, Channel, StoreError } from '@segstore/live'
import { Snapshot, type Version } from '@segstore/seglist'
import { commitOf } from './commit'
import type { Rows } from './rows'
import {
  openTransaction,
  transact,
  type Host,
  type PartChange,
  type Transaction,
} from './transaction'
import type { Commit, WriteOptions } from './types'

/** What a store is beneath its public members: its parts, and its line of commits. */
export class Core implements Host {
  readonly parts = new Map<string, Rows<unknown>>()
  readonly commits = new Channel<Commit>()
  disposed = false
  private version = 0
  private readonly snapshots = new WeakMap<object, Version<unknown>[]>()

  constructor(readonly frozen: boolean) {}

  publish(changes: readonly PartChange[], { options, assigned }: Transaction): void {
    const version = ++this.version
    if (this.commits.observed) this.commits.send(commitOf({ changes, options, version, assigned }))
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
    this.snapshots.set(
      snapshot,
      [...this.parts.values()].map((rows) => rows.checked()),
    )
    return snapshot
  }

  restore(snapshot: object, options?: WriteOptions): void {
    const versions = this.snapshots.get(snapshot)
    if (!versions) {
      throw new StoreError(
        'INVALID_SNAPSHOT',
        'restore: that is not a snapshot() of this store. To load plain state, use createStore(shape, { state }), or applyPatches() with the path [].',
      )
    }
    const restore = (): void =>
      [...this.parts.values()].forEach((rows, index) => {
        rows.touch()
        rows.reset(versions[index])
      })
    transact(this, 'restore', restore, options)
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
      for (const { feed, keys } of this.parts.values()) {
        feed.complete()
        keys?.complete()
      }
    })
  }
}
