import { Match, sameData } from '@segstore/store'
import { hasFields, ownField } from './fields'
import { isCollection } from './tree'

/** `theirs`, rebuilt from the equal pieces of `ours`, so that unchanged fields and elements keep their objects. */
export function keepEqual(ours: unknown, theirs: unknown): unknown {
  if (sameData(ours, theirs)) return ours
  if (hasFields(ours) && hasFields(theirs)) {
    return Object.fromEntries(
      Object.entries(theirs).map(([name, it]) => [name, keepEqual(ownField(ours, name), it)]),
    )
  }
  if (!isCollection(ours) || !isCollection(theirs)) return theirs
  if (theirs instanceof Map) {
    if (!(ours instanceof Map)) return theirs
    return new Map(Array.from(theirs, ([key, it]) => [key, keepEqual(ours.get(key), it)]))
  }
  const [olds, news] = [[...ours], [...theirs]]
  const { from } = new Match(olds, news)
  const kept = news.map((it, index) => keepEqual(olds[from[index]], it))
  return theirs instanceof Set ? new Set(kept) : kept
}
