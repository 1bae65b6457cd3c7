import { checkFunction } from '@segstore/iterable'
import type { Step } from '../step'
import { flattened } from './flattened'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items of each item's result. */
    flatMapped<U>(f: (item: T) => Iterable<U>): LiveView<U>
  }
}

export const step: Step<'flatMapped'> = {
  stage: ({ name, input }, f) => flattened(name, input, checkFunction(name, f)),
}
