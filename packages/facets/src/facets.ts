import { checkFunction, checkOptions, refuse, type SortKey } from '@segstore/iterable'
import type { MaybeLive } from '@segstore/live'
import type { Filter } from './filters/filter'
import { checkChosen } from './filters/key-set'
import { checkRange, RangeFilter } from './filters/range-filter'
import { checkTest, TestFilter } from './filters/test-filter'
import { checkQuery, TextFilter } from './filters/text-filter'
import { ValueFilter } from './filters/value-filter'
import { ValuesFilter } from './filters/values-filter'

type Maybe<T> = T | null | undefined
/** A string is iterable too, but it is one key. */
type List<T> = Iterable<T> & object
/** A key as `counts` lists it: every missing one is `null`. */
type Listed<K> = K extends undefined ? null : K
type Text = Maybe<string | number | bigint>

/** One control of a filter bar: a way to judge rows, and its live choice. It holds no state. */
export interface Facet<Row, Key = unknown, Kind = unknown> {
  /** `'keys'` if it can be counted, `'text'` if it can rank, and else `'test'`. */
  readonly kind: Kind
  /** Never set. It only lets `faceted` infer the types of rows and keys. */
  readonly types?: (row: Row) => Key
  /** @internal */
  readonly choice: unknown
  /**
   * Checks a value of the choice, and gives it as the filter takes it.
   *
   * @internal
   */
  readonly check: (operation: string, choice: unknown) => unknown
  /** @internal */
  readonly filter: (bit: number, operation: string) => Filter
}

/** Checks the option `match`, and returns true if it is `other` and not the default, `usual`. */
function isMatch(
  operation: string,
  options: { match?: string } | undefined,
  usual: string,
  other: string,
): boolean {
  const { match = usual } = checkOptions(operation, options)
  if (match !== usual && match !== other)
    refuse(RangeError, operation, match, `a way to match. Pass '${usual}' or '${other}'`)
  return match === other
}

/**
 * Checkboxes for a key: passes a row whose key is among those chosen, or every row if none is.
 *
 * An array is one key. To filter by an array's elements, use `byValues`.
 *
 * @example byValue((issue) => issue.status, store.statuses)
 */
export function byValue<Row, K extends SortKey>(
  key: (row: Row) => K,
  chosen: MaybeLive<Maybe<List<Maybe<K>>>>,
): Facet<Row, Listed<K>, 'keys'> {
  checkFunction('byValue', key)
  const filter = (bit: number, operation: string) => new ValueFilter(bit, operation, key)
  return { kind: 'keys', choice: chosen, check: checkChosen, filter }
}

/**
 * Checkboxes for tags: passes a row that has any of the chosen keys or, with `match: 'all'`, all of them.
 *
 * @example byValues((issue) => issue.labelIds, store.labelIds)
 */
export function byValues<Row, K extends SortKey>(
  keys: (row: Row) => Maybe<List<K>>,
  chosen: MaybeLive<Maybe<List<Maybe<K>>>>,
  options?: { match?: 'any' | 'all' },
): Facet<Row, Listed<K>, 'keys'> {
  checkFunction('byValues', keys)
  const needsAll = isMatch('byValues', options, 'any', 'all')
  const filter = (bit: number, operation: string) =>
    new ValuesFilter(bit, operation, keys, needsAll)
  return { kind: 'keys', choice: chosen, check: checkChosen, filter }
}

/**
 * A slider or a brush: passes a row whose key is at least `from` and below `to` or, if `inclusive`, at most
 * `to`. `null` is an open end. A missing key is in no range.
 *
 * @example byRange((issue) => issue.createdAt, store.dates)
 */
export function byRange<Row, K extends SortKey>(
  key: (row: Row) => K,
  range: MaybeLive<Maybe<readonly [from: Maybe<K>, to: Maybe<K>]>>,
  options?: { inclusive?: boolean },
): Facet<Row, NonNullable<K>, 'keys'> {
  checkFunction('byRange', key)
  const inclusive = !!checkOptions('byRange', options).inclusive
  return {
    kind: 'keys',
    choice: range,
    check: (operation, choice) => checkRange(operation, choice, inclusive),
    filter: (bit, operation) => new RangeFilter(bit, operation, key),
  }
}

/**
 * A search box: passes a row in whose texts every typed word starts a word or, with `match: 'anywhere'`, lies
 * in one. Case and accents are ignored.
 *
 * A word is a run of letters and digits. A list inside the texts, as in `[title, tags]`, ranks as one text.
 *
 * @example byText((issue) => [issue.title, issue.body], store.search)
 */
export function byText<Row>(
  texts: (row: Row) => Text | readonly (Text | readonly Text[])[],
  query: MaybeLive<Maybe<string>>,
  options?: { match?: 'start' | 'anywhere' },
): Facet<Row, never, 'text'> {
  checkFunction('byText', texts)
  const anywhere = isMatch('byText', options, 'start', 'anywhere')
  const filter = (bit: number, operation: string) => new TextFilter(bit, operation, texts, anywhere)
  return { kind: 'text', choice: query, check: checkQuery, filter }
}

/**
 * Any other condition: passes a row that passes the test, or every row for `null`. A new test costs a pass.
 *
 * @example byTest(store.onlyMine.select((on) => (on ? (issue: Issue) => issue.ownerId === me : null)))
 */
export function byTest<Row>(
  test: MaybeLive<Maybe<(row: Row) => unknown>>,
): Facet<Row, never, 'test'> {
  const filter = (bit: number, operation: string) => new TestFilter(bit, operation)
  return { kind: 'test', choice: test, check: checkTest, filter }
}
