import type { Version } from '@segstore/seglist'
import { headOf, IndexDependent } from '../stages/index-dependent'
import { samePair } from '../stages/pairs'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** Each item as `[index, item]`. An insertion costs the items that it shifts. */
    enumerated(): LiveView<[number, T]>
  }
}

export const step: Step<'enumerated'> = {
  stage: ({ name, input }) => new Enumerated(name, input),
}

class Enumerated<T> extends IndexDependent<[number, T]> {
  constructor(
    step: string,
    private readonly input: Stage<T>,
  ) {
    super(step, input)
  }

  protected compute(front: number, back: number): Version<[number, T]> {
    const input = headOf(this.input, front, back)
    return this.remake([input], 1, ([item], index) => [index, item as T], samePair)
  }
}
