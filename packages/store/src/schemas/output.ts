import { shallowCopy } from '@segstore/iterable'
import { fieldOf, isData, isObject, sameData, sameKind, type Data } from '../data/data'
import { isOpaque } from '../data/opaque'
import { WalkMemo } from '../data/walk-memo'
import { sourcesOf } from './element-sources'

/**
 * Called for a field that the schema dropped from an object to which it added another field. The field may
 * have been renamed.
 */
export type OnLeftOut = (input: Data, name: string) => void

const merges = /* @__PURE__ */ new WalkMemo()

/**
 * Lays a schema's output over its input, and returns what to store.
 *
 * - Fields that the output leaves out are kept.
 * - Every object that the schema did not change keeps its identity, so an unchanged input is returned itself.
 * - A text or number that `existing` has in the same place is kept, unless the schema gives it another type.
 */
export function mergeOutput(
  input: unknown,
  output: unknown,
  existing?: unknown,
  onLeftOut?: OnLeftOut,
): unknown {
  if (Object.is(input, output)) return input
  if (!isObject(input) || !isObject(output))
    return typeof input === typeof output && !isObject(input) && input === existing
      ? existing
      : output
  if (isOpaque(input)) return input
  if (!isData(output)) return isCopyOf(input, output) ? input : output

  const merge: Merge = (part, outputPart, key) =>
    mergeOutput(part, outputPart, fieldOf(existing, key), onLeftOut)
  return merges.once([output, input, existing], () => {
    if (Symbol.iterator in output)
      return sameKind(input, output) ? mergeList(input, output, merge) : output
    return Symbol.iterator in input ? output : mergeFields(input, output, merge, onLeftOut)
  })
}

type Merge = (input: unknown, output: unknown, key: unknown) => unknown

function mergeList(input: Data, output: Data, merge: Merge): unknown {
  if (Array.isArray(output)) return mergeElements(input as never, output, merge)
  // A Map is a list of [key, value].
  const [given, made] = [input, output].map((list) => [...(list as unknown as Set<unknown>)])
  const merged = mergeElements(given, made, merge)
  if (merged === given) return input
  return output instanceof Map ? new Map(merged as [unknown, unknown][]) : new Set(merged)
}

function mergeElements(input: unknown[], output: unknown[], merge: Merge): unknown[] {
  const merged = sourcesOf(input, output).map((source, index) =>
    merge(input[source], output[index], source),
  )
  const isSame = merged.length === input.length && merged.every((it, i) => Object.is(it, input[i]))
  return isSame ? input : merged
}

function mergeFields(input: Data, output: Data, merge: Merge, onLeftOut?: OnLeftOut): Data {
  let merged = input
  let hasAdded = false
  for (const name in output) {
    const given = input[name]
    if (Object.is(given, output[name])) continue
    const field = merge(given, output[name], name)
    if (Object.is(field, given)) continue
    // A copy of an instance would lack its private fields, so it becomes the plain object that the schema made.
    if (merged === input)
      merged = isData(input) ? shallowCopy(input) : { ...output, ...(input as Data) }
    Object.defineProperty(merged, name, { value: field, ...ORDINARY })
    hasAdded ||= given === undefined
  }
  if (hasAdded && onLeftOut && isData(input))
    for (const name of Object.keys(input)) if (!Object.hasOwn(output, name)) onLeftOut(input, name)
  return merged
}

/** An assignment to `__proto__` would make no field. */
export const ORDINARY = { writable: true, enumerable: true, configurable: true }

/** Whether a schema has made an instance again with the same content, as `new URL(url)` does. */
function isCopyOf(input: Data, output: Data): boolean {
  if (!sameKind(input, output)) return false
  if (sameData(input, output)) return true
  try {
    return sameData(contentOf(input), contentOf(output))
  } catch {
    // ArkType clones an instance without its private fields, and then `toJSON` throws.
    return true
  }
}

const contentOf = (instance: Data): unknown =>
  (instance as { toJSON?(): unknown }).toJSON?.() ?? { ...instance }
