import { checkCount } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import { Sliced } from '../stages/sliced'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** All but the first `count` items. */
    skipped(count: MaybeLive<number>): LiveView<T>
  }
  interface LiveTwins<T> {
    /** The writable `skipped`. */
    skippedMut(count: MaybeLive<number>): LiveViewMut<T>
  }
}

export const step: Step<'skipped'> = {
  twin: true,
  stage: ({ name, input }, count) => new Skipped(name, input, argument(name, count, checkCount)),
}

class Skipped<T> extends Sliced<T> {
  override size(): number {
    return Math.max(0, this.input.size() - this.count.read())
  }

  protected compute(front: number, back: number): Version<T> {
    const count = this.count.read()
    const window = this.input.window(front + count, back)
    throwIfFailed(window.slice(0, count))
    return this.slice(window, count, Infinity)
  }
}
