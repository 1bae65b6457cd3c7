import type { Node } from '@segstore/seglist'
import { isData, isObject, WalkMemo } from '@segstore/store'
import { dateText, opaqueLabel } from '../preview'

type Matcher = (value: unknown) => boolean

/**
 * Returns a test of whether a value, or any value inside it, contains `word`. With `isExact`, the text must equal
 * `word`.
 */
function containing(word: string, isExact = false): Matcher {
  // Converting numbers and Dates to text is most of the cost, and most words cannot occur in such text.
  const numeric = /^[\d.e+-]+$/.test(word) || '-infinity nan'.includes(word)
  const dateLike = /^[\d.:tz+-]+$/.test(word)
  const searched = new WalkMemo()
  const test: Matcher = (value) => {
    if (typeof value === 'number' && !numeric) return false
    if (!isObject(value)) {
      const text = String(value).toLowerCase()
      return isExact ? text === word : text.includes(word)
    }
    const label = opaqueLabel(value)
    if (label) return test(label)
    if (value instanceof Date) return dateLike && test(dateText(value))
    const isCollection = value instanceof Map || value instanceof Set
    // Only plain data is searched. The store guarantees that plain data has no cycles, but other objects may have.
    if (!isData(value)) return false
    return searched.once([value], () =>
      (isCollection ? [...(value as Iterable<unknown>)] : Object.values(value)).some(test),
    )
  }
  return test
}

/** A term's text in lower case. A quote that is not closed yet runs to the end. */
const unquoted = (text: string): string => text.replace(/^"([^"]*)"?$/, '$1').toLowerCase()

function termMatcher(term: string): Matcher {
  const anywhere = containing(unquoted(term))
  const [, field, sign, word] = /^([^:="]+)([:=])(.*)$/.exec(term) ?? []
  if (!field) return anywhere
  const inField = containing(unquoted(word), sign === '=')
  const lower = field.toLowerCase()
  return (row) => {
    if (!isObject(row) || opaqueLabel(row)) return anywhere(row)
    const name = Object.hasOwn(row, field)
      ? field
      : Object.keys(row).find((key) => key.toLowerCase() === lower)
    return name === undefined ? anywhere(row) : inField(row[name])
  }
}

/** Tests whether a row has every term of a query. Spaces part the terms, except between quotes. */
export function matcherOf(query: string): Matcher {
  const tests = (query.match(/(?:[^\s:="]+[:=])?"[^"]*"?|\S+/g) ?? []).map(termMatcher)
  return (row) => tests.every((test) => test(row))
}

/**
 * Finds the rows that have every word of a query. Results are cached by tree node. So a search can pause and
 * resume, and after a commit only new segments are read.
 */
export class Search {
  private readonly matches: Matcher
  private readonly hits = new WeakMap<Node<unknown>, number[]>()
  /** The number of matches in each node whose search is complete. */
  private readonly counts = new WeakMap<Node<unknown>, number>()

  constructor(query: string) {
    this.matches = matcherOf(query)
  }

  /** Searches until `isUsedUp` says that the time slice is over. Returns whether the search is complete. */
  advance(node: Node<unknown>, isUsedUp: () => boolean): boolean {
    if (this.counts.has(node)) return true
    if (!node.children) {
      if (isUsedUp()) return false
      const hits: number[] = []
      node.items.forEach((row, index) => this.matches(row) && hits.push(index))
      this.hits.set(node, hits)
    } else if (!node.children.every((child) => this.advance(child, isUsedUp))) return false
    this.counts.set(node, this.count(node))
    return true
  }

  /** How many matches it has found so far. */
  count(node: Node<unknown>): number {
    return (
      this.counts.get(node) ??
      this.hits.get(node)?.length ??
      node.children?.reduce((sum, child) => sum + this.count(child), 0) ??
      0
    )
  }

  /** The index in the list of a match, which must be below `count`. */
  indexOf(node: Node<unknown>, match: number): number {
    let start = 0
    for (const child of node.children ?? []) {
      const count = this.count(child)
      if (match < count) return start + this.indexOf(child, match)
      match -= count
      start += child.size
    }
    return this.hits.get(node)![match]
  }
}
