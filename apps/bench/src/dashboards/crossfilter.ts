import crossfilter from 'crossfilter2'
import type { Flight } from '../workload/flights'
import { TOP } from '../workload/screen'
import { WIDTH, type Dashboard, type Display } from './dashboard'

export function open(rows: Flight[], display: Display): Dashboard {
  const flights = crossfilter(rows)
  const delay = flights.dimension((f) => f.delay)
  const distance = flights.dimension((f) => f.distance)
  const origins = flights.dimension((f) => f.origin).group<string, number>()
  const all = flights.groupAll<number>()
  function moveTo(from: number): void {
    delay.filterRange([from, from + WIDTH])
    display.count = all.value()
    display.byOrigin = new Map()
    for (const { key, value } of origins.all()) if (value > 0) display.byOrigin.set(key, value)
    display.longest = distance.top(TOP)
  }
  moveTo(0)
  return { moveTo }
}
