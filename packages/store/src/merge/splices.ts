/** For each item of `list`, its index in `other`, or -1. The indexes rise, and are matched from the back. */
function placesIn(other: readonly unknown[], list: readonly unknown[]): number[] {
  const indexes = new Map<unknown, number[]>()
  other.forEach((item, index) => indexes.get(item)?.push(index) ?? indexes.set(item, [index]))
  const places = new Array<number>(list.length)
  for (let i = list.length - 1, end = other.length; i >= 0; i--) {
    const candidates = indexes.get(list[i]) ?? []
    while (candidates.at(-1)! >= end) candidates.pop()
    places[i] = candidates.length ? (end = candidates.pop()!) : -1
  }
  return places
}

/**
 * Makes in `ours` a change that only adds items, only removes some, or only replaces some. It gives
 * nothing for any other change, or if `ours` has other items where one that is to go should be.
 */
export function respliced(
  ours: unknown[],
  before: unknown[],
  after: unknown[],
): unknown[] | undefined {
  const growth = after.length - before.length
  const kept = growth > 0 ? placesIn(after, before) : growth ? placesIn(before, after) : []
  if (kept.includes(-1)) return undefined
  const stays = new Set(kept)
  const places = [...placesIn(ours, before), ours.length]
  /** What takes the place of each item of ours, and what comes after the last. */
  const runs = [...ours.map((item) => [item]), []]
  const added = runs.map((): unknown[][] => [])
  // Items that were added side by side may stand in another order in ours.
  const matched = new Set(places)
  const strays = new Map(ours.flatMap((item, place) => (matched.has(place) ? [] : [[item, place]])))
  let gap = 0
  let missed = false
  for (const [index, place] of places.entries()) {
    const goes =
      index < before.length &&
      (growth ? growth < 0 && !stays.has(index) : !Object.is(before[index], after[index]))
    if (growth > 0)
      added[place < 0 ? gap : place].push(after.slice(index && kept[index - 1] + 1, kept[index]))
    const found = place < 0 ? strays.get(before[index]) : place
    if (goes && found === undefined) missed = true
    else if (goes) runs[found!] = growth ? [] : [after[index]]
    if (place < 0) continue
    if (missed && place > gap) return undefined
    gap = place + 1
    missed = false
  }
  return runs.flatMap((run, place) => [...added[place].flat(), ...run])
}
