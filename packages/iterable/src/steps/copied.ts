import type { Step } from '../step'
import { mapped } from './mapped'

declare module '../view' {
  interface ViewSteps<T> {
    /**
     * Copies each item one level deep.
     *
     * @example view(rows).copied().toArray() // new rows that share their fields' objects
     */
    copied(): View<T>
  }
}

export const step: Step<'copied'> = {
  plan: ({ source }) => mapped(source, shallowCopy),
}

function shallowCopy(item: unknown): unknown {
  if (typeof item !== 'object' || !item) return item
  if (Array.isArray(item)) return item.slice()
  if (item instanceof Map) return new Map(item)
  if (item instanceof Set) return new Set(item)
  // These keep their content in internal slots, which a spread would miss.
  if (
    [Date, RegExp, ArrayBuffer].some((kind) => item instanceof kind) ||
    ArrayBuffer.isView(item)
  ) {
    return structuredClone(item)
  }
  return Object.setPrototypeOf({ ...item }, Object.getPrototypeOf(item) as object | null)
}
