import { openJournal } from '@segstore/live'
import { Slots } from '@segstore/seglist'
import type { Schema } from '../schemas/schema'
import { openTransaction } from '../transactions/transaction'
import type { Host, Participant, Transaction } from '../transactions/transaction'
import { Intents, type ReplaceKind } from './intent'
import type { Keys } from './keys'
import { Validator } from './validator'

/** A part's list as the open transaction has left it, and the writes to one slot. It knows of no drafts. */
export class WorkingList<T> {
  readonly slots = new Slots<T>()
  readonly intents = new Intents<T>()
  readonly validator: Validator<T>

  constructor(
    /** What joins a transaction when this list is written. */
    private readonly participant: Participant<T>,
    readonly host: Host,
    readonly name: string,
    single: boolean,
    readonly keys: Keys<T> | undefined,
    readonly schema: Schema | undefined,
  ) {
    const { slots, intents } = this
    this.validator = new Validator({ host, single, keys, schema, slots, intents })
  }

  /** Enlists the part in the open transaction. Opening or reading a draft counts as no write. */
  touch(writes = 1): Transaction {
    const transaction = openTransaction()!
    if (!transaction.parts.includes(this.participant)) transaction.parts.push(this.participant)
    transaction.writes += writes
    openJournal()
    return transaction
  }

  /** Replaces a slot's item, if the slot is still in the list. Returns whether the item changed. */
  replace(operation: string, slot: number, item: T, by: ReplaceKind): boolean {
    const entry = this.slots.get(slot)
    if (!entry) return false
    const after = this.validator.admit(operation, item, entry.item)
    this.intents.given(slot, after, by)
    if (Object.is(after, entry.item)) return false
    this.put(operation, slot, after, entry.item, 1, by === 'rekey')
    openTransaction()!.assign(after)
    return true
  }

  /** Stores an item that has been admitted, or that an open draft stands for. */
  put(operation: string, slot: number, item: T, previous: T, writes = 1, rekeys?: boolean): void {
    this.keys?.replace(operation, slot, previous, item, rekeys)
    this.touch(writes)
    this.slots.set(slot, item)
    this.intents.wroteSlot(slot)
  }
}
