/** Copies of the package share their marks, as one may mark what the other stores. */
const marks = /* @__PURE__ */ (() => {
  const realm = globalThis as Record<symbol, { objects?: WeakSet<object> } | undefined>
  return (realm[Symbol.for('segstore.opaque')] ??= {})
})()

/**
 * Marks an object as one value, which the store never freezes, drafts or looks into, and returns it.
 * React's elements and component types count as marked.
 *
 * @example store.panels.push({ id: 1, ref: opaque(createRef()) })
 */
export function opaque<T extends object>(object: T): T {
  if (Object(object) === object) (marks.objects ??= new WeakSet()).add(object)
  return object
}

/**
 * Whether a value was given to `opaque`, or is one of React's objects. React marks those with a symbol, which
 * JSON cannot forge.
 */
export const isOpaque = (value: unknown): boolean =>
  typeof value === 'object' &&
  !!value &&
  (typeof (value as { $$typeof?: unknown }).$$typeof === 'symbol' || !!marks.objects?.has(value))
