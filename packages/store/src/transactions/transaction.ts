import {
  beginTransaction,
  countCommit,
  endTransaction,
  flush,
  refuseInCallback,
  refuseOtherCopysTransaction,
  runtime,
  StoreError,
} from '@segstore/live'
import type { Version } from '@segstore/seglist'
import { isObject } from '../data/data'
import { closeDraft, type Drafted } from '../drafts/drafts'
import type { WriteOptions } from '../types'

/** What a commit did to one part. `deltaOf(before, after)` gives it by slot. */
export interface Change<Part> {
  readonly part: Part
  readonly before: Version<unknown>
  readonly after: Version<unknown>
}

/**
 * A part that a transaction has written. When the writes are done, `transact` calls `closeDrafts` and then
 * `prepareCommit`, and ends with `commit` or `rollBack`. After an error, it goes straight to `rollBack`.
 *
 * `commit` and `rollBack` must not throw. `rollBack` may be called twice.
 */
export interface Participant<T = unknown> {
  readonly committed: Version<T>
  /** Copies the open drafts into the working list and closes them. Throws if the schema refuses a draft. */
  closeDrafts(): void
  /** Returns the new version, or undefined if the writes have cancelled out. */
  prepareCommit(transaction: Transaction): Version<T> | undefined
  commit(version: Version<T>): void
  rollBack(): void
}

/** Wraps all writes to a store. `Interception` implements it for an add-on's `Interceptor`. */
export interface WriteHook {
  /** Runs the writes of a transaction, and may add its own before and after them. */
  intercept<R>(transaction: Transaction, write: (transaction: Transaction) => R): R
  /** Returns the item to store in place of one that is being written. */
  translate<T>(item: T): T
}

/** The store that a transaction belongs to. */
export interface Host {
  readonly disposed: boolean
  /** Whether the store freezes its items. */
  readonly frozen: boolean
  /** True while the app's writes are rolled back, because they react to time travel and not to a real change. */
  readonly dropsWrites: boolean
  readonly writeHook: WriteHook | undefined
  /** Called when a transaction's writes are done and its drafts are closed. It may add writes. */
  readonly beforeCommit: ((transaction: Transaction) => void) | undefined
  /** Called just before a commit. It throws to refuse the commit. */
  check(changes: readonly Change<Participant>[], transaction: Transaction): void
  /** Announces a commit that has been made. It must not throw. */
  publish(changes: readonly Change<Participant>[], transaction: Transaction): void
}

/** The writes that become one commit. At most one transaction is open among all stores. */
export class Transaction {
  readonly parts: Participant[] = []
  /** Counts writes, to tell whether a write that failed had already changed something. */
  writes = 0
  /** How many drafts are not revoked yet. A nested draft of one may have been assigned into another. */
  drafts = 0
  /** The error of a failed inner write. The error fails the whole transaction, even if the app caught it. */
  failure: { error: unknown } | undefined
  /** Objects that were assigned whole. Patches replace such an object, instead of describing changes inside it. */
  assigned: Set<unknown> | undefined
  /** Whether rows keep their new labels even if their order is unchanged. A later revert relies on those labels. */
  relabels = false
  /** Identifies the add-on or `Switcher` that makes the transaction, so that it can recognize its own commit. */
  source: object | undefined
  #onEnd: ((succeeded: boolean) => void)[] | undefined
  #retired: Drafted<unknown>[] | undefined

  constructor(
    readonly host: Host,
    readonly options: WriteOptions | undefined,
  ) {}

  // Not an arrow in a field: V8 puts a function that is assigned to a property in its old generation. From there, the
  // function would keep each finished transaction alive, with all that its callbacks hold, until a full collection.
  assign(value: unknown): void {
    if (isObject(value)) (this.assigned ??= new Set()).add(value)
  }

