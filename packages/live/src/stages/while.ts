import type { Id } from '@segstore/seglist'
import { Filtered } from '../steps/filtered'
import { indexOfId, positionAt, type Position } from './position'

/**
 * The base of `takenWhile` and `skippedWhile`. It filters by the negated test, so `result` starts with
 * the item to stop at.
 */
export abstract class While<T> extends Filtered<T> {
  override positionOf(id: Id): Position<T> | undefined {
    return positionAt(this, indexOfId(this.read(), id))
  }

  /** How many items pass the user's test before one fails. The scan stops at `limit` items. */
  protected countPassing(limit: number): number {
    for (let stride = 1; ; stride *= 2) {
      const whole = this.updateResult()
      if (this.result.size) return this.lastInput.rank(this.result.at(0).label)
      if (whole || this.scanFront >= limit) return this.lastInput.size
      this.extendScan(Math.min(stride, limit - this.scanFront), 0)
    }
  }
}
