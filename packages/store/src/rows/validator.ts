import { own } from '../data/own'
import type { Keys } from './keys'
import { namingItem, validate, type Schema } from './schema'

/** What every item passes on its way into a part. */
export class Validator<T> {
  constructor(
    private readonly frozen: boolean,
    private readonly schema: Schema | undefined,
    private readonly single: boolean,
    private readonly keys: Keys<T> | undefined,
  ) {}

  check(operation: string, item: T): T {
    if (this.schema) validate(operation, this.schema, item)
    return item
  }

  /** Takes an item over, and checks it against the schema. */
  admit(operation: string, given: T, previous?: T): T {
    return this.check(operation, own(operation, this.frozen, given, previous))
  }

  /** As `admit`, with an error that says which item failed. */
  admitOneOfMany(operation: string, given: T, previous?: T, index?: number): T {
    try {
      return this.admit(operation, given, previous)
    } catch (error) {
      throw this.single ? error : namingItem(error, this.keys?.ofUnchecked(given), index)
    }
  }
}
