import { checkFunction } from '@segstore/iterable'
import { constant } from '../graph/signal'
import type { Step } from '../step'
import { Mapped } from './mapped'
import { TakenWhile } from './taken-while'

declare module '../types' {
  interface LiveSteps<T> {
    /** Maps each item, and stops at the first result that is `undefined`. */
    mappedWhile<U>(f: (item: T) => U | undefined): LiveView<U>
  }
}

export const step: Step<'mappedWhile'> = {
  stage: ({ name, input }, f) =>
    new TakenWhile(
      'takenWhile',
      new Mapped(name, input, checkFunction(name, f)),
      constant((item) => item === undefined),
    ),
}
