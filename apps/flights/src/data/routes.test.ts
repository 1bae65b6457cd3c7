import { expect, it } from 'vitest'
import type { Flight } from './flights'
import { airportsOn, indexAirport, isOn, parseRoute, routeOf, type Route } from './routes'

const pairs = ['AB', 'BA', 'AC', 'CA', 'BC']
const on = (route: Route) =>
  pairs.filter(([origin, destination]) =>
    isOn(route)(airportsOn(routeOf({ origin, destination } as Flight))),
  )

it('finds the flights of a route, one way or both', () => {
  expect(on({ from: ['A'], to: ['B'], bothWays: false })).toEqual(['AB'])
  expect(on({ from: ['A'], to: ['B'], bothWays: true })).toEqual(['AB', 'BA'])
})

it('takes a missing end for any airport, and an empty one for none', () => {
  expect(on({ from: null, to: ['C'], bothWays: false })).toEqual(['AC', 'BC'])
  expect(on({ from: ['B'], to: null, bothWays: true })).toEqual(['AB', 'BA', 'BC'])
  expect(on({ from: [], to: null, bothWays: true })).toEqual([])
})

const airports = [
  { code: 'LAX', name: 'Los Angeles International', city: 'Los Angeles' },
  { code: 'SAN', name: 'Lindbergh', city: 'San Diego' },
  { code: 'SFO', name: 'San Francisco International', city: 'San Francisco' },
  { code: 'TOL', name: 'Toledo Express', city: 'Toledo' },
].map(indexAirport)

it.each([
  ['SAN', ['SAN'], null, true],
  ['sa', ['SAN', 'SFO'], null, true],
  ['san f', ['SFO'], null, true],
  ['to', ['TOL'], null, true],
  ['to LAX', null, ['LAX'], false],
  [' To los angeles', null, ['LAX'], false],
  ['from SAN', ['SAN'], null, false],
  ['SFO to', ['SFO'], null, false],
  ['from SFO to LAX', ['SFO'], ['LAX'], false],
  ['to LAX from SFO', ['SFO'], ['LAX'], false],
])('reads the search "%s"', (search, from, to, bothWays) => {
  expect(parseRoute(search, airports)).toEqual({ from, to, bothWays })
})
