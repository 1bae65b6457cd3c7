import type { Source } from '@segstore/iterable'
import type { Step } from '../step'
import { join } from './joined'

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

export const step: Step<'leftJoined'> = { stage: join(true) }
