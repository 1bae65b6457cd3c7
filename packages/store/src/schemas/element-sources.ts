import { fieldOf, isData, isObject } from '../data/data'
import { pushTo } from '../data/push-to'

/** Objects inside an element tell it apart down to this depth. */
const MAX_DEPTH = 2

/**
 * For each element of an array that a schema has made, the index of the input element that it was made from,
 * or -1. A schema may sort or filter an array, and an element must not get the left-out fields of another.
 */
export function sourcesOf(input: readonly unknown[], output: readonly unknown[]): number[] {
  if (input.length === output.length && output.every((it, index) => couldGive(input[index], it)))
    return output.map((_, index) => index)
  const sources = output.map(() => -1)
  const free = new Set(input.keys())
  const model = output.find(isData) ?? {}
  const names = Object.keys(model)
  // Match by all fields first, which is surest. Then match by single fields, in case the schema added or
  // changed others.
  for (const some of [names, ...names.map((name) => [name])]) {
    const signatureOf = (element: unknown): string =>
      JSON.stringify(some.map((name) => textOf(fieldOf(element, name), model[name])))
    const bySignature = new Map<string, number[]>()
    for (const index of [...free].reverse()) pushTo(bySignature, signatureOf(input[index]), index)
    output.forEach((element, index) => {
      const candidates =
        sources[index] < 0 && isData(element) ? bySignature.get(signatureOf(element)) : undefined
      if (candidates?.length && (some === names || candidates.length === 1))
        free.delete((sources[index] = candidates.pop()!))
    })
  }
  const rest = input.length === output.length ? [...free].reverse() : []
  return sources.map((source) => (source < 0 ? (rest.pop() ?? -1) : source))
}

function couldGive(given: unknown, made: unknown): boolean {
  if (!isData(made) || !isObject(given) || given === made) return true
  return Object.entries(made).every(
    ([name, field]) =>
      !(name in given) ||
      given[name] === field ||
      textOf(given[name], field) === textOf(field, field),
  )
}

/**
 * A normalized text that is equal for an input value and its usual parsed form. `like` is a parsed value, and
 * gives the type.
 */
function textOf(value: unknown, like: unknown, depth = 0): string {
  if (isData(like)) {
    const names = depth < MAX_DEPTH ? Object.keys(like) : []
    return names.map((name) => textOf(fieldOf(value, name), like[name], depth + 1)).join()
  }
  if (isObject(value) && !(value instanceof Date)) return ''
  if (like instanceof Date)
    return String(+new Date(typeof value === 'bigint' ? NaN : (value as string)))
  if (typeof like === 'number') return String(Number(value))
  return String(value).trim().toLowerCase()
}