  /**
   * Calls back when the transaction ends, even without a commit: after the store's listeners, and before its
   * subscribers.
   */
  onEnd(callback: (succeeded: boolean) => void): void {
    ;(this.#onEnd ??= []).push(callback)
  }

  end(succeeded: boolean): void {
    this.#onEnd?.forEach((callback) => callback(succeeded))
  }

  /**
   * Takes a draft that is no longer in use. `revoke` revokes it later, when no other draft can contain a piece of it.
   */
  retire(drafted: Drafted<unknown>): void {
    ;(this.#retired ??= []).push(drafted)
  }

  revoke(): void {
    for (const drafted of this.#retired ?? []) {
      try {
        closeDraft(drafted, (value) => this.assign(value), drafted.item)
      } catch {
        // Expected: Immer throws if the draft contains a piece of an already revoked draft. The data was
        // copied out before.
      }
    }
    this.#retired = undefined
  }
}

export const openTransaction = (): Transaction | undefined => runtime.transaction as Transaction

export const isLocal = (options?: WriteOptions): boolean => (options?.origin ?? 'local') === 'local'

export function refuseInTransaction(operation: string): void {
  refuseInCallback(operation)
  refuseOtherCopysTransaction(operation)
  if (!runtime.transaction) return
  throw new StoreError(
    'IN_TRANSACTION',
    `${operation}: it works on whole commits, and a transaction is open. Call it outside update().`,
  )
}

export function refuseDisposed(host: Host, operation: string): void {
  if (host.disposed)
    throw new StoreError('DISPOSED', `${operation}: the store is disposed. Create a new one.`)
}

export function refuseOtherStore(host: Host, operation: string): void {
  refuseOtherCopysTransaction(operation)
  if ((openTransaction()?.host ?? host) === host) return
  throw new StoreError(
    'TWO_STORES',
    `${operation}: another store's transaction is open, and a commit belongs to one store. Write after that update() has returned.`,
  )
}

/**
 * Runs a write as its own commit, or as a part of the open transaction. Inside an open transaction, an error
 * fails the whole transaction if the write had already changed something, or if `alwaysFailsOuter` is set.
 */
export function transact<R>(
  host: Host,
  operation: string,
  write: (transaction: Transaction) => R,
  options?: WriteOptions,
  alwaysFailsOuter = false,
  source?: object,
): R {
  refuseInCallback(operation)
  refuseDisposed(host, operation)
  refuseOtherStore(host, operation)
  const open = openTransaction()
  if (open) return join(open, write, alwaysFailsOuter)

  const transaction = new Transaction(host, options)
  transaction.source = source
  const changes: Change<Participant>[] = []
  let succeeded = false
  beginTransaction(transaction)
  try {
    const result = host.writeHook
      ? host.writeHook.intercept(transaction, write)
      : write(transaction)
    if (transaction.failure) throw transaction.failure.error
    if (host.dropsWrites && !transaction.source) return result
    for (const part of transaction.parts) part.closeDrafts()
    transaction.revoke()
    host.beforeCommit?.(transaction)
    for (const part of transaction.parts) {
      const after = part.prepareCommit(transaction)
      if (after) changes.push({ part, before: part.committed, after })
      else part.rollBack()
    }
    if (changes.length) {
      countCommit(operation)
      host.check(changes, transaction)
    }
    succeeded = true
    return result
  } finally {
    const committed = succeeded && changes.length > 0
    if (committed) for (const { part, after } of changes) part.commit(after)
    else for (const part of transaction.parts) part.rollBack()
    transaction.revoke()
    endTransaction(!committed)
    if (committed) host.publish(changes, transaction)
    transaction.end(succeeded)
    flush()
  }
}

function join<R>(
  transaction: Transaction,
  write: (transaction: Transaction) => R,
  alwaysFailsOuter: boolean,
): R {
  const { writes } = transaction
  try {
    return write(transaction)
  } catch (error) {
    if (alwaysFailsOuter || transaction.writes !== writes) transaction.failure ??= { error }
    throw error
  }
}
