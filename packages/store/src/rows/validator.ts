import { checkCapacity } from '@segstore/live'
import { own } from '../data/own'
import type { Rows } from './rows'
import { namingItem, validate } from './schema'

/** What every item passes on its way into a part. */
export class Validator<T> {
  constructor(private readonly rows: Rows<T>) {}

  check(operation: string, item: T): T {
    if (this.rows.schema) validate(operation, this.rows.schema, item)
    return item
  }

  /** Takes an item over, and checks it against the schema. */
  admit(operation: string, given: T, previous?: T): T {
    const { frozen, interceptor } = this.rows.host
    const item = own(operation, frozen, given, previous)
    return this.check(operation, interceptor ? interceptor.translate(item) : item)
  }

  /** As `admit`, with an error that says which item failed. */
  admitOneOfMany(operation: string, given: T, previous?: T, index?: number): T {
    try {
      return this.admit(operation, given, previous)
    } catch (error) {
      throw this.rows.single ? error : namingItem(error, this.rows.keys?.ofUnchecked(given), index)
    }
  }

  /** Checks new items, and takes in their keys. */
  admitAll(operation: string, given: readonly T[], slotAt: (at: number) => number, first = 0): T[] {
    checkCapacity(operation, this.rows.slots.size + given.length)
    // `new Array(n)` has holes, and V8's `toSpliced` is 30 times slower on segments cut from such an array.
    const items = [...given]
    for (let i = 0; i < items.length; i++)
      items[i] = this.admitOneOfMany(operation, items[i], undefined, first + i)
    this.rows.keys?.add(operation, items, slotAt, first)
    return items
  }
}
