import { trailBetween, type Version } from '@segstore/seglist'
import type { Signal } from '../graph/signal'
import { reach } from './failure'
import { Step, type Stage } from './stage'

/** A step that cuts its input at a count. Its result shares all but two edges with the input. */
abstract class Sliced<T> extends Step<T> {
  private last: [window: Version<T>, from: number, to: number, slice: Version<T>] | undefined

  constructor(
    step: string,
    protected readonly input: Stage<T>,
    protected readonly count: Signal<number>,
  ) {
    super(step, [input, count])
  }

  protected slice(window: Version<T>, from: number, to: number): Version<T> {
    const { last } = this
    const kept = last?.[1] === from && last[2] === to && sameUpTo(to, last[0], window)
    const slice = kept ? last[3] : window.slice(from, to)
    this.last = [window, from, to, slice]
    return slice
  }
}

/** Whether it is known, without a look at the lists, that their first `count` items are the same. */
function sameUpTo<T>(count: number, a: Version<T>, b: Version<T>): boolean {
  if (a === b) return true
  const trail = count && count <= a.size && trailBetween(a, b)
  if (!trail) return false
  const { label } = a.at(count - 1)
  return trail.every(([before, after]) => a.order((before ?? after)!.label, label) > 0)
}

export class Taken<T> extends Sliced<T> {
  protected compute(front: number, back: number): Version<T> {
    const count = this.count.read()
    if (count === Infinity) return this.input.window(front, back)
    const wanted = back ? count : Math.min(count, front)
    const taken = this.slice(this.input.window(wanted, 0), 0, wanted)
    // Only a reader who has passed every item knows which is the last.
    return back ? reach(taken) : taken
  }
}

export class Skipped<T> extends Sliced<T> {
  protected compute(front: number, back: number): Version<T> {
    const count = this.count.read()
    const window = this.input.window(front + count, back)
    reach(window.slice(0, count))
    return this.slice(window, count, Infinity)
  }
}
