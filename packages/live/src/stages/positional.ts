import { Computed, type Stage } from './stage'

/** A step that picks items by position alone. */
export abstract class Positional<T> extends Computed<T> {
  private ahead: [costly: Stage<unknown>, result: Stage<unknown>] | undefined

  /**
   * Whether a switch gives costly items, such as extended rows, shows only now, and not when this step
   * was made. If it does, this is the same list with the step before the costly one.
   */
  override resolveSwitch(): Stage<unknown> {
    const chosen = (this.inputs[0] as Stage<unknown>).resolveSwitch()
    if (chosen.withoutExtended() === chosen) this.ahead = undefined
    else if (chosen !== this.ahead?.[0]) {
      const copy = (input: Stage<unknown>): this =>
        this.freshCopy((i) => (i ? this.inputs[i] : input), '')
      this.ahead = [chosen, chosen.pushDown(copy)]
    }
    return this.ahead?.[1] ?? this
  }
}
