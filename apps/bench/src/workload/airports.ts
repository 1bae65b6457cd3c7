import { readFileSync } from 'node:fs'
import { dataFile } from './dataset'

export type Airport = { code: string; name: string }

/** The lines of the file, each without its last four fields: the state, country and coordinates. */
function readAirports(): string[][] {
  const [, ...lines] = readFileSync(dataFile('airports.csv'), 'utf8').trim().split('\n')
  return lines.map((line) => line.replaceAll("'", '').split(',').slice(0, -4))
}

/** Every airport, as new objects. */
export const airports = (): Airport[] => readAirports().map(([code, name]) => ({ code, name }))

/** The codes of the airports whose code, name or city has a word that starts with these letters. */
export function airportsMatching(letters: string): Set<string> {
  const pattern = new RegExp(`\\b${letters}`, 'i')
  return new Set(
    readAirports()
      .filter((fields) => pattern.test(fields.join()))
      .map(([code]) => code),
  )
}
