import { forward } from '../plan'
import type { Step } from '../step'
import { MappedCursor } from './mapped'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Pairs each item with its index.
     *
     * @example view('ab').enumerated().toArray() // [[0, 'a'], [1, 'b']]
     */
    enumerated(): View<[index: number, item: T]>
  }
}

export const step: Step<'enumerated'> = {
  plan: ({ source }) =>
    forward(
      () => source.size(),
      (index) => new MappedCursor(source.open(false, index), (item) => [index++, item]),
    ),
}
