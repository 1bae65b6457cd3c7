import { readFileSync } from 'node:fs'
import { dataFile } from './dataset'

/** The codes of the airports whose code, name or city has a word that starts with these letters. */
export function airportsMatching(letters: string): Set<string> {
  const pattern = new RegExp(`\\b${letters}`, 'i')
  const [, ...lines] = readFileSync(dataFile('airports.csv'), 'utf8').trim().split('\n')
  // After the city come the state, the country and two coordinates.
  const airports = lines.map((line) => line.replaceAll("'", '').split(',').slice(0, -4))
  return new Set(airports.filter((fields) => pattern.test(fields.join())).map(([code]) => code))
}
