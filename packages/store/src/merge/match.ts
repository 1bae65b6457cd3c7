import { longestRise } from '@segstore/seglist'
import { encode } from '../data/codec'
import { comparisons, fieldOf, isData, isObject, sameData, sameKind } from '../data/data'
import { fieldsOf } from '../data/fields'
import { hashOf } from '../data/hash'
import { pushTo } from '../data/push-to'
import { WalkMemo } from '../data/walk-memo'

// Elements of an array have no slots, so they are matched by their content. The surest evidence is tried first.

const ID_FIELDS = ['id', '_id', 'uuid', 'key']
/** Above this many pairs, the elements of one gap are not compared pairwise. */
const MAX_PAIRS = 2500

/** An element's id field, if it has one. Shared documents name elements by this id, so the rule cannot change. */
export function idOf(element: unknown): unknown {
  if (!isData(element)) return undefined
  return ID_FIELDS.map((name) => element[name]).find((id) => id != null && !isObject(id))
}

function digestOf(value: unknown): unknown {
  if (!isData(value)) return encode(value, () => null)
  const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set
  const members: unknown[] = isCollection ? [...value.values()] : Object.entries(value).flat()
  return comparisons.once([value, digestOf], () => hashOf([members.map(digestOf)]))
}

/** A hash of an object's data. */
const contentOf = (element: unknown): number | undefined =>
  isObject(element) ? hashOf([digestOf(element)]) : undefined

/** The texts of an element without an id: a ticked `{ title: 'Pack', done: true }` is still 'Pack'. */
function textsOf(element: unknown): string | undefined {
  if (!isData(element) || idOf(element) !== undefined) return undefined
  const texts = Object.entries(element).filter(([, field]) => typeof field === 'string')
  return texts.length ? JSON.stringify(texts.sort()) : undefined
}

/** For the elements that a write has added, removed or edited: a token that all states of one element share. */
const lineages = new WeakMap<object, object>()

const lineageOf = (element: unknown): object | undefined => lineages.get(element as object)

/** Records that `later` is a later state of `element`. */
export function linkLineage(element: unknown, later: unknown): void {
  const lineage = lineageOf(element) ?? lineageOf(later) ?? {}
  for (const state of [element, later]) if (isData(state)) lineages.set(state, lineage)
}

/**
 * Records the lineage of an array's elements across one write, while the lineage is still evident. If one
 * write removes a and the next adds x, nothing else would show that x is not an edited a.
 */
export function traceElements(
  before: readonly unknown[],
  after: readonly unknown[],
  traceInside: (before: unknown, after: unknown) => unknown,
): void {
  if (!before.some(isObject) && !after.some(isObject)) return
  const { from, to } = new Match(before, after).withEdits()
  for (const old of unmatched(to, 0, to.length)) linkLineage(before[old], undefined)
  after.forEach((element, index) => {
    const earlier = before[from[index]]
    if (earlier === element) return
    linkLineage(earlier, element)
    traceInside(earlier, element)
  })
}

const copiesTraced = /* @__PURE__ */ new WalkMemo()

/**
 * Records which array elements in a server's `copy` are states of elements in `value`, and which are new. An
 * element that matches only by position counts as an edit only if the server had the original in its
 * `earlier` copy.
 */
export function traceCopies(value: unknown, copy: unknown, earlier: unknown): void {
  if (value === copy || !isData(value) || !isData(copy) || value instanceof Set) return
  copiesTraced.once([value, copy, earlier], () => {
    if (!Array.isArray(value) || !Array.isArray(copy)) {
      for (const [key, field] of fieldsOf(value))
        traceCopies(field, fieldOf(copy, key), fieldOf(earlier, key))
      return
    }
    const olds: unknown[] = Array.isArray(earlier) ? earlier : []
    const had = new Match(value, olds).withEdits()
    const { from, guessed } = new Match(value, copy).withEdits()
    from.forEach((old, index) => {
      const isKnown = had.to[old] >= 0 && !had.guessed.has(old)
      if (old >= 0 && !guessed.has(old)) {
        linkLineage(value[old], copy[index])
        traceCopies(value[old], copy[index], olds[had.to[old]])
      } else if (!lineageOf(copy[index])) linkLineage(isKnown ? value[old] : undefined, copy[index])
    })
  })
}

/** Pairs the elements of two arrays that are the same element. */
export class Match {
  /** For each old element, its index among the new ones, or -1. */
  readonly to: number[]
  /** For each new element, its index among the old ones, or -1. */
  readonly from: number[]
  /** The old elements that were matched only because the new one stands in their place. */
  readonly guessed = new Set<number>()

