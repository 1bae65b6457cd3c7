import { invariant } from '@segstore/iterable'
import { Slots, type Version } from '@segstore/seglist'
import { Keys } from '../rows/keys'

const PREFIX = 'segstore/'

/** Whether a stored list belongs to an add-on, and not to the app. */
export const isAddonList = (name: string): boolean => name.startsWith(PREFIX)

/**
 * An add-on's own records, ordered and keyed by id, which storage can save beside a store's parts. Records
 * are not a part of the store: a write needs no transaction, and makes no commit. After a write, the add-on
 * must call `RecordStorage.changed`.
 */
export class Records<T extends { readonly id: unknown } = { readonly id: unknown }> {
  readonly name: string
  readonly keys = new Keys<unknown>((record) => (record as T).id)
  /** In a queue, records are stored in the order of their arrival, and a removed record is never loaded again. */
  readonly isQueue: boolean
  readonly #slots = new Slots<T>()

  /** The name is stored, and so cannot change. */
  constructor(name: string, { isQueue = false } = {}) {
    this.name = PREFIX + name
    this.isQueue = isQueue
  }

  get version(): Version<T> {
    return this.#slots.version
  }

  /** Replaces the record with this id, or adds it at the end. */
  put(record: T): void {
    const slot = this.keys.slotOf(record.id)
    if (slot) this.#slots.set(slot, record)
    else this.insert(this.name, this.#slots.size, [record])
  }

  /**
   * Replaces one record with several. The last inherits the slot, so that a merge keeps them all ahead of
   * later records.
   */
  replace(id: unknown, records: readonly T[]): void {
    const slot = this.keys.slotOf(id)
    invariant(slot && records.length, 'replace needs an old record and a new one')
    const { label, item } = this.#slots.get(slot)!
    const last = records.at(-1)!
    this.keys.replace(this.name, slot, item, last, true)
    this.#slots.set(slot, last)
    this.insert(this.name, this.version.rank(label), records.slice(0, -1))
  }

  delete(ids: readonly unknown[]): void {
    this.remove(ids.flatMap((id) => this.keys.slotOf(id) ?? []))
  }

  // Storage writes them as it writes a part.

  insert(
    operation: string,
    index: number,
    records: readonly T[],
    slots?: readonly (number | undefined)[],
  ): void {
    const { nextSlot } = this.#slots
    this.keys.add(operation, records, (offset) => slots?.[offset] ?? nextSlot + offset)
    this.#slots.insert(index, records, slots)
  }

  amend(_: string, slot: number, record: T): void {
    this.#slots.set(slot, record)
  }

  remove(slots: readonly number[]): T[] {
    const records = slots.map((slot) => this.#slots.get(slot)!.item)
    for (const record of records) this.keys.delete(record)
    if (slots.length) this.#slots.remove(slots)
    return records
  }

  reset(version: Version<T>): void {
    this.keys.reset(this.name, this.#slots, version)
  }
}
