import { isOverCapacity } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { Itemwise } from './itemwise'

/**
 * An itemwise stage that may make many outputs of one item, as a join does, and so exceed a list's
 * capacity. A subclass must count its outputs before it builds them, and keep its last result if they
 * are too many.
 */
export abstract class Expanding<T, U> extends Itemwise<T, U> {
  protected override readonly createsIds = true

  protected override compute(front: number, back: number): Version<U> {
    try {
      return super.compute(front, back)
    } catch (error) {
      if (front === Infinity || !isOverCapacity(error)) throw error
      // A window of 50 outputs scans 50 items at once, but the first item alone may fill it. Retry from
      // one item.
      this.resetScan()
      return super.compute(front, back, 1)
    }
  }
}
