import type { Direction, Live, LiveViewMut, SortKey } from 'segstore'
import type { Flight } from '../data/flights'

export type Column = 'id' | 'date' | 'route' | 'distance' | 'delay'

export interface Sort {
  column: Column
  direction: Direction
}

/** Numbers a code of three letters in alphabetical order, to spare a sort a new string for each flight. */
const rankOf = (code: string) =>
  ((code.charCodeAt(0) & 31) << 10) | ((code.charCodeAt(1) & 31) << 5) | (code.charCodeAt(2) & 31)

const keys: Record<Column, (flight: Flight) => SortKey> = {
  id: (f) => f.id,
  date: (f) => f.date,
  route: (f) => (rankOf(f.origin) << 15) | rankOf(f.destination),
  distance: (f) => f.distance,
  delay: (f) => f.delay,
}

/** Sorts a view as `sort` says. The sort is lazy: the rows at either end cost one pass. */
export function sorted(view: LiveViewMut<Flight>, sort: Live<Sort | null>): LiveViewMut<Flight> {
  const byColumn = view.sortedByMut(
    sort.select((sort) => keys[sort?.column ?? 'id']),
    sort.select((sort) => sort?.direction ?? 'asc'),
  )
  return sort.switchView((sort) => (sort ? byColumn : view))
}

/** A column's header goes from ascending to descending, and then back to the view's own order. */
export function nextSort(sort: Sort | null, column: Column): Sort | null {
  if (sort?.column !== column) return { column, direction: 'asc' }
  return sort.direction === 'asc' ? { column, direction: 'desc' } : null
}
