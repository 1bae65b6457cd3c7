import { Prefixes } from '../columns/prefixes'
import type { Matches } from '../table/matches'
import type { Positions } from '../table/positions'
import { forEachWord, isUnspaced, typedWords, type Spellings } from '../text/words'
import { callFor } from '../user-call'
import { ListFilter, memoByCode } from './list-filter'

/** The distinct words that were typed, longest first, as those leave the fewest rows. There is at least one. */
export type Query = readonly Spellings[]

export function checkQuery(operation: string, typed: unknown): Query | undefined {
  const words = new Map(typedWords(operation, typed).map((it) => [it.join(), it]))
  return words.size ? [...words.values()].sort((a, b) => b[0].length - a[0].length) : undefined
}

// How a typed word fits a word of a text.
const NOT = 0
const PARTLY = 1
const WHOLLY = 2

/** Only this many words of a query cache their verdicts, as each cache takes a byte for every known word. */
const REMEMBERED = 8

/** Passes a row in whose texts every typed word starts a word or, if it matches `anywhere`, lies in one. */
export class TextFilter extends ListFilter<Query> {
  /** For each typed word, how it fits the word with a code. */
  #fits: ((code: number) => number)[] = []
  #prefixes: Prefixes | undefined

  constructor(
    bit: number,
    operation: string,
    textsOf: (item: never) => unknown,
    private readonly anywhere: boolean,
  ) {
    super(bit, operation, (item, add) =>
      forEachWord(operation, callFor(operation, textsOf, item), add),
    )
  }

  get query(): Query | undefined {
    return this.choice
  }

  override update(positions: Positions): void {
    super.update(positions)
    // Both indexes are built with the column, so that no keystroke waits for them.
    void this.column.postings
    if (this.anywhere) return
    const { dictionary } = this.column
    if (this.#prefixes?.dictionary !== dictionary) this.#prefixes = new Prefixes(dictionary)
    this.#prefixes.update()
  }

  override choose(query: Query | undefined, positions: Positions, matches: Matches): void {
    // A typed space or capital changes no word.
    if (query?.join(' ') !== this.choice?.join(' ')) super.choose(query, positions, matches)
  }

  accepts(position: number): boolean {
    const { starts, codes } = this.column
    const end = starts[position + 1]
    return this.#fits.every((fit) => {
      for (let i = starts[position]; i < end; i++) if (fit(codes.data[i]) !== NOT) return true
      return false
    })
  }

  /** Lower for a better match: by the typed words that fit only partly, and then by the texts where they fit best. */
  rankOf(position: number): number {
    const { starts, codes, texts } = this.column
    let partial = 0
    let lateness = 0
    for (const fit of this.#fits) {
      let best = NOT
      let text = 0
      for (let i = starts[position]; i < starts[position + 1] && best !== WHOLLY; i++) {
        const how = fit(codes.data[i])
        if (how > best) text = texts.data[i]
        best = Math.max(best, how)
      }
      partial += +(best !== WHOLLY)
      lateness += text
    }
    return partial * 2 ** 32 + lateness
  }

  protected conditions(query: Query): (() => readonly number[])[] {
    return query.map((spellings) => () => this.#codesFitting(spellings))
  }

  protected clearCodeCaches(): void {
    const { dictionary } = this.column
    const words = dictionary.keys as string[]
    this.#fits = (this.choice ?? []).map((spellings, nth) => {
      const inside = this.#matchesInside(spellings[0])
      const fit = (code: number): number => {
        const word = words[code]
        if (spellings.includes(word)) return WHOLLY
        for (const typed of spellings)
          if (inside ? word.includes(typed) : word.startsWith(typed)) return PARTLY
        return NOT
      }
      return nth < REMEMBERED
        ? memoByCode(dictionary, () => this.#codesFitting(spellings), fit)
        : fit
    })
  }

  #codesFitting(spellings: Spellings): readonly number[] {
    const find = (typed: string): readonly number[] =>
      this.#matchesInside(typed) ? this.#containing(typed) : this.#prefixes!.find(typed)
    return spellings.map(find).reduce((a, b) => a.concat(b))
  }

  #matchesInside(typed: string): boolean {
    return this.anywhere || isUnspaced(typed)
  }

  #containing(typed: string): number[] {
    const words = this.column.dictionary.keys as string[]
    const codes: number[] = []
    for (let code = 1; code < words.length; code++)
      if (words[code].includes(typed)) codes.push(code)
    return codes
  }
}
