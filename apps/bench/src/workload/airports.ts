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

/**
 * The codes of the airports that the flight board finds for one word. An airport's code finds that airport alone.
 * Other letters find each airport whose code, name or city has a word that starts with them.
 */
export function airportsMatching(letters: string): Set<string> {
  const all = readAirports()
  const code = letters.toUpperCase()
  if (all.some((fields) => fields[0] === code)) return new Set([code])
  const pattern = new RegExp(`\\b${letters}`, 'i')
  return new Set(all.filter((fields) => pattern.test(fields.join())).map(([code]) => code))
}
