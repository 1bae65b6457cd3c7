import { checkCount } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import { Sliced } from '../stages/sliced'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The first `count` items. Earlier steps run only as far as it takes to find them. */
    taken(count: MaybeLive<number>): LiveView<T>
  }
  interface LiveTwins<T, Row> {
    /** The writable `taken`. */
    takenMut(count: MaybeLive<number>): LiveViewMut<T, Row>
  }
}

export const step: Step<'taken'> = {
  twin: true,
  stage: ({ name, input }, count) =>
    input.byPosition((it) => new Taken(name, it, argument(name, count, checkCount))),
}

export class Taken<T> extends Sliced<T> {
  override size(): number {
    return this.chosen().bare().read().size
  }

  protected compute(front: number, back: number): Version<T> {
    const count = this.count.read()
    if (count === Infinity) return this.input.window(front, back)
    const wanted = back ? count : Math.min(count, front)
    const taken = this.slice(this.input.window(wanted, 0), 0, wanted)
    // Only a reader who has passed every item knows which is the last.
    return back ? throwIfFailed(taken) : taken
  }
}
