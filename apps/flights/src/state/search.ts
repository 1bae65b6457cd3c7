import { combine, type LiveViewMut } from 'segstore'
import type { Flight } from '../data/flights'
import { session } from './session'

type Codes = ReadonlySet<string> | null

const wordsOf = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu) ?? []

const index = session.airports.mapped(({ code, name, city }) => ({
  code,
  words: wordsOf(`${code} ${name} ${city}`),
}))

const sameCodes = (a: Codes, b: Codes) =>
  a && b ? a.size === b.size && [...a].every((code) => b.has(code)) : a === b

/**
 * The airports in which each typed word starts some word, or `null` while nothing is typed. A
 * keystroke that finds the same airports changes nothing, and so costs no pass over the flights.
 */
export const matchingCodes = combine([session.search, index], (search, airports): Codes => {
  const typed = wordsOf(search)
  if (typed.length === 0) return null
  const matches = airports.filtered(({ words }) =>
    typed.every((start) => words.some((word) => word.startsWith(start))),
  )
  return new Set(matches.mapped(({ code }) => code))
}).select((codes) => codes, sameCodes)

/** Keeps the flights from or to a matching airport. */
export function searched(view: LiveViewMut<Flight>): LiveViewMut<Flight> {
  return matchingCodes.switchView((codes) =>
    codes ? view.filteredMut((f) => codes.has(f.origin) || codes.has(f.destination)) : view,
  )
}
