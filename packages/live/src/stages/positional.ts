import { Computed } from './computed'
import type { Stage } from './stage'

/** A step that picks items by position alone. */
export abstract class Positional<T> extends Computed<T> {
  private pushedDown: [resolvedInput: Stage<unknown>, result: Stage<unknown>] | undefined

  /**
   * After a `switchView`, only a read tells whether the input ends in `extended`, so `pushDown` could
   * not act when the chain was built. If the input does, this returns the same list with this step
   * pushed below `extended`.
   */
  override resolveSwitch(): Stage<unknown> {
    const resolved = (this.inputs[0] as Stage<unknown>).resolveSwitch()
    if (resolved.withoutExtended() === resolved) this.pushedDown = undefined
    else if (resolved !== this.pushedDown?.[0]) {
      const copy = (input: Stage<unknown>): this =>
        this.freshCopy((i) => (i ? this.inputs[i] : input), '')
      this.pushedDown = [resolved, resolved.pushDown(copy)]
    }
    return this.pushedDown?.[1] ?? this
  }
}
