import { revive, diff, EMPTY, type Entry, type Version } from '@segstore/seglist'
import type { PartShape } from '../core/row-changes'
import type { IntentListener } from '../rows/intent'
import type { KeyFunction } from '../rows/keys'
import type { Rows } from '../rows/rows'
import type { Validator } from '../rows/validator'
import type { Schema } from '../schemas/schema'
import type { Change } from '../transactions/transaction'

export type PartChange = Change<Part>

/** Lets an add-on parse, check and freeze an item from outside, as any write would. */
export type ItemValidator = Pick<Validator<unknown>, 'parse' | 'parseAll' | 'check' | 'admit'>

const parts = new WeakMap<Rows<unknown>, Part>()
const hidden = new WeakMap<Part, Rows<unknown>>()

/** `partOf` and `rowsOf` convert between a `Part` and the `Rows` behind it. Neither is exported from the package. */
export const partOf = (rows: Rows<unknown>): Part => parts.get(rows) ?? new Part(rows)
export const rowsOf = (part: Part): Rows<unknown> => hidden.get(part)!

/**
 * One collection or value of a store, as add-ons see it: a list of rows, each with a slot as its identity. A
 * value is a list of one row.
 *
 * - A part can be read at any time, but written only inside `StoreLink.apply` or an `Interceptor`.
 * - A version is immutable, so an add-on may keep one and diff it against a later one.
 * - A slot means nothing outside this store. Use a `Ref` to name a row elsewhere.
 */
export class Part implements PartShape {
  readonly name: string
  /** Whether the part is a value, and not a collection. */
  readonly single: boolean
  readonly keys: KeyFunction<unknown> | undefined
  readonly schema: Schema | undefined
  readonly validator: ItemValidator
  /** Rises with each `StoreLink.startOver`. What an add-on knew in an earlier generation is about other data. */
  generation = 0
  /**
   * The items that the store's shape declares. Undefined if the part was written before the store's first
   * add-on came.
   */
  readonly declared: Version<unknown> | undefined
  readonly #rows: Rows<unknown>

  constructor(rows: Rows<unknown>) {
    this.#rows = rows
    ;({ name: this.name, single: this.single, keys: this.keys, schema: this.schema } = rows)
    this.validator = rows.validator
    this.declared = rows.written ? undefined : rows.committed
    parts.set(rows, this)
    hidden.set(this, rows)
  }

  // Reading.

  /** The list as of the last commit. */
  get committed(): Version<unknown> {
    return this.#rows.committed
  }

  /** `committed` without the pending changes of an `Interceptor` or of `optimistic`. Storage saves this version. */
  get confirmed(): Version<unknown> {
    return this.#rows.versions.confirmed ?? this.#rows.committed
  }

  /** The list with the open transaction's writes. */
  get working(): Version<unknown> {
    return this.#rows.slots.version
  }

  /** Whether a commit or the `state` option has replaced the initial items. `StoreLink.startOver` resets the flag. */
  get written(): boolean {
    return this.#rows.written
  }

  /** The slot that the next new row gets. Slots only rise. */
  get nextSlot(): number {
    return this.#rows.slots.nextSlot
  }

  /** The slot of a key in the working list. A value has one slot, whatever the key. */
  slotOf(key: unknown): number | undefined {
    const { keys, slots } = this.#rows
    return keys ? keys.slotOf(key) : slots.slotAt(0)
  }

  /** The key that a row has now, given a key that may be a former one. */
  currentKey(key: unknown): unknown {
    return this.#rows.keys?.currentKey(key) ?? key
  }

  /** A key, and the former keys that are its aliases. */
  namesOf(key: unknown): readonly unknown[] {
    return this.#rows.keys?.feeds.namesOf(key) ?? [key]
  }

  entryAt(slot: number | undefined): Entry<unknown> | undefined {
    return slot === undefined ? undefined : this.#rows.slots.get(slot)
  }

  /** Adds a listener for the intent of writes. Returns a function that removes the listener. */
  listen(listener: IntentListener<unknown>): () => void {
    return this.#rows.intents.add(listener)
  }

  // Writing. The caller must have parsed each item with `validator`. A write that throws has changed nothing.

  /** Inserts items. Each goes into its slot in `slots`, or into a new slot if it has none there. */
  insert(
    operation: string,
    index: number,
    items: readonly unknown[],
    slots?: readonly (number | undefined)[],
  ): void {
    this.#rows.insert(operation, index, items, slots)
  }

  /** Puts removed rows back exactly where they were, so views see no change. Their slots and labels must be free. */
  revive(operation: string, entries: readonly Entry<unknown>[]): void {
    const rows = this.#rows
    const given = entries.map(({ item }) => item)
    const items = rows.validator.admitAll(operation, given, (at) => entries[at].id as number)
    rows.touch()
    revive(
      rows.slots,
      entries.map(({ id, label }, at) => ({ id, label, item: items[at] })),
    )
  }

  /** Gives a slot another item, which must pass the schema. With `rekeys`, the key may change to a free one. */
  amend(operation: string, slot: number, item: unknown, rekeys?: boolean): void {
    this.#rows.amend(operation, slot, item, rekeys)
  }

  /** Removes rows, and returns their items. Each slot must be in the list, and be given once. */
  remove(slots: readonly number[], moving?: boolean): unknown[] {
    return this.#rows.remove(slots, moving)
  }

  /** Goes to another version of this same list, at the cost of their difference. */
  reset(version: Version<unknown>): void {
    const rows = this.#rows
    rows.touch(0)
    rows.reset(version)
  }

  /** Empties a collection, or gives a value the item that it was declared with. */
  clear(operation: string): void {
    if (this.single) this.amend(operation, this.#rows.slots.slotAt(0), this.#rows.initial)
    else this.reset(EMPTY)
  }

  // What readers see. Neither makes a commit.

  /** Makes React hydrate against the present version, which is the one that a server rendered. */
  keepForHydration(): void {
    this.#rows.versions.start ??= this.committed
  }

  /** Shows readers another version, or the present again. Writes still go to the present. Call it inside `batch`. */
  show(version: Version<unknown> | undefined): void {
    const { keys, committed, versions, feed } = this.#rows
    const from = versions.shown ?? committed
    const to = version ?? committed
    versions.shown = version
    if (from === to) return
    feed.changed()
    if (!keys?.watched) return
    diff(from, to, (before, after) => {
      if (before) keys.changed(before.item)
      if (after) keys.changed(after.item)
    })
  }
}
