import { openJournal, runtime } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { Core } from '../core/core'
import type { Rows } from '../rows/rows'
import { isLocal, type Transaction, type WriteHook } from '../transactions/transaction'
import { partOf, rowsOf, type Part } from './part'

/**
 * Keeps pending changes on top of a confirmed version of some parts. It sees each transaction from the
 * inside, so that it can take those changes off before a write from elsewhere, and put them back after.
 */
export interface Interceptor {
  /** Runs the writes of a transaction, and may add its own before and after them. */
  intercept<R>(transaction: InterceptedTransaction, write: () => R): R
  /** Hears of each read and write of one of its parts by users before that happens, and may write the part first. */
  beforeUse(part: Part): void
  /** The same, for one that concerns only the row with this key. */
  beforeUseOfRow(part: Part, key: unknown): void
  /** Gives what to take in for an item that is being written to any part. */
  translate<T>(item: T): T
  /** Hears that these parts are about to start over, and drops all that it has pending. */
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

  /** The add-on that applies it, if one does. */
  get source(): object | undefined {
    return this.#transaction.source
  }

  /** Whether a write has failed, so that it will be rolled back. */
  get hasFailed(): boolean {
    return !!this.#transaction.failure
  }

  hasWritten(part: Part): boolean {
    return this.#transaction.parts.includes(rowsOf(part))
  }

  /** Ends all drafts, so that the working lists have their data, and gives the parts that were written. */
  closeDrafts(): Part[] {
    const parts = this.#transaction.parts as Rows<unknown>[]
    for (const rows of parts) rows.closeDrafts()
    return parts.map(partOf)
  }

  /** Has rows keep the labels that they get, even if that leaves their order as it is, and so makes no commit. */
  keepLabels(): void {
    this.#transaction.relabels = true
  }

  /** Has views that are up to date ask their parts again, so that `beforeUse` hears of a read through them. */
  invalidateViews(): void {
    openJournal()
    runtime.epoch++
  }

  /** Calls back once it has succeeded, before any subscriber hears of it. */
  onSuccess(callback: () => void): void {
    this.#transaction.onEnd((succeeded) => succeeded && callback())
  }
}

/** An interceptor's hold on a store. */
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

  /** Lets go. All that the parts hold counts as confirmed, apart from those `handedOver` to the next interceptor. */
  close(handedOver: readonly Part[] = []): void {
    this.#core.writeHook = undefined
    for (const part of this.parts) {
      const { versions } = rowsOf(part)
      versions.onUse = undefined
      if (!handedOver.includes(part)) versions.confirmed = undefined
    }
  }

  // A row that was pending under one key may be confirmed under another.

  /** Has users' lookups of a former key find the row that has `key` now. */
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
