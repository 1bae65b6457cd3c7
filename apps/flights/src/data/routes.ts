import type { Airport } from './airports'
import type { Flight } from './flights'

/** What a search asks for. Each end lists airports' codes, or is `null` for any airport. */
export interface Route {
  from: string[] | null
  to: string[] | null
  bothWays: boolean
}

export interface IndexedAirport {
  code: string
  words: string[]
}

/** An arrow, or the word "to". Alone, "to" is still the start of Toledo. */
const TO = /→|-*>|\sto(?:\s|$)|^to\s/i
const FROM = /(?:^|\s)from\s/i

const wordsOf = (text: string): string[] =>
  text
    .toUpperCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}]+/gu) ?? []

export const indexAirport = ({ code, name, city }: Airport): IndexedAirport => ({
  code,
  words: wordsOf(`${code} ${name} ${city}`),
})

/**
 * Reads a search, or gives `null` for a blank one. "SFO" is from or to that airport, "SFO LAX" is
 * between the two, and "SFO → LAX", "from SFO" and "to LAX" are one way. A name or a city can stand for a code.
 */
export function parseRoute(search: string, airports: IndexedAirport[]): Route | null {
  if (search.trim() === '') return null

  /** The airports in which each typed word starts some word. */
  const matching = (typed: string[]) =>
    airports
      .filter(({ words }) => typed.every((start) => words.some((word) => word.startsWith(start))))
      .map(({ code }) => code)
  const isCode = (word: string) => airports.some(({ code }) => code === word)
  // SAN is San Diego alone, and not every San.
  const end = (typed: string[]) =>
    typed.length === 1 && isCode(typed[0]) ? typed : matching(typed)

  const words = wordsOf(search)
  const nowhere = { from: [], to: null, bothWays: true }
  if (words.length === 0) return nowhere

  if (TO.test(search) || FROM.test(search)) {
    const parts = search.split(FROM).map((part) => part.split(TO).map(wordsOf))
    const [from, to] = [
      parts.flatMap(([before]) => before),
      parts.flatMap(([, ...after]) => after.flat()),
    ].map((typed) => (typed.length > 0 ? end(typed) : null))
    return { from, to, bothWays: false }
  }

  const areTwoCodes = words.length === 2 && words.every(isCode)
  const single = areTwoCodes ? [] : end(words)
  if (single.length > 0) return { from: single, to: null, bothWays: true }

  for (let i = 1; i < words.length; i++) {
    const [from, to] = [end(words.slice(0, i)), end(words.slice(i))]
    if (from.length > 0 && to.length > 0) return { from, to, bothWays: true }
  }
  return nowhere
}

/** A flight's two airports as one key, such as "SFO LAX". */
export const routeOf = (flight: Flight): string => `${flight.origin} ${flight.destination}`

export const airportsOn = (key: string): string[] => key.split(' ')

/** Makes the test of whether a way from one airport to another is on a route. */
export function isOn(route: Route): (airports: readonly string[]) => boolean {
  const [from, to] = [route.from, route.to].map((codes) => codes && new Set(codes))
  const goes = (a: string, b: string) => (!from || from.has(a)) && (!to || to.has(b))
  return ([origin, destination]) =>
    goes(origin, destination) || (route.bothWays && goes(destination, origin))
}
