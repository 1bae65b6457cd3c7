import { enqueue, isolate, StoreError } from '@segstore/live'
import type { AddonCommit, InterceptedTransaction, IntentListener, Part } from '@segstore/store'
import type { Connection } from './connection'
import { byReferences } from './keys/renaming'
import { replaceInWrites } from './keys/replace-keys'
import { restoreUnderNewKeys } from './keys/taken-keys'
import { isTemporary } from './keys/temporary'
import { entryOf, keyOf } from './layer/working-list'
import { pendingOfLocal } from './pending/local'
import type { PendingCommit } from './pending/pending'
import { WriteOrder } from './pending/write-order'
import { systemClock } from './sending/clock'
import { now } from './server/clock'

function refuse(message: string): never {
  throw new StoreError('ALREADY_SYNCED', message)
}

function refuseReplaceAll(operation: string): never {
  refuse(
    `${operation}: the part is synced, so this would send a removal or an insertion of every row that differs. To take in fetched rows, call it inside remote.load(). To edit, use upsertAll() and removeAll().`,
  )
}

/** Takes the user's own commits into the queue, and refuses those that cannot have been meant for the server. */
export class LocalCommits {
  readonly #order: WriteOrder | undefined
  readonly #stops: (() => void)[]
  #isWriting = false
  /** By part, the slots of the rows that the open transaction has added with the collection's `push()`. */
  readonly #pushed = new Map<string, Set<unknown>>()

  constructor(private readonly connection: Connection) {
    if (connection.options.saveEach) this.#order = new WriteOrder()
    this.#stops = connection.parts.map((rows) => rows.listen(this.#listenerFor(rows)))
  }

  close(): void {
    for (const stop of this.#stops) stop()
  }

  /** Runs a transaction that is not from the server. */
  run<R>(transaction: InterceptedTransaction, write: () => R): R {
    const { aliases, parts, disposed, history, options } = this.connection
    this.#order?.reset()
    if (this.#pushed.size) this.#pushed.clear()
    this.#isWriting = true
    try {
      const result = write()
      if (transaction.hasFailed) return result
      if (options.saveEach?.findsExisting && history.isSwitching && !disposed)
        restoreUnderNewKeys(this.connection)
      if (!aliases.isEmpty) replaceInWrites(transaction, aliases)
      const unsendable =
        !transaction.isLocal && !disposed && parts.find((rows) => transaction.hasWritten(rows))
      if (unsendable) {
        refuse(
          `update: ${unsendable.name} is synced, and a write of the origin '${transaction.origin}' would never be sent. To send it but keep it out of undo, pass { history: false }. For rows from the server, use remote.receive().`,
        )
      }
      return result
    } finally {
      this.#isWriting = false
    }
  }

  add(heard: AddonCommit): void {
    const { connection } = this
    const { queue, layer, history, references, outbox, link } = connection
    const entry = history.take()
    const commit = pendingOfLocal(heard, entry, this.#order?.of(entry))
    commit.madeAt = now()
    this.#markPushed(commit)
    this.#delay(commit)
    queue.add(commit)
    for (const change of heard.changes) {
      const { name } = change.part
      layer.parts.get(name)!.addPending(
        change,
        commit.writes.filter((it) => it.change.part === name),
      )
    }
    if (commit.record.isUndo) {
      // History holds the keys that rows had when they were removed.
      const rename = byReferences(references, references.latestKey)
      queue.rename(commit.writes, (change) => rename(change, link.parts.get(change.part)!), true)
      // With storage, another tab may have sent the undone commits. They are cancelled only in this tab's turn to
      // send.
      enqueue(() => {
        if (connection.disposed) return
        if (outbox.storage) connection.refresh()
        else connection.dispatcher.cancelUndone()
      })
    }
    connection.storeRecords()
    connection.queueChanged()
  }

  /** Sets `isNew` on each insertion by `push()` whose key the app has chosen. */
  #markPushed(commit: PendingCommit): void {
    if (!this.#pushed.size) return
    for (const write of commit.writes) {
      const { change, position } = write
      if (
        change.type === 'insert' &&
        !isTemporary(change.key) &&
        this.#pushed.get(change.part)?.has(position!.id)
      )
        write.change = { ...change, isNew: true }
    }
    commit.record = { ...commit.record, changes: commit.writes.map(({ change }) => change) }
  }

  #delay(commit: PendingCommit): void {
    const { options } = this.connection
    if (!options.delay) return
    // A `delay` that throws must not cost the commit.
    isolate(() => {
      const ms = options.delay!([...commit.changes])
      if (ms && ms > 0)
        commit.record = {
          ...commit.record,
          delayedUntil: systemClock.now() + Math.min(ms, 2 ** 31),
        }
    })
  }

  #listenerFor(rows: Part): IntentListener<unknown> {
    const order = this.#order
    return {
      pushed: (firstSlot, count) => {
        if (!this.#isWriting) return
        const slots = this.#pushed.get(rows.name) ?? new Set()
        this.#pushed.set(rows.name, slots)
        for (let slot = firstSlot; slot < firstSlot + count; slot++) slots.add(slot)
      },
      cleared: (operation) => {
        if (!this.#isWriting || !operation.endsWith('.clear')) return
        refuse(
          `${operation}: the part is synced, so this would delete every row on the server. If that is meant, call removeAll(). To sign out, call remote.reset().`,
        )
      },
      // `replaceAll` may reorder or filter the store's own rows. Any other row was probably fetched.
      listed: (items, operation) => {
        if (!this.#isWriting || !operation) return
        const isOwn = (item: unknown): boolean => entryOf(rows, keyOf(rows, item))?.item === item
        if (items.length ? !items.every(isOwn) : rows.working.size) refuseReplaceAll(operation)
      },
      listedPart: () => this.#isWriting && refuseReplaceAll(`${rows.name}.replaceAll`),
      ...(order && {
        wrote: (slot, isRemoval) => this.#isWriting && order.wrote(rows, slot, isRemoval),
      }),
    }
  }
}
