import { checkFunction } from '@segstore/iterable'
import { constant } from '../graph/signal'
import type { Step } from '../step'
import { Filtered } from './filtered'
import { Mapped } from './mapped'

declare module '../types' {
  interface LiveSteps<T> {
    /** Maps each item, and drops the results that are `undefined`. */
    filterMapped<U>(f: (item: T) => U | undefined): LiveView<U>
  }
}

export const step: Step<'filterMapped'> = {
  stage: ({ name, input }, f) =>
    new Filtered(
      'filtered',
      new Mapped(name, input, checkFunction(name, f)),
      constant((item) => item !== undefined),
    ),
}
