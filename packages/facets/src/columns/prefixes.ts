import type { Dictionary } from './dictionary'

const NONE: readonly number[] = []
const MAX_RECENT = 64

/** A number for the first two characters of a word. */
const pairOf = (word: string): number => word.charCodeAt(0) | (word.charCodeAt(1) << 16)

function addTo(lists: Map<number, number[]>, key: number, code: number): void {
  const list = lists.get(key)
  if (list) list.push(code)
  else lists.set(key, [code])
}

/**
 * A prefix index of a dictionary's words, by their first one and two characters. Unlike a sorted index,
 * it adds a word in O(1).
 */
export class Prefixes {
  readonly #byInitial = new Map<number, number[]>()
  readonly #byPair = new Map<number, number[]>()
  /** The last answers. A keystroke asks again for the query's other words, and for one more letter or one fewer. */
  readonly #recent = new Map<string, readonly number[]>()
  #size = 1

  constructor(readonly dictionary: Dictionary) {}

  /** Indexes the words that the dictionary has gained. */
  update(): void {
    const words = this.dictionary.keys as string[]
    if (this.#size < words.length) this.#recent.clear()
    for (; this.#size < words.length; this.#size++) {
      const word = words[this.#size]
      addTo(this.#byInitial, word.charCodeAt(0), this.#size)
      if (word.length > 1) addTo(this.#byPair, pairOf(word), this.#size)
    }
  }

  /** The codes of the words that start with a prefix. */
  find(prefix: string): readonly number[] {
    if (prefix.length === 1) return this.#byInitial.get(prefix.charCodeAt(0)) ?? NONE
    if (prefix.length === 2) return this.#byPair.get(pairOf(prefix)) ?? NONE
    const recent = this.#recent
    let codes = recent.get(prefix)
    if (codes) return codes
    const words = this.dictionary.keys as string[]
    const wider = recent.get(prefix.slice(0, -1)) ?? this.#byPair.get(pairOf(prefix)) ?? NONE
    codes = wider.filter((code) => words[code].startsWith(prefix))
    if (recent.size === MAX_RECENT) recent.clear()
    recent.set(prefix, codes)
    return codes
  }
}
