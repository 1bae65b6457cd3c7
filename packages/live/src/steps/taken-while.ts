import type { Version } from '@segstore/seglist'
import { Failure, throwIfFailed } from '../stages/failure'
import { While } from '../stages/while'
import { opposite, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items before the first that fails a test. */
    takenWhile(test: Test<T>): LiveView<T>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `takenWhile`. */
    takenWhileMut(test: Test<RowOf<T, Row>>): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'takenWhile'> = {
  twin: true,
  stage: ({ name, input }, test) => new TakenWhile(name, input, opposite(name, test)),
}

export class TakenWhile<T> extends While<T> {
  protected override compute(front: number, back: number): Version<T> {
    const count = this.countPassing(back ? Infinity : front)
    const taken = this.lastInput.slice(0, count)
    const stop = this.result.slice(0, 1)
    if (!stop.size || !(stop.at(0).item instanceof Failure)) return taken
    return taken.concat(back ? throwIfFailed(stop) : stop)
  }
}
