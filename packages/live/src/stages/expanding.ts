import { isOverCapacity } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { Itemwise } from './itemwise'

/**
 * An itemwise stage that may make many outputs of one item, and so pass the capacity of a list. It must
 * count its outputs before it builds them, and keep its last result if they are too many.
 */
export abstract class Expanding<T, U> extends Itemwise<T, U> {
  protected override readonly createsIds = true

  protected override compute(front: number, back: number): Version<U> {
    try {
      return super.compute(front, back)
    } catch (error) {
      if (front === Infinity || !isOverCapacity(error)) throw error
      // For 50 outputs it reached 50 items or more, and the first of them may be enough.
      this.narrow()
      return super.compute(front, back, 1)
    }
  }
}
