import type { Step } from '../step'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Stays done once the source is done, which every view does already.
     *
     * @example view(() => restartingIterator()).fused()
     */
    fused(): View<T>
  }
  interface ViewTwins<T> {
    /**
     * `fused`, still writable.
     *
     * @example viewMut(numbers).fusedMut().updateEach((x) => x + 1)
     */
    fusedMut(): ViewMut<T>
  }
}

export const step: Step<'fused'> = {
  twin: true,
  plan: ({ source }) => source,
}
