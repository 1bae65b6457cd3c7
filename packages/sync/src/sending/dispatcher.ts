import { describe } from '@segstore/iterable'
import { batch, isolate } from '@segstore/live'
import type { RowChange } from '@segstore/store'
import type { Connection } from '../connection'
import { mayBeReused } from '../keys/reused'
import { isTemporary } from '../keys/temporary'
import { addsRow } from '../pending/changes'
import { needsDeadKey } from '../pending/needs'
import { inSendingOrder } from '../pending/order'
import type { PendingCommit } from '../pending/pending'
import { cancelUndone } from '../pending/undone'
import { Refusal } from '../refusal'
import type { UndoContext } from '../rest/types'
import { now } from '../server/clock'
import { caughtUp, Turns } from '../storage/turns'
import type { SaveContext, SyncOptions } from '../types'
import { applyAnswer, NEEDS_A_ROW, type RefusedChanges } from './apply-answer'
import { systemClock } from './clock'
import { changesOf, clashOf, isOvertaken } from './outgoing'
import { readAnswer } from './read-answer'
import { Sender, type SenderHost } from './sender'

const DEFAULT_TIMEOUT_MS = 30_000

/** Connects the `Sender` to the store: builds the payload of the oldest commits, and applies their answers. */
export class Dispatcher implements SenderHost {
  readonly sender: Sender
  readonly #turns: Turns

  constructor(
    private readonly connection: Connection,
    private readonly options: SyncOptions,
  ) {
    const { timeout = DEFAULT_TIMEOUT_MS } = options
    this.sender = new Sender(connection.queue, this, systemClock, timeout)
    this.#turns = new Turns(connection.outbox, systemClock, timeout)
  }

  takeTurn(work: (isStoring: boolean) => Promise<void>): Promise<void> {
    const { link, outbox } = this.connection
    // During time travel, `save` would read past values, such as an old token or a switch that was "online".
    // The sender takes another turn after one that does nothing.
    if (link.travelEnd) return link.travelEnd
    if (!outbox.storage) return work(false)
    return this.#turns.take((isStoring) => (link.travelEnd ? Promise.resolve() : work(isStoring)))
  }

  /** `answered` is a commit whose answer is about to be applied. That commit must stay in the queue. */
  cancelUndone(answered?: PendingCommit): void {
    const { connection, options, sender } = this
    const { queue, references, aliases } = connection
    // The key is recorded as dead, since another tab may still write a row that refers to it.
    const onDropped = ({ part, key }: RowChange): void => {
      if (isTemporary(key)) aliases.add(part, key, undefined)
    }
    const mayDropRemoval = (commit: PendingCommit): boolean =>
      !!options.saveEach?.findsExisting &&
      !!commit.record.of &&
      !sender.isSending(commit) &&
      commit !== answered
    batch(() => {
      connection.release(
        cancelUndone(queue, { keysNeededBy: references.keysNeededBy, mayDropRemoval, onDropped }),
      )
      connection.refresh()
    })
  }

  prepare(isStoring: boolean): PendingCommit | undefined {
    const { queue, layer, aliases, references } = this.connection
    let run = this.#firstRun(isStoring)
    if (run[0].obsolete) return void this.#end(run, run[0].obsolete)
    if (this.options.saveEach && !run[0].record.of) {
      const [{ sent }] = run
      // Any of the changes that an earlier page has tried may have arrived.
      const changes = sent
        ? sent.map((change) => ({ ...change, isRepeat: true as const }))
        : inSendingOrder(
            run.map(({ writes }) => writes.map(({ change }) => change)),
            references.rowsNeededBy,
          )
      if (!changes.length) return void this.#end(run, undefined)
      queue.split(run, changes)
      run = [queue.list[0]]
    }
    const [commit] = run
    // A server without idempotency keys applies a retry again. That would overwrite a change that we have received
    // since the first try.
    if (commit.sent && this.options.saveEach?.findsExisting && isOvertaken(layer, commit.sent[0])) {
      queue.unfreezePayload(commit)
      queue.rewrite(commit, { revision: (commit.record.revision ?? 0) + 1 })
    }
    if (commit.sent) return commit
    const clash = clashOf(layer, run)
    if (clash) {
      const message = `A new row of ${clash.part} has the key ${describe(clash.key)}, and so has another on the server.`
      return void this.#end(run, new Refusal(message))
    }
    const changes = changesOf(layer, run)
    if (!changes.length) return void this.#end(run, undefined)
    if (needsDeadKey(changes, aliases.dead)) return void this.#end(run, new Refusal(NEEDS_A_ROW))
    queue.freezePayload(run, changes)
    commit.triedOn ??= new Map([...layer.parts].map(([name, { server }]) => [name, server]))
    queue.rewrite(commit, { triedAt: (commit.triedAt ??= now()) })
    return commit
  }

