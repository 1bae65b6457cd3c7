import type { Source } from '../adapt'
import type { Step } from '../step'
import { joined } from './joined'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * `joined`, which also keeps each item that has no partner.
     *
     * @example view([2]).leftJoined(['a'], (x) => x, (s) => s.length).toArray() // [[2, undefined]]
     */
    leftJoined<U, K>(
      right: Source<U>,
      leftKey: (item: T) => K,
      rightKey: (item: U) => K,
    ): View<[T, U | undefined]>
  }
}

export const step: Step<'leftJoined'> = {
  plan: (call, right, leftKey, rightKey) => joined(call, right, leftKey, rightKey, [undefined]),
}
