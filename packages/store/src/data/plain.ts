import { shallowCopy } from '@segstore/iterable'
import { isDraft, isModified, original } from 'immer'
import { fieldOf, forEachField, isData, isObject, MAX_DEPTH, tooDeep, type Data } from './data'
import { inThisRealm } from './realm'
import { WalkMemo } from './walk-memo'

/** Every copy of Immer keeps a draft's state under this key, but some builds rename its fields. */
export const STATE = Symbol.for('immer-state')

/** The key under which `proxyOf`'s proxy exposes the raw Immer draft behind it. */
export const RAW = Symbol()

/** The raw Immer draft, if the value is a proxy from `proxyOf`. Any other value is returned as it is. */
export const rawOf = (value: unknown): unknown => (isDraft(value) && (value as Data)[RAW]) || value

/**
 * The copy that a raw draft writes to, if the draft has made one. Immer has no public way to get the copy,
 * and reading a modified array through its draft would draft every element. So package.json pins Immer's
 * version.
 */
export const copyIn = (draft: unknown): Data | undefined =>
  ((draft as Data)[STATE] as { copy_?: Data }).copy_

/** Which objects to copy although they hold no draft. */
type Copies = (data: Data) => boolean

const undrafted = /* @__PURE__ */ new WalkMemo()

/**
 * A value with each draft in it replaced by its data. Immer's `current` would not do: it copies opaque
 * objects, leaves the drafts inside a frozen object, and cannot read another Immer's drafts.
 */
export function withoutDrafts<T>(operation: string, value: T, copies?: Copies, depth = 1): T {
  if (!isObject(value)) return value
  const visit = (): unknown => objectWithoutDrafts(operation, inThisRealm(value), copies, depth)
  return undrafted.once([value, copies, depth], visit) as T
}

function objectWithoutDrafts<T extends Data>(
  operation: string,
  value: T,
  copies: Copies | undefined,
  depth: number,
): T {
  const draft = isDraft(value) && (rawOf(value) as Data)
  const base = draft ? original(draft) : undefined
  if (base && !isModified(draft)) return plain(operation, base as T)
  if (!base && !isData(value)) return value
  if (depth > MAX_DEPTH) tooDeep(operation)

  // A draft whose state cannot be read still shows its data, as any object does.
  let result = draft || copies?.(value) ? shallowCopy((draft && copyIn(draft)) || value) : value
  const visit = (child: unknown, key: unknown): void => {
    if (!isObject(child) || child === fieldOf(base, key)) return
    const data = withoutDrafts(operation, child, copies, depth + 1)
    if (data === child) return
    if (result === value) result = shallowCopy(value)
    if (result instanceof Map) result.set(key, data)
    else result[key as string] = data
  }
  if (result instanceof Set) {
    const items = [...(result as Set<unknown>)]
    const data = items.map((item) => withoutDrafts(operation, item, copies, depth + 1))
    if (data.some((item, index) => !Object.is(item, items[index]))) return new Set(data) as never
  } else forEachField(result, visit)
  return result as T
}

/** A draft's data as it is now, which later writes to the draft leave alone. Any other value is given back. */
export const plain = <T>(operation: string, value: T): T =>
  isDraft(value) ? withoutDrafts(operation, value, (data) => !Object.isFrozen(data)) : value

/** A copy that shares no data with the value, and is not frozen. */
export const deepCopy = <T>(operation: string, value: T): T =>
  withoutDrafts(operation, value, () => true)