  store(): Promise<unknown> | undefined {
    this.connection.storeRecords()
    return caughtUp(this.connection.outbox)
  }

  save(changes: RowChange[], context: SaveContext): unknown {
    const { options } = this
    if (!options.saveEach) return options.save(changes, context)
    const undo = context.isRetry && options.saveEach.findsExisting && this.#undoContext()
    return Promise.resolve(options.saveEach(changes[0], { ...context, ...undo })).then((answer) => [
      answer,
    ])
  }

  answer(commit: PendingCommit, result: unknown): void {
    // A refusal would take a removal with it, and leave that removal's undo to add the refused row again.
    if (this.connection.queue.undos.size) this.cancelUndone(commit)
    this.#end([commit], result)
  }

  publish(): void {
    batch(() => this.connection.status.publish())
  }

  /** Refuses the oldest commit. If the commit has been split, all its remaining pieces are refused. */
  discard(): boolean {
    const { queue } = this.connection
    if (!queue.list.length) return false
    const [{ commitId }] = queue.list
    const refusal = new Refusal('This change was discarded.')
    batch(() => {
      while (queue.list[0]?.commitId === commitId) this.#end(queue.firstRun(), refusal)
    })
    return true
  }

  #undoContext(): UndoContext | undefined {
    const { queue, layer } = this.connection
    const change = queue.list[0].writes.at(0)?.change
    if (!change?.isRestored) return undefined
    const mayBeThere = !!change.isRepeat && !mayBeReused(layer.parts.get(change.part)!, change.key)
    return { isRestored: true, ownsKey: mayBeThere }
  }

  /** The oldest commit, and the commits of its group that can be sent with it now. */
  #firstRun(isStoring: boolean): PendingCommit[] {
    const { queue, outbox, references } = this.connection
    let run = queue.firstRun()
    if (run.length === 1) return run
    // While storage fails, a stored commit must not merge with unstored commits. Another page would send the same
    // id without them.
    const stored = isStoring ? undefined : outbox.storedIds()
    if (stored?.has(run[0].id)) run = run.filter(({ id }) => stored.has(id))
    if (this.options.saveEach) return run
    // A commit that refers to a new row waits for that row's real key.
    const unnamed = new Set<unknown>()
    const end = run.findIndex(({ writes }) => {
      if (
        writes.some(({ change }) => references.keysNeededBy(change).some((key) => unnamed.has(key)))
      )
        return true
      for (const { change } of writes)
        if (addsRow(change) && isTemporary(change.key)) unnamed.add(change.key)
      return false
    })
    return end < 0 ? run : run.slice(0, end)
  }

  /** Ends a run with the result of its save, or with a `Refusal` that sync itself has made. */
  #end(run: readonly PendingCommit[], result: unknown): void {
    const { connection, options } = this
    const { layer, server, receiver, status } = connection
    const [first] = run
    // Changes that are refused before any try are reported as the user made them.
    const changes = changesOf(layer, run, !(result instanceof Refusal))
    const { answers, fault } = readAnswer(changes, result, server.parts, first.triedAt)
    let refused: RefusedChanges[] = []
    batch(() => {
      const faults: unknown[] = fault ? [fault] : []
      const saved = receiver.pushes.freshnessOfAnswer(first)
      // The echo of an earlier try may have been lost while the network was down.
      const isFirstTry = !!first.triedAt && this.sender.failure?.pending !== first
      const awaitsEcho = isFirstTry && saved.kind === 'save' && server.echoes.areExpected
      refused = applyAnswer(connection, { run, changes, answers, saved, awaitsEcho, faults })
      if (faults.length) status.report(faults[0])
      else if (!refused.length) status.reportSuccess(first.madeAt)
      receiver.pushes.release()
      if (refused.length && !options.onRefused) status.report(refused[0][0])
    })
    for (const it of refused) isolate(() => options.onRefused?.(...it))
  }
}
