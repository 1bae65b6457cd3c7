import { checkCount } from '@segstore/iterable'
import type { Id, Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import type { Position } from '../stages/position'
import { Sliced } from '../stages/sliced'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The first `count` items. Earlier steps run only as far as it takes to find them. */
    taken(count: MaybeLive<number>): LiveView<T>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `taken`. */
    takenMut(count: MaybeLive<number>): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'taken'> = {
  twin: true,
  stage: ({ name, input }, count) =>
    input.pushDown((it) => new Taken(name, it, argument(name, count, checkCount))),
}

export class Taken<T> extends Sliced<T> {
  override size(): number {
    return this.resolveSwitch().withoutExtended().read().size
  }

  override positionOf(id: Id): Position<T> | undefined {
    const found = this.input.positionOf(id)
    return found && found.index < this.count.read() ? found : undefined
  }

  protected compute(front: number, back: number): Version<T> {
    const count = this.count.read()
    if (count === Infinity) return this.input.window(front, back)
    const wanted = back ? count : Math.min(count, front)
    const taken = this.slice(this.input.window(wanted, 0), 0, wanted)
    // Finding the last item needs every item before it, so any failure among them is thrown.
    return back ? throwIfFailed(taken) : taken
  }
}
