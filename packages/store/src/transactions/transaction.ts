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

/** A part that a transaction has written. It is sealed, prepared, and then committed or rolled back. */
export interface Participant<T = unknown> {
  readonly committed: Version<T>
  /** Ends its drafts, and throws if the schema refuses one. */
  closeDrafts(): void
  /** Gives its new version, unless its writes have cancelled out. */
  prepareCommit(transaction: Transaction): Version<T> | undefined
  commit(version: Version<T>): void
  rollBack(): void
}

/** Stands between a store and all its writers. */
export interface WriteHook {
  /** Runs the writes of a transaction, and may add its own before and after them. */
  intercept<R>(transaction: Transaction, write: (transaction: Transaction) => R): R
  /** Gives what to take in for an item that is being written. */
  translate<T>(item: T): T
}

/** The store that a transaction belongs to. */
export interface Host {
  readonly disposed: boolean
  /** Whether it freezes its items. */
  readonly frozen: boolean
  /** Whether users' writes are rolled back, as they answer time travel and not a change of the present. */
  readonly dropsWrites: boolean
  readonly writeHook: WriteHook | undefined
  /** Sees a transaction whose writes are done and whose drafts are closed, and may add writes. */
  readonly beforeCommit: ((transaction: Transaction) => void) | undefined
  /** Sees a commit before it is made, and throws to refuse it. */
  check(changes: readonly Change<Participant>[], transaction: Transaction): void
  /** Tells of a commit that has been made. It must not throw. */
  publish(changes: readonly Change<Participant>[], transaction: Transaction): void
}

export class Transaction {
  readonly parts: Participant[] = []
  /** Counts writes, to tell whether a write that failed had already changed something. */
  writes = 0
  /** How many drafts are not revoked yet. While there is one, another may hold a part of it. */
  drafts = 0
  /** The error of a failed inner write, which fails the whole even if it was caught. */
  failure: { error: unknown } | undefined
  /** Objects that were put in place whole, and that patches therefore do not look into. */
  assigned: Set<unknown> | undefined
  /** Whether rows keep new labels that leave their order as it is. A later revert counts on them. */
  relabels = false
  /** A token of whoever makes it, so that they can tell their own commit when they hear of it. */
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

  /** Calls back at its end, even if that makes no commit: after the store's listeners, and before its subscribers. */
  onEnd(callback: (succeeded: boolean) => void): void {
    ;(this.#onEnd ??= []).push(callback)
  }

  end(succeeded: boolean): void {
    this.#onEnd?.forEach((callback) => callback(succeeded))
  }

  /** Takes a draft that no longer counts, to revoke it when no other can hold a part of it. */
  retire(drafted: Drafted<unknown>): void {
    ;(this.#retired ??= []).push(drafted)
  }

  revoke(): void {
    for (const drafted of this.#retired ?? []) {
      try {
        closeDraft(drafted, (value) => this.assign(value), drafted.item)
      } catch {
        // Immer trips on a part of a draft that is revoked already. This one's data is safe by now.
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
 * Runs a write as its own commit, or as a part of the open transaction. There, an error fails the
 * whole transaction if `binding`, or if the write had got under way.
 */
export function transact<R>(
  host: Host,
  operation: string,
  write: (transaction: Transaction) => R,
  options?: WriteOptions,
  binding = false,
  source?: object,
): R {
  refuseInCallback(operation)
  refuseDisposed(host, operation)
  refuseOtherStore(host, operation)
  const open = openTransaction()
  if (open) return join(open, write, binding)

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
  binding: boolean,
): R {
  const { writes } = transaction
  try {
    return write(transaction)
  } catch (error) {
    if (binding || transaction.writes !== writes) transaction.failure ??= { error }
    throw error
  }
}
