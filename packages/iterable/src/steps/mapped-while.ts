import type { Step } from '../step'
import { mapped } from './mapped'
import { takenWhile } from './taken-while'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Maps items until a result is `undefined`.
     *
     * @example view(['ab', 'c', 'de']).mappedWhile((s) => s.at(1)).toArray() // ['b']
     */
    mappedWhile<U>(f: (item: T) => U | undefined): View<U>
  }
}

export const step: Step<'mappedWhile'> = {
  plan: ({ source, onItems }, f) =>
    takenWhile(mapped(source, onItems(f)), (item) => item !== undefined),
}
