import type { Flight } from '../workload/flights'
import { Greatest } from '../workload/greatest'
import { WIDTH, type Display, type WritableDashboard } from './dashboard'

function pass(rows: Flight[], from: number, display: Display): void {
  const to = from + WIDTH
  // A counter in an object takes one lookup a row, where a number would take a get and a set.
  const counters = new Map<string, { count: number }>()
  const longest = new Greatest<number, Flight>(-1)
  let least = -1
  let count = 0
  for (let i = 0; i < rows.length; i++) {
    const f = rows[i]
    if (f.delay < from || f.delay >= to) continue
    count++
    const counter = counters.get(f.origin)
    if (counter) counter.count++
    else counters.set(f.origin, { count: 1 })
    if (f.distance > least) least = longest.add(f.distance, f)
  }
  display.count = count
  display.byOrigin = new Map(Array.from(counters, ([origin, { count }]) => [origin, count]))
  display.longest = longest.toArray()
}

export function open(rows: Flight[], display: Display): WritableDashboard {
  let from = 0
  pass(rows, from, display)
  return {
    moveTo: (start) => pass(rows, (from = start), display),
    replace(changed) {
      for (const flight of changed) rows[flight.id - 1] = flight
      pass(rows, from, display)
    },
  }
}
