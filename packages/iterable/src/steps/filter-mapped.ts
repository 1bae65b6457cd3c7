import type { Step } from '../step'
import { filtered } from './filtered'
import { mapped } from './mapped'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Maps each item, and drops the results that are `undefined`.
     *
     * @example view(['ab', 'c']).filterMapped((s) => s.at(1)).toArray() // ['b']
     */
    filterMapped<U>(f: (item: T) => U | undefined): View<U>
  }
}

export const step: Step<'filterMapped'> = {
  plan: ({ source, onItems }, f) =>
    filtered(mapped(source, onItems(f)), (item) => item !== undefined),
}
