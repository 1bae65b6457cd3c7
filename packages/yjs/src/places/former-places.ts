import { comparePlaces, placesBetween, type Place } from './place'

/** How many of a row's former places are kept: the first, and the latest. */
const KEPT = 32

/**
 * The places that rows had before this peer moved or removed them. A row that returns between the same
 * neighbours gets exactly its former place, so all peers can tell that the move was undone.
 */
export class FormerPlaces {
  private readonly places = new Map<string, Place[]>()
  /** For each of the latest commits that moved rows, the places that the rows left. */
  readonly reorders: Place[][] = []

  addReorder(places: Place[]): void {
    if (places.length && this.reorders.push(places) > KEPT) this.reorders.shift()
  }

  /** Records that a row leaves a place. The place must end with the row's name. */
  add(place: Place): void {
    const row = place.at(-1) as string
    const places = this.places.get(row)?.filter((it) => comparePlaces(it, place)) ?? []
    if (places.length === KEPT) places.splice(1, 1)
    this.places.set(row, [...places, place])
  }

  /** Places for a run of rows, without the rows' names. `low` and `high` must end with the names of their rows. */
  between(low: Place | undefined, high: Place | undefined, rows: readonly string[]): Place[] {
    const former: Place[] = []
    for (const row of rows) {
      const last = former.at(-1) ?? low
      const fits = (it: Place): boolean =>
        (!last || comparePlaces(last, it) < 0) && (!high || comparePlaces(it, high) < 0)
      const place = this.places.get(row)?.findLast(fits)
      if (!place) break
      former.push(place)
    }
    if (former.length === rows.length) return former.map((place) => place.slice(0, -1))
    const place = placesBetween(low, high, rows.length)
    return rows.map((_, index) => place(index))
  }
}
