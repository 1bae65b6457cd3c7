import { expect, it } from 'vitest'
import type { Flight } from './flights'
import { covers, isOn } from './routes'

const codes = ['A', 'B', 'C']
const flights = codes.flatMap((origin) =>
  codes.map((destination) => ({ origin, destination }) as Flight),
)
const ends = [null, [], ['A'], ['B'], ['A', 'B']]
const routes = ends.flatMap((from) =>
  ends.flatMap((to) => [true, false].map((bothWays) => ({ from, to, bothWays }))),
)

it('says that a route covers another only if it has all of its flights', () => {
  for (const wide of routes) {
    const covered = routes.filter((narrow) => covers(wide, narrow))
    expect(covered).toContain(wide)
    for (const narrow of covered) expect(flights.filter(isOn(narrow)).every(isOn(wide))).toBe(true)
  }
})

it('knows that a further letter narrows a search', () => {
  const search = (...from: string[]) => ({ from, to: null, bothWays: true })
  expect([covers(search('A', 'B'), search('B')), covers(search('B'), search('A', 'B'))]).toEqual([
    true,
    false,
  ])
})
