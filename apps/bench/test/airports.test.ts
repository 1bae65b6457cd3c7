import { csvParse } from 'd3-dsv'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { indexAirport, parseRoute } from '../../flights/src/data/routes'
import { airportsMatching } from '../src/workload/airports'
import { dataFile } from '../src/workload/dataset'

const airports = csvParse(readFileSync(dataFile('airports.csv'), 'utf8')).map(
  ({ iata, name, city }) => indexAirport({ code: iata, name, city }),
)

it.each(['lax', 'den', 'atl', 'bos', 'san'])(
  'expects the airports that the flight board finds, at each keystroke of %s',
  (word) => {
    for (const letters of [word.slice(0, 1), word.slice(0, 2), word])
      expect([...airportsMatching(letters)]).toEqual(parseRoute(letters, airports).from)
  },
)
