import type { Source } from '@segstore/iterable'
import type { Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import { IndexDependent } from '../stages/index-dependent'
import { samePair } from '../stages/pairs'
import type { Stage } from '../stages/stage'
import { stageOf, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** Pairs by index, as far as the shorter list goes. An insertion costs the items that it shifts. */
    zipped<U>(other: LiveView<U> | Source<U>): LiveView<[T, U]>
  }
}

export const step: Step<'zipped'> = {
  stage: ({ name, input }, other) => new Zipped(name, input, stageOf(name, other)),
}

class Zipped<T, U> extends IndexDependent<[T, U]> {
  constructor(
    step: string,
    private readonly left: Stage<T>,
    private readonly right: Stage<U>,
  ) {
    super(step, left, right)
  }

  protected compute(front: number, back: number): Version<[T, U]> {
    const left = this.left.head(back ? Infinity : front)
    const right = this.right.head(left.size)
    if (back) [left.slice(0, right.size), right].forEach(throwIfFailed<unknown>)
    return this.remake([left, right], 1, (items) => items as [T, U], samePair)
  }
}
