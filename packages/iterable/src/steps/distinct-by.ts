import { checkKey } from '../compound-key'
import { streamed } from '../plan'
import type { Step } from '../step'
import { filtered } from './filtered'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Keeps the first item of each key.
     *
     * @example view([1, 3, 2]).distinctBy((x) => x % 2).toArray() // [1, 2]
     */
    distinctBy(key: (item: T) => unknown): View<T>
  }
}

export const step: Step<'distinctBy'> = {
  plan({ source, name }, key) {
    const keyOf = checkKey(name, key)
    return streamed(() => {
      const seen = new Set<unknown>()
      return filtered(source, (item) => seen.size < seen.add(keyOf(item)).size).open(false, 0)
    })
  },
}
