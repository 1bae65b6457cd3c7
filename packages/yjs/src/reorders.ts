import { bisect, type Delta, type Version } from '@segstore/seglist'
import { comparePlaces, type Place } from './places/place'
import type { SharedPart } from './shared-part'

/**
 * If this change exactly undoes one of the part's latest reorders, the places from before that reorder. The
 * undo of a sort or a swap may list other rows as moved than the reorder did. Without this search, both sets
 * of rows would get new places.
 */
export function placesOfUndo(
  shared: SharedPart,
  { news }: Delta<unknown>,
  after: Version<unknown>,
): Place[] | undefined {
  const moved = news.filter(({ stays }) => !stays)
  if (moved.some(({ from }) => from < 0)) return undefined
  const indexes = moved.map(({ to }) => to)
  return shared.maps.former.places.reorders.findLast(
    (places) => places.length === moved.length && givesOrder(shared, places, indexes, after),
  )
}

/**
 * Whether a list is in order once some rows have these places. The list is already in order, except for the
 * `moved` rows.
 */
function givesOrder(
  shared: SharedPart,
  places: Place[],
  moved: number[],
  after: Version<unknown>,
): boolean {
  const former = new Map(places.map((place) => [place.at(-1), place]))
  const placeAt = (index: number): Place => {
    const { item } = after.at(index)
    return former.get(shared.nameOf(item)) ?? shared.placeOf(item)!
  }
  const isInOrder = (index: number): boolean =>
    (index === 0 || comparePlaces(placeAt(index - 1), placeAt(index)) < 0) &&
    (index === after.size - 1 || comparePlaces(placeAt(index), placeAt(index + 1)) < 0)
  const isFound = (place: Place): boolean => {
    const index = bisect(0, after.size, (at) => comparePlaces(placeAt(at), place) < 0)
    return index < after.size && placeAt(index) === place && isInOrder(index)
  }
  return moved.every(isInOrder) && places.every(isFound)
}
