import { longestRise } from '@segstore/seglist'
import { isObject, sameData } from '../data/data'
import { linkLineage, Match, repeatsIn } from './match'

type List = readonly unknown[]
type Merge = (ours: unknown, before: unknown, after: unknown) => unknown

/**
 * Applies to `ours` the removals, insertions, moves and edits that led from `before` to `after`. An edit
 * follows its element, and an element that both sides added counts once. `merge` merges one element. Without
 * `indexed`, as for a Set, positions are ignored.
 */
export function mergeArray(
  ours: List,
  before: List,
  after: List,
  merge: Merge,
  indexed: boolean,
): unknown[] {
  if (sameData(ours, after)) return [...ours]
  const [mine, theirs] = [ours, after].map((list) => {
    const match = new Match(before, list)
    return indexed ? match.withEdits() : match
  })
  // If an element is only guessed to be an edit of one that `ours` lacks, it counts as new. Example: tags [1]
  // with a pending 2 are refetched as [1, 3], and the 3 must stay when the 2 is taken back.
  const origins = theirs.from.map((old) => (theirs.guessed.has(old) && mine.to[old] < 0 ? -1 : old))
  const places = placesInOurs(ours, after, mine, origins)

  const elementAt = (index: number): unknown => {
    if (origins[index] < 0) return after[index]
    const element = merge(ours[places[index]], before[origins[index]], after[index])
    if (element !== after[index]) linkLineage(after[index], element)
    return element
  }
  const staying = stayersOf(origins, places)
  const taken = new Set(places)

  // Each element that `after` added or moved goes before the next element that stays, or else last.
  const runs = new Map<number, unknown[]>()
  let run: unknown[] = []
  after.forEach((_, index) => {
    if (origins[index] >= 0 && places[index] < 0) return
    run.push(elementAt(index))
    if (!staying.has(index)) return
    runs.set(places[index], run)
    run = []
  })
  const merged = ours
    .flatMap(
      (it, place) => runs.get(place) ?? (mine.from[place] < 0 && !taken.has(place) ? [it] : []),
    )
    .concat(run)
  return indexed && areCells([before, ours, after], merged)
    ? ours.map((cell, i) => merge(cell, before[i], after[i]))
    : merged
}

/**
 * Whether three arrays of one length are a tuple, whose elements are identified by index. They are if values
 * repeat, as in ['', 'x', ''], or if [x, y] would not come out of the merge as two numbers.
 */
function areCells(lists: [before: List, ours: List, after: List], merged: List): boolean {
  const [before] = lists
  if (lists.some((list) => list.length !== before.length || list.some(isObject))) return false
  return (
    lists.some((list) => repeatsIn(list).length) ||
    (merged.length !== before.length && !before.some((it) => typeof it === 'string'))
  )
}

/** For each element of `after`, its index in `ours`, or -1. */
function placesInOurs(ours: List, after: List, mine: Match, origins: readonly number[]): number[] {
  const added = (from: readonly number[]): number[] => from.flatMap((old, i) => (old < 0 ? i : []))
  const [ourNew, theirNew] = [added(mine.from), added(origins)]
  const twins = new Match(
    theirNew.map((index) => after[index]),
    ourNew.map((index) => ours[index]),
  ).withLineage()
  const places = origins.map((old) => mine.to[old] ?? -1)
  theirNew.forEach((index, i) => (places[index] = ourNew[twins.to[i]] ?? -1))
  return places
}

/** The indexes in `after` of the elements that the change did not move. Those keep their place in `ours`. */
function stayersOf(origins: readonly number[], places: readonly number[]): Set<number> {
  const unmoved = longestRise(origins.map((old, index) => (places[index] < 0 ? -1 : old)))
  const staying = new Set(unmoved)
  // An element that both sides added stays too, if both put it between the same two elements.
  let next = 0
  let low = -1
  places.forEach((place, index) => {
    if (index === unmoved[next]) next++
    else if (origins[index] >= 0 || place <= low || place > places[unmoved[next]]) return
    staying.add(index)
    low = place
  })
  return staying
}
