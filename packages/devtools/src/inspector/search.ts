import type { Node } from '@segstore/seglist'
import { isData, isObject, WalkMemo } from '@segstore/store'
import { dateText, opaqueLabel } from '../preview'

type Matcher = (value: unknown) => boolean

/** Tests whether a value, or any value inside it, shows this word: among other text, or alone if `isExact`. */
function containing(word: string, isExact = false): Matcher {
  // Writing out numbers and Dates is most of the cost, and most words could not be in one.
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
    // The store keeps cycles out of data, but does not look into other objects.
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
 * Finds the rows that have every word of a query. It keeps its results per node, so it can stop and
 * go on, and after a commit it reads only the segments that are new.
 */
export class Search {
  private readonly matches: Matcher
  private readonly hits = new WeakMap<Node<unknown>, number[]>()
  /** The nodes that are searched to the end. */
  private readonly counts = new WeakMap<Node<unknown>, number>()

  constructor(query: string) {
    this.matches = matcherOf(query)
  }

  /** Searches on until `isDue`, and tells whether it has finished. */
  advance(node: Node<unknown>, isDue: () => boolean): boolean {
    if (this.counts.has(node)) return true
    if (!node.children) {
      if (isDue()) return false
      const hits: number[] = []
      node.items.forEach((row, index) => this.matches(row) && hits.push(index))
      this.hits.set(node, hits)
    } else if (!node.children.every((child) => this.advance(child, isDue))) return false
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
