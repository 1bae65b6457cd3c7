import type { Source } from '@segstore/iterable'
import type { Step } from '../step'
import { step as joined } from './joined'

declare module '../types' {
  interface LiveSteps<T> {
    /** `joined`, which also keeps each item that has no partner. */
    leftJoined<U, K>(
      right: LiveView<U> | Source<U>,
      leftKey: (item: T) => K,
      rightKey: (item: U) => K,
    ): LiveView<[T, U | undefined]>
  }
}

/** A join knows by its name whether to keep the items that have no partner. */
export const step: Step<'leftJoined'> = joined
