// For the stores that compute a view again on each change. Each selector is one pass, with no sort.
import type { Flight } from '../workload/flights'
import { LATE, TOP } from '../workload/screen'

export function selectBoard(flights: readonly Flight[]): { board: Flight[]; count: number } {
  const board: Flight[] = []
  let count = 0
  for (let i = flights.length - 1; i >= 0; i--) {
    if (flights[i].delay > LATE && count++ < TOP) board.push(flights[i])
  }
  return { board, count }
}

export function selectWorst(flights: readonly Flight[]): Flight[] {
  const worst: Flight[] = []
  for (const flight of flights) {
    if (worst.length === TOP && flight.delay <= worst[TOP - 1].delay) continue
    let i = Math.min(worst.length, TOP - 1)
    for (; i > 0 && worst[i - 1].delay < flight.delay; i--) worst[i] = worst[i - 1]
    worst[i] = flight
  }
  return worst
}

export function selectTotals(flights: readonly Flight[]): Map<string, number> {
  const totals = new Map<string, number>()
  for (const { origin, delay } of flights) totals.set(origin, (totals.get(origin) ?? 0) + delay)
  return totals
}

export function sameRows(a: readonly Flight[], b: readonly Flight[]): boolean {
  return a.length === b.length && a.every((flight, i) => flight === b[i])
}

export function indexById(flights: readonly Flight[]): Map<number, number> {
  const indexes = new Map<number, number>()
  flights.forEach(({ id }, index) => indexes.set(id, index))
  return indexes
}
