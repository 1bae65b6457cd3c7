import { checkFunction, describe, isReference, refuse } from '@segstore/iterable'
import type { Addend, Group, SortKey } from '@segstore/iterable'
import { argument, Derived, handleOf, LiveList, type LiveView } from '@segstore/live'
import type { Facet } from './facets'
import { FacetedRows } from './lists/faceted-rows'
import { RankedMatches } from './lists/ranked-matches'
import { Totals } from './totals/totals'

/** Each facet has one bit of a row's 32-bit mask. */
const MAX_FACETS = 32

/** The names of the facets of one kind. */
type Names<Facets, Kind> = {
  [Name in keyof Facets]: Facets[Name] extends { readonly kind: Kind } ? Name : never
}[keyof Facets] &
  string

type KeyOf<F> = F extends Facet<never, infer Key> ? Key : never

/** A view of a source's rows, which is writable if the source is. */
type RowsOf<Source, Row> = Source extends { fusedMut(): infer Writable } ? Writable : LiveView<Row>

/** A source under a filter bar. Each member gives an ordinary live view: make it once, and keep it. */
export interface Faceted<Row, Facets, Rows = LiveView<Row>> {
  /** The rows that pass every facet, in source order. Its count, its windows and the ends of its `sortedBy` build no list of all matches. */
  readonly rows: Rows
  /**
   * Each key of a facet in order, with how many rows have it and pass the other facets. With `bin`, keys are
   * grouped by `bin(key)`.
   *
   * The list has every key of a source row, and every chosen key. A range lists no missing key. A row counts
   * once for each of its distinct keys or bins.
   *
   * @example found.counts('created', (date) => date.getUTCFullYear())
   */
  counts<Name extends Names<Facets, 'keys'>, Bin extends SortKey = KeyOf<Facets[Name]> & SortKey>(
    name: Name,
    bin?: (key: KeyOf<Facets[Name]>) => Bin,
  ): LiveView<Group<Bin extends undefined ? null : Bin, number>>
  /**
   * As `counts`, with the sum of `of(row)`, which never drifts.
   *
   * `of` runs once for every source row, even a row that is filtered out.
   *
   * @example found.sums('status', (issue) => issue.points)
   */
  sums<Name extends Names<Facets, 'keys'>, Bin extends SortKey = KeyOf<Facets[Name]> & SortKey>(
    name: Name,
    of: (row: Row) => Addend,
    bin?: (key: KeyOf<Facets[Name]>) => Bin,
  ): LiveView<Group<Bin extends undefined ? null : Bin, number>>
  /** `rows`, with the best matches of a text facet first: by words matched whole, and then by earlier texts. */
  ranked(name: Names<Facets, 'text'>): Rows
}

/**
 * Puts a whole filter bar on a live view. A new choice costs the rows that come or go, and an edit one row.
 *
 * If a key function throws, or a key or a choice has the wrong type, every view of the result throws until that
 * row or choice is mended.
 *
 * @example faceted(issues, { status: byValue((issue) => issue.status, statuses) }).counts('status')
 */
export function faceted<Row, Source, Facets extends Record<string, Facet<Row>>>(
  source: Source & LiveView<Row>,
  facets: Facets,
): Faceted<Row, Facets, RowsOf<Source, Row>>
export function faceted(source: unknown, facets: Record<string, Facet<never>>): unknown {
  const handle = handleOf('faceted', source)
  if (!handle?.stage)
    refuse(TypeError, 'faceted', source, 'a live view. Pass a collection, or a view of one')
  const named = checkFacets(facets)
  const operations = named.map(([name]) => `facet ${describe(name)}`)
  // Each choice is a step of its own, so that `inspect` shows the facets by name.
  const choices = named.map(
    ([, { choice, check }], i) =>
      new Derived(operations[i], [argument(operations[i], choice, check)], (it) => it),
  )
  const stage = new FacetedRows(
    'faceted',
    handle.stage,
    () => named.map(([, { filter }], i) => filter(1 << i, operations[i])),
    ...choices,
  )

  const indexOf = (method: string, name: unknown, kind: string): number => {
    const index = named.findIndex(([it, facet]) => it === name && facet.kind === kind)
    if (index >= 0) return index
    const names = named.filter(([, facet]) => facet.kind === kind).map(([it]) => describe(it))
    const makers = kind === 'text' ? 'byText()' : 'byValue(), byValues() or byRange()'
    const remedy = names.length ? `Use one of ${names.join(', ')}` : 'Add one'
    return refuse(RangeError, method, name, `a facet made by ${makers}. ${remedy}`)
  }
  const totals = (
    method: string,
    name: string,
    bin?: ToBin,
    of?: (row: never) => Addend,
  ): LiveList => {
    const facet = indexOf(method, name, 'keys')
    if (bin !== undefined) checkFunction(method, bin)
    return new LiveList(
      new Totals(
        method,
        stage,
        choices[facet],
        `${method} of ${operations[facet]}`,
        facet,
        bin,
        of,
      ),
    )
  }
  return {
    rows: new LiveList(stage, handle.writable),
    counts: (name: string, bin?: ToBin) => totals('counts', name, bin),
    sums: (name: string, of: (row: never) => Addend, bin?: ToBin) =>
      totals('sums', name, bin, checkFunction('sums', of)),
    ranked: (name: string) =>
      new LiveList(
        new RankedMatches('ranked', stage, indexOf('ranked', name, 'text')),
        handle.writable,
      ),
  }
}

type ToBin = (key: SortKey) => SortKey

function checkFacets(facets: Record<string, Facet<never>>): [name: string, Facet<never>][] {
  if (!isReference(facets) || Array.isArray(facets))
    refuse(
      TypeError,
      'faceted',
      facets,
      'a record of facets. Pass one such as { status: byValue(…) }',
    )
  const named = Object.entries(facets)
  for (const [name, facet] of named) {
    if (typeof facet?.check === 'function') continue
    refuse(
      TypeError,
      `facet ${describe(name)}`,
      facet,
      'a facet. Make it with byValue(), byValues(), byRange(), byText() or byTest()',
    )
  }
  if (named.length <= MAX_FACETS) return named
  throw new RangeError(
    `faceted: got ${named.length} facets, and takes at most ${MAX_FACETS}. Join some in one byTest(), or filter the source.`,
  )
}
