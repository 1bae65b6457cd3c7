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
  plan: ({ source }) => mapped(source, copyOf),
}

function copyOf(item: unknown): unknown {
  if (typeof item !== 'object' || !item) return item
  // These keep their content in internal slots, which a spread would miss.
  const hidden = [Date, RegExp, ArrayBuffer].some((kind) => item instanceof kind)
  return hidden || ArrayBuffer.isView(item) ? structuredClone(item) : shallowCopy(item)
}

/** Copies an array, a Map, a Set, or an object with its prototype. */
export function shallowCopy<T extends object>(data: T): T {
  if (data instanceof Map) return new Map(data) as T
  if (data instanceof Set) return new Set(data) as T
  if (Array.isArray(data)) return data.slice() as T
  // Not a bare spread: in V8 each such copy gets a hidden class of its own once it is frozen.
  return { __proto__: Object.getPrototypeOf(data) as object | null, ...data }
}
