import { inThisRealm, isObject, isOpaque, WalkMemo } from '@segstore/store'

/** Whether a value is a plain object. One without a prototype is stored as one, and so counts. */
export const isPlain = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype

/** What a plain object, array, Map or Set holds, by key or index. Other values hold nothing. */
export function childrenOf(value: unknown): [key: unknown, child: unknown][] {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)]
  if (value instanceof Set) return [...[...(value as Set<unknown>)].entries()]
  return isPlain(value) || Array.isArray(value) ? Object.entries(value) : []
}

function rebuilt(value: unknown, children: [unknown, unknown][]): unknown {
  if (value instanceof Map) return new Map(children)
  if (value instanceof Set) return new Set(children.map(([, member]) => member))
  if (!Array.isArray(value) && !isPlain(value)) return value
  const fields: unknown = Object.fromEntries(children)
  return Array.isArray(value) ? Object.assign(new Array(value.length), fields) : fields
}

const copies = /* @__PURE__ */ new WalkMemo()

/** A deep copy without proxies, such as Vue's, which no browser can clone. */
export const withoutProxies = (value: unknown): unknown =>
  copies.once([value], () =>
    rebuilt(
      value,
      childrenOf(value).map(([key, child]) => [withoutProxies(key), withoutProxies(child)]),
    ),
  )

/**
 * A value in which every object has a prototype of this realm, as it would after storage. Unchanged objects
 * are shared.
 */
export function withPrototypes(given: unknown): unknown {
  if (!isObject(given) || isOpaque(given)) return given
  return copies.once([given], () => {
    const value = inThisRealm(given)
    const olds = childrenOf(value)
    const news = olds.map(([key, child]): [unknown, unknown] => [key, withPrototypes(child)])
    const same = news.every(([, child], index) => Object.is(child, olds[index][1]))
    return same && Object.getPrototypeOf(value) ? value : rebuilt(value, news)
  })
}

/** A stored record as objects of this realm. Under Jest, a fake IndexedDB returns objects of another realm. */
export const localRecord = (record: unknown): unknown =>
  record instanceof Object ? record : withPrototypes(record)
