import { commonLength, compareLevels, levelsBetween, ROOM, type Levels } from './levels'
import { ancestorAt, commonAncestor, depthOf, Prefix, PREFIX_LENGTH } from './prefix'

/** A row's position: its `Levels`, in which a `Prefix` stands for all but the last few. */
export type Place = (Prefix | Levels[number])[]

export const prefixOf = (place: Place | undefined): Prefix | undefined =>
  place?.[0] instanceof Prefix ? place[0] : undefined

/** Whether a place ends so far out that only a faulty program can have made it. */
export const isFarOut = (place: Place): boolean => Math.abs(place.at(-1) as number) > ROOM

/** The place with these levels after a prefix. */
export function placeFrom(prefix: Prefix | undefined, levels: Levels): Place {
  let at = 0
  for (; levels.length - at > PREFIX_LENGTH; at += PREFIX_LENGTH)
    prefix = new Prefix(prefix, levels.slice(at, at + PREFIX_LENGTH))
  return prefix ? [prefix, ...levels.slice(at)] : levels
}

/** A place's levels after its prefix `common`. Levels beyond the prefix at the depth `until` are left out. */
function levelsAfter(common: Prefix | undefined, place: Place, until = Infinity): Levels {
  const own = prefixOf(place)
  if (!own) return place as Levels
  const pieces = own.depth > until ? [] : [place.slice(1) as Levels]
  for (let it = ancestorAt(own, until); it && it.depth > depthOf(common); it = it.parent)
    pieces.push(it.levels)
  return pieces.reverse().flat()
}

export function comparePlaces(a: Place, b: Place): number {
  // Levels are compared by `===`, so a prefix that both places begin with is skipped like any other level.
  if (prefixOf(a) === prefixOf(b)) return compareLevels(a as Levels, b as Levels)
  const common = commonAncestor(prefixOf(a), prefixOf(b))
  // Two more prefixes have more levels than the rest of a place without a further prefix, even with a row's name.
  const until = depthOf(common) + 2
  return compareLevels(levelsAfter(common, a, until), levelsAfter(common, b, until))
}

/**
 * Makes `count` ascending places, as a function of the index. `low` and `high` must end with the names of their rows.
 */
export function placesBetween(
  low: Place | undefined,
  high: Place | undefined,
  count: number,
): (index: number) => Place {
  const common = commonAncestor(prefixOf(low), prefixOf(high))
  const [from, to] = [low, high].map((bound) => bound && levelsAfter(common, bound))
  const levels = levelsBetween(from, to, count)
  const shared = placeFrom(common, levels(0)).slice(0, -1)
  return (index) => [...shared, levels(index).at(-1)!]
}

function startsWith(place: Place, start: Place): boolean {
  const common = commonAncestor(prefixOf(place), prefixOf(start))
  const levels = levelsAfter(common, start)
  return commonLength(levels, levelsAfter(common, place)) === levels.length
}

/**
 * The place for a row that gets another name. Each argument ends with its row's name. The row keeps its
 * place, unless its name is what orders it against a neighbour.
 */
export function placeForRenamed(
  low: Place | undefined,
  own: Place,
  high: Place | undefined,
): Place {
  const place = own.slice(0, -1)
  const ties = [low, high].some((other) => other && startsWith(other, place))
  return ties ? placesBetween(own, high, 1)(0) : place
}
