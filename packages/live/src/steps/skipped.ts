import { checkCount } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import { Sliced } from '../stages/sliced'
import type { Stage } from '../stages/stage'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** All but the first `count` items. */
    skipped(count: MaybeLive<number>): LiveView<T>
  }
  interface LiveTwins<T, Row> {
    /** The writable `skipped`. */
    skippedMut(count: MaybeLive<number>): LiveViewMut<T, Row>
  }
}

export const step: Step<'skipped'> = {
  twin: true,
  stage: ({ name, input }, count) =>
    input.byPosition((it) => new Skipped(name, it, argument(name, count, checkCount))),
}

export class Skipped<T> extends Sliced<T> {
  private lastChosen: Stage<unknown> | undefined

  override size(): number {
    return Math.max(0, this.input.size() - this.count.read())
  }

  protected compute(front: number, back: number): Version<T> {
    // Whether a switch gives extended rows shows only now, and not when this step was made.
    const { input } = this
    const chosen = input.chosen()
    if (chosen !== this.lastChosen && (chosen.extendedRows || this.inputs[2])) {
      const rest = chosen.extendedRows
        ? [chosen.byPosition((it) => new Skipped('', it, this.count))]
        : []
      this.rewire([input, this.count, ...rest])
    }
    this.lastChosen = chosen
    if (this.inputs[2]) return (this.inputs[2] as Stage<T>).window(front, back)
    const count = this.count.read()
    const window = this.input.window(front + count, back)
    throwIfFailed(window.slice(0, count))
    return this.slice(window, count, Infinity)
  }
}
