import { openJournal, runtime } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { Core } from '../core/core'
import type { Rows } from '../rows/rows'
import { isLocal, type Transaction, type WriteHook } from '../transactions/transaction'
import { partOf, rowsOf, type Part } from './part'

/**
 * Keeps pending changes on top of a confirmed version of some parts, as `sync` does. An interceptor runs
 * inside each transaction, so it can take the pending changes off before a write from the server, and reapply
 * them afterwards.
 *
 * - A store has at most one interceptor. `StoreLink.intercept` installs it.
 * - The interceptor must call `Interception.confirm` whenever a confirmed version changes, because storage
 *   saves that version.
 * - Any transaction may be rolled back, so lasting state should change only in `InterceptedTransaction.onSuccess`.
 */
export interface Interceptor {
  /**
   * Wraps each outermost transaction. It must call `write` and return the result, and may add writes before
   * and after. An error rolls the transaction back.
   */
  intercept<R>(transaction: InterceptedTransaction, write: () => R): R
  /** Called before the app reads or writes one of the intercepted parts. It may write the part first. */
  beforeUse(part: Part): void
  /** Called instead of `beforeUse` if the read or write concerns only the row with this key. */
  beforeUseOfRow(part: Part, key: unknown): void
  /** Called with each item that is written to any part, and returns the item to store. It must be idempotent. */
  translate<T>(item: T): T
  /** Called before these parts start over. The interceptor must drop all its pending changes. */
  startOver(parts: readonly Part[]): void
}

/** The open transaction, as an interceptor sees it. */
export class InterceptedTransaction {
  readonly #transaction: Transaction

  constructor(transaction: Transaction) {
    this.#transaction = transaction
  }

  get origin(): string | undefined {
    return this.#transaction.options?.origin
  }

  get isLocal(): boolean {
    return isLocal(this.#transaction.options)
  }

  /** The add-on that applies the transaction, if any. */
  get source(): object | undefined {
    return this.#transaction.source
  }

  /** Whether a write has failed, so that the transaction will be rolled back. */
  get hasFailed(): boolean {
    return !!this.#transaction.failure
  }

  hasWritten(part: Part): boolean {
    return this.#transaction.parts.includes(rowsOf(part))
  }

  /** Closes all drafts, so that the working lists have their data. Returns the parts that were written. */
  closeDrafts(): Part[] {
    const parts = this.#transaction.parts as Rows<unknown>[]
    for (const rows of parts) rows.closeDrafts()
    return parts.map(partOf)
  }

  /** Keeps the rows' new labels even if their order is unchanged, and the transaction therefore makes no commit. */
  keepLabels(): void {
    this.#transaction.relabels = true
  }

  /** Makes up-to-date views read their parts again, so that a read through a view also calls `beforeUse`. */
  invalidateViews(): void {
    openJournal()
    runtime.epoch++
  }

  /** Calls back once the transaction has succeeded, before any subscriber is notified. */
  onSuccess(callback: () => void): void {
    this.#transaction.onEnd((succeeded) => succeeded && callback())
  }
}

/** An installed interceptor's handle on its store. */
export class Interception implements WriteHook {
  readonly #core: Core

  constructor(
    core: Core,
    readonly interceptor: Interceptor,
    private readonly parts: readonly Part[],
  ) {
    this.#core = core
    core.writeHook = this
    for (const part of parts) {
      rowsOf(part).versions.onUse = {
        all: () => interceptor.beforeUse(part),
        row: (key) => interceptor.beforeUseOfRow(part, key),
      }
      this.confirm(part, part.confirmed)
    }
  }

  get isOpen(): boolean {
    return this.#core.writeHook === this
  }

  /** Sets the version of a part that is beneath the pending changes. */
  confirm(part: Part, version: Version<unknown>): void {
    rowsOf(part).versions.confirmed = version
  }

  /**
   * Uninstalls the interceptor. All rows then count as confirmed, except in the parts `handedOver` to the
   * next interceptor.
   */
  close(handedOver: readonly Part[] = []): void {
    this.#core.writeHook = undefined
    for (const part of this.parts) {
      const { versions } = rowsOf(part)
      versions.onUse = undefined
      if (!handedOver.includes(part)) versions.confirmed = undefined
    }
  }

  // A row that was pending under one key may be confirmed under another.

  /** Makes the app's lookups of a `former` key find the row that has `key` now. */
  addAlias(part: Part, former: unknown, key: unknown): void {
    rowsOf(part).keys?.addAlias(former, key)
  }

  removeAlias(part: Part, former: unknown): void {
    rowsOf(part).keys?.removeAlias(former)
  }

  clearAliases(): void {
    for (const { keys } of this.#core.parts.values()) keys?.clearAliases()
  }

  // The store calls these two.

  intercept<R>(transaction: Transaction, write: (transaction: Transaction) => R): R {
    return this.interceptor.intercept(new InterceptedTransaction(transaction), () =>
      write(transaction),
    )
  }

  translate<T>(item: T): T {
    return this.interceptor.translate(item)
  }
}
