import { checkCapacity, StoreError } from '@segstore/live'
import type { Slots } from '@segstore/seglist'
import { isDraft } from 'immer'
import { isLocal, openTransaction, type Host } from '../transactions/transaction'
import { own } from '../data/own'
import type { Intents } from './intent'
import type { Keys } from './keys'
import { parse } from '../schemas/parse'
import { namingItem, validate, type Schema } from '../schemas/schema'

/** The part that a validator guards. */
interface GuardedPart<T> {
  readonly host: Host
  readonly single: boolean
  readonly keys: Keys<T> | undefined
  readonly schema: Schema | undefined
  readonly slots: Slots<T>
  readonly intents: Intents<T>
}

/**
 * The checks on an item's way into a part. The schema parses an item that is written whole, and only checks
 * an item whose fields were edited. Every item is then admitted: see `admit`.
 */
export class Validator<T> {
  constructor(private readonly part: GuardedPart<T>) {}

  /**
   * Returns what to store for an item that is written whole. The result's key may differ from the key of
   * `given`. Text that is equal in the row which `findExisting` returns is kept as it is, so the schema does
   * not trim it.
   */
  parse(operation: string, given: T, findExisting = this.#findExisting): T {
    const { schema } = this.part
    if (!schema) return given
    const item = this.#translate(own(operation, false, given))
    const parsed = parse(operation, schema, item, findExisting as (parsed: unknown) => unknown) as T
    // A draft that is written back to its own slot must still be recognized as that draft.
    return parsed === item && isDraft(given) ? given : parsed
  }

  /** As `parse` or `parseEdit`, with an error that says which item failed. */
  parseOneOfMany(operation: string, given: T, index?: number, isEdit = false): T {
    try {
      return isEdit ? this.parseEdit(operation, given) : this.parse(operation, given)
    } catch (error) {
      throw this.#naming(error, given, index)
    }
  }

  /**
   * Parses the items of one write. An `IntentListener` may replace or drop invalid items. With `areListed`,
   * an error gives the item's index.
   */
  parseAll(operation: string, given: readonly T[], areListed = true): readonly T[] {
    const { schema, intents } = this.part
    const items = schema ? this.#parseEach(operation, given, areListed) : given
    intents.parsed(items)
    return items
  }

  /**
   * Parses an item whose fields were edited with data from outside the program: by a patch, or by a server.
   * No compiler has checked those values, so the schema converts their types. Text stays as it was typed.
   */
  parseEdit(operation: string, item: T): T {
    return this.parse(operation, item, () => item)
  }

  /** Throws if an edited item fails the schema. The output is not used, so that text is not trimmed as it is typed. */
  check(operation: string, item: T): T {
    if (this.part.schema) validate(operation, this.part.schema, item)
    return item
  }

  /** As `check`, with an error that says which item failed. */
  checkOneOfMany(operation: string, item: T): T {
    try {
      return this.check(operation, item)
    } catch (error) {
      throw this.#naming(error, item)
    }
  }

  /** Takes ownership of an item, and freezes it. */
  admit(operation: string, given: T, previous?: T): T {
    return this.#translate(own(operation, this.part.host.frozen, given, previous))
  }

  /** As `admit`, with an error that says which item failed. */
  admitOneOfMany(operation: string, given: T, previous?: T, index?: number): T {
    try {
      return this.admit(operation, given, previous)
    } catch (error) {
      throw this.#naming(error, given, index)
    }
  }

  /** Admits new items, and adds their keys to the index. */
  admitAll(operation: string, given: readonly T[], slotAt: (at: number) => number, first = 0): T[] {
    checkCapacity(operation, this.part.slots.size + given.length)
    // `new Array(n)` has holes, and V8's `toSpliced` is 30 times slower on segments cut from such an array.
    const items = [...given]
    // V8 compiles a `for` loop here during a large load, and then deoptimizes that code at each later insert.
    items.forEach((item, i) => {
      items[i] = this.admitOneOfMany(operation, item, undefined, first + i)
    })
    this.part.keys?.add(operation, items, slotAt, first)
    return items
  }

  /**
   * A server's row may repeat text that the user is still typing. That text is not new input, and must not be
   * trimmed.
   */
  readonly #findExisting = (parsed: T): T | undefined => {
    const { keys, slots } = this.part
    if (!keys || isLocal(openTransaction()?.options)) return undefined
    const slot = keys.lookUp(keys.ofUnchecked(parsed))
    return slot === undefined ? undefined : slots.get(slot)!.item
  }

  #parseEach(operation: string, given: readonly T[], areListed: boolean): T[] {
    checkCapacity(operation, given.length)
    const items: T[] = []
    for (let index = 0; index < given.length; index++) {
      try {
        items.push(this.parseOneOfMany(operation, given[index], areListed ? index : undefined))
      } catch (error) {
        const isInvalid = error instanceof StoreError && error.code === 'INVALID_ITEM'
        const instead = isInvalid && this.part.intents.invalid(given[index], error)
        if (!instead) throw error
        items.push(...instead)
      }
    }
    return items
  }

  #translate(item: T): T {
    const { writeHook } = this.part.host
    return writeHook ? writeHook.translate(item) : item
  }

  #naming(error: unknown, given: T, index?: number): unknown {
    return this.part.single ? error : namingItem(error, this.part.keys?.ofUnchecked(given), index)
  }
}