  /** Matches by identity, id and equal data. */
  constructor(
    private readonly olds: readonly unknown[],
    private readonly news: readonly unknown[],
  ) {
    this.to = olds.map(() => -1)
    this.from = news.map(() => -1)
    // Equal elements pair up from both ends first, so that [0, 0] → [5, 0] keeps its second 0.
    const most = Math.min(olds.length, news.length)
    let head = 0
    for (; head < most && Object.is(olds[head], news[head]); head++) this.#pair(head, head)
    for (let back = 1; head + back <= most && Object.is(olds.at(-back), news.at(-back)); back++)
      this.#pair(olds.length - back, news.length - back)
    this.#pairBy((element) => element ?? String(element), Object.is)
    this.#pairBy(idOf)
    this.#pairBy(contentOf, sameData)
  }

  /** Also finds elements that were edited: by their texts, and then by what is left between two others. */
  withEdits(): this {
    const { olds, news, to } = this
    if (!to.includes(-1) || !this.from.includes(-1)) return this
    // A text that several elements share, such as their `type`, tells nothing.
    const repeated = new Set([olds, news].flatMap((list) => repeatsIn(list.map(textsOf))))
    this.#pairBy((element) => (repeated.has(textsOf(element)) ? undefined : textsOf(element)))

    let last = -1
    for (const anchor of [...longestRise(to), olds.length]) {
      const [start, end] = [last < 0 ? 0 : to[last] + 1, to[anchor] ?? news.length]
      this.#guess(unmatched(to, last + 1, anchor), unmatched(this.from, start, end))
      last = anchor
    }
    return this
  }

  /**
   * Also pairs elements with the same lineage and the same texts. The write that added an element may be
   * replayed after an edit of the element.
   */
  withLineage(): this {
    this.#pairBy(textsOf, (a, b) => !!lineageOf(a) && lineageOf(a) === lineageOf(b))
    return this
  }

  #pair(old: number, next: number): void {
    this.to[old] = next
    this.from[next] = old
  }

  #pairBy(
    signatureOf: (element: unknown) => unknown,
    same?: (a: unknown, b: unknown) => boolean,
  ): void {
    const { olds, news } = this
    const open = unmatched(this.from, 0, news.length)
    if (!open.length) return
    const waiting = new Map<unknown, number[]>()
    for (const old of unmatched(this.to, 0, olds.length).reverse()) {
      const signature = signatureOf(olds[old])
      if (signature !== undefined) pushTo(waiting, signature, old)
    }
    if (!waiting.size) return
    for (const next of open) {
      const candidates = waiting.get(signatureOf(news[next])) ?? []
      const at = candidates.findLastIndex((old) => !same || same(olds[old], news[next]))
      if (at >= 0) this.#pair(candidates.splice(at, 1)[0], next)
    }
  }

  /** Pairs the elements that left one gap with those that came into it. */
  #guess(left: number[], arrived: number[]): void {
    const likeness = (old: number, next: number): number =>
      likenessOf(this.olds[old], this.news[next])
    const take = (old: number, next: number): void => {
      this.#pair(old, next)
      this.guessed.add(old)
    }
    if (left.length * arrived.length <= MAX_PAIRS) {
      for (const old of left) {
        const next = soleBest(arrived, (it) => likeness(old, it))
        if (next !== undefined && soleBest(left, (it) => likeness(it, next)) === old)
          take(old, next)
      }
    }
    left = left.filter((old) => this.to[old] < 0)
    arrived = arrived.filter((next) => this.from[next] < 0)
    if (left.length !== arrived.length) return
    left.forEach((old, i) => likeness(old, arrived[i]) >= 0 && take(old, arrived[i]))
  }
}

function unmatched(matches: readonly number[], start: number, end: number): number[] {
  const indexes: number[] = []
  for (let index = start; index < end; index++) if (matches[index] < 0) indexes.push(index)
  return indexes
}

export function repeatsIn<T>(values: readonly T[]): T[] {
  const seen = new Set<T>()
  return values.filter((value) => seen.size === seen.add(value).size)
}

/** How many fields two elements agree in, or -1 if the second cannot be an edit of the first. */
function likenessOf(a: unknown, b: unknown): number {
  // A string names something, so another string is another thing. A number may be an amount that changed.
  if (typeof a === 'string' || typeof b === 'string') return -1
  if (!isData(a) || !isData(b)) return isData(a) || isData(b) ? -1 : 0
  if (!sameKind(a, b) || (idOf(a) !== undefined && idOf(b) !== undefined)) return -1
  if (lineageOf(a) && lineageOf(b)) return lineageOf(a) === lineageOf(b) ? Infinity : -1
  const fields = fieldsOf(b)
  return [...fieldsOf(a)].filter(([key, it]) => fields.has(key) && sameData(it, fields.get(key)))
    .length
}

/** The one candidate that scores above 0 and above all others, if there is one. */
function soleBest(candidates: number[], score: (candidate: number) => number): number | undefined {
  const scores = candidates.map(score)
  const best = Math.max(1, ...scores)
  const at = scores.indexOf(best)
  return at === scores.lastIndexOf(best) ? candidates[at] : undefined
}
