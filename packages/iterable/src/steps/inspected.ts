import type { Step } from '../step'
import { filtered } from './filtered'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Shows `inspect` each item that is read through this point of the chain.
     *
     * @example view([1, 2, 3]).inspected(console.log).first() // logs 1
     */
    inspected(inspect: (item: T) => void): View<T>
  }
}

export const step: Step<'inspected'> = {
  plan: ({ source, onItems }, inspect) => {
    const show = onItems(inspect)
    // A filter has no known size, so later steps and results cannot pass over items unseen.
    return filtered(source, (item) => {
      show(item)
      return true
    })
  },
}
