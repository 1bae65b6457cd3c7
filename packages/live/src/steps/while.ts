import type { Version } from '@segstore/seglist'
import { Failure, reach } from './failure'
import { Filtered } from './filtered'
import type { Stage } from './stage'

/** A step that cuts its input at the first item to fail a test. Its `result` holds such items. */
abstract class While<T> extends Filtered<T> {
  constructor(step: string, input: Stage<T>, test: (item: T) => unknown) {
    super(step, input, (item) => !test(item))
  }

  /** How many items pass before one fails, looking at no more than it takes to count to `limit`. */
  protected countPassing(limit: number): number {
    for (let stride = 1; ; stride *= 2) {
      const whole = this.cover()
      if (this.result.size) return this.seen.rank(this.result.at(0).label)
      if (whole || this.reachFront >= limit) return this.seen.size
      this.extend(Math.min(stride, limit - this.reachFront), 0)
    }
  }
}

export class TakenWhile<T> extends While<T> {
  protected override compute(front: number, back: number): Version<T> {
    const count = this.countPassing(back ? Infinity : front)
    const taken = this.seen.slice(0, count)
    const stop = this.result.slice(0, 1)
    if (!stop.size || !(stop.at(0).item instanceof Failure)) return taken
    return taken.concat(back ? reach(stop) : stop)
  }
}

export class SkippedWhile<T> extends While<T> {
  protected override compute(front: number, back: number): Version<T> {
    const count = this.countPassing(Infinity)
    reach(this.result.slice(0, 1))
    return this.input.window(front + count, back).slice(count)
  }
}
