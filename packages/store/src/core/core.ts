import { describe, isLive } from '@segstore/iterable'
import { batch, Channel, runtime, isolate, refuseOtherCopy, StoreError } from '@segstore/live'
import { commitOf, type CommitRecord } from './commit'
import { isObject } from '../data/data'
import type { Rows } from '../rows/rows'
import { openTransaction } from '../transactions/transaction'
import type { Change, Host, Transaction, WriteHook } from '../transactions/transaction'
import type { Commit } from '../change-types'

export type RowsChange = Change<Rows<unknown>>

/** The internal state of a store: its parts, and the hooks that run around each commit. */
export class Core implements Host {
  readonly parts = new Map<string, Rows<unknown>>()
  readonly commits = new Channel<Commit>()
  /** Called after each commit, before any subscriber. A listener must neither write nor throw. */
  readonly listeners = new Set<(record: CommitRecord<Rows<unknown>>) => unknown>()
  /** Called before each commit. A guard throws to refuse the commit. */
  readonly guards = new Set<(changes: readonly RowsChange[], source: object | undefined) => void>()
  /** Called when the confirmed version of some parts has changed, which can happen without a commit. */
  readonly confirmations = new Set<(parts: Rows<unknown>[], source: object | undefined) => void>()
  /** Called when the store is disposed. */
  readonly closers = new Set<() => void>()
  writeHook: WriteHook | undefined
  beforeCommit: Host['beforeCommit']
  disposed = false
  dropsWrites = false
  version = 0

  constructor(readonly frozen: boolean) {}

  check(changes: readonly RowsChange[], { source }: Transaction): void {
    for (const guard of this.guards) guard(changes, source)
  }

  publish(changes: readonly RowsChange[], { options, assigned, source }: Transaction): void {
    const record = { changes, options, version: ++this.version, assigned, source }
    runtime.isParameter = changes.every(({ part }) => part.single)
    for (const listener of this.listeners) isolate(() => listener(record))
    if (this.commits.observed) this.commits.send(commitOf(record))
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

export const cores = new WeakMap<object, Core>()

export function coreOf(operation: string, store: object): Core {
  const core = cores.get(store)
  if (core) return core
  // A store from another copy of the package is recognized by its parts.
  if (isObject(store)) for (const part of Object.values(store)) refuseOtherCopy(operation, part)
  throw new TypeError(
    `${operation}: ${isLive(store) ? 'a part or view' : describe(store)} is not a store. Pass what createStore() gave.`,
  )
}
