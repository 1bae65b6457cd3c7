import { isReference } from '../checks'
import type { Step } from '../step'
import { mapped } from './mapped'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Copies each item deeply with `structuredClone`, which makes class instances plain and refuses
     * functions.
     *
     * @example view(rows).cloned().toArray() // shares nothing with rows
     */
    cloned(): View<T>
  }
}

export const step: Step<'cloned'> = {
  plan: ({ source }) =>
    mapped(source, (item) => (isReference(item) ? structuredClone(item) : item)),
}
