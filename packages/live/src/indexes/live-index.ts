import {
  checkFunction,
  compareFor,
  gather,
  isLive,
  primitiveOf,
  refuse,
  type SortKey,
} from '@segstore/iterable'
import { constant } from '../graph/signal'
import { Sorted } from '../sorting/sorted'
import type { Stage } from '../stages/stage'
import { argument } from '../step'
import type { LiveView, LiveViewMut, MaybeLive, RowOf } from '../types'
import { IndexStage } from './index-stage'
import { Between, Equal, KeyRows } from './lookups'
import { OneOf, type KeySet } from './one-of'

declare module '../types' {
  interface LiveReads<T> {
    /** An index of the items by a key, for lookups without a scan. Make it once, and share it. */
    indexedBy<K extends SortKey>(key: (item: T) => K): LiveIndex<T, K>
  }
  interface LiveViewMut<T, Row, Input> {
    /** The writable `indexedBy`. */
    indexedByMut<K extends SortKey>(key: (item: RowOf<T, Row>) => K): LiveIndexMut<T, K, Row, Input>
  }
}

/** A lookup may ask for the missing key, whatever the type of the others. */
type Wanted<K> = K | null | undefined
/** A string is iterable too, but it is one key. */
type Keys<K> = Iterable<Wanted<K>> & object

/**
 * Finds the rows of a view by key, without a scan. It is built on first use, and follows every change.
 * Keys compare by value, as in `sortedBy`. A lookup gives rows in key order, and then in source order.
 *
 * @example const byDelay = flights.indexedBy((f) => f.delay)
 */
export interface LiveIndex<T, K extends SortKey = SortKey> {
  /** The rows with this key. `null`, `undefined` and NaN equal each other. Changes to other keys cost it nothing. */
  equal(key: MaybeLive<Wanted<K>>): LiveView<T>
  /** The rows with one of these keys. A key that is given twice counts once. */
  oneOf(keys: MaybeLive<Keys<K>>): LiveView<T>
  /** The rows whose key is at least `from` and below `to`. `undefined` is an open end. The first range sorts the rows. */
  between(from: MaybeLive<Bound<K>>, to: MaybeLive<Bound<K>>): LiveView<T>
}

/** An array key may be bounded by its first places alone. */
type Bound<K> = Wanted<K extends readonly unknown[] ? readonly SortKey[] : K>

/**
 * An index whose lookups are writable.
 *
 * @example flights.indexedByMut((f) => f.origin).equal('SFO').updateEach((f) => void (f.delay += 5))
 */
export interface LiveIndexMut<
  T,
  K extends SortKey = SortKey,
  Row = unknown,
  Input = never,
> extends LiveIndex<RowOf<T, Row>, K> {
  /** The writable `equal`. */
  equal(key: MaybeLive<Wanted<K>>): LiveViewMut<T, Row, Input>
  /** The writable `oneOf`. */
  oneOf(keys: MaybeLive<Keys<K>>): LiveViewMut<T, Row, Input>
  /** The writable `between`. A write visits each row once, even if it changes the key. */
  between(from: MaybeLive<Bound<K>>, to: MaybeLive<Bound<K>>): LiveViewMut<T, Row, Input>
}

const checkKey = (lookup: string, key: SortKey): unknown => primitiveOf(key, lookup)

function checkKeys(lookup: string, keys: Iterable<SortKey>): KeySet {
  if (typeof keys !== 'object' || !keys?.[Symbol.iterator])
    refuse(TypeError, lookup, keys, 'a list of keys. Pass an array or a Set')
  const keySet = new Map<unknown, SortKey>()
  for (const key of gather(lookup, keys)) keySet.set(checkKey(lookup, key), key)
  return keySet
}

function checkBound(lookup: string, key: SortKey): SortKey {
  checkKey(lookup, key)
  return key
}

export function createIndex(
  input: Stage<unknown>,
  keyOf: (item: unknown) => SortKey,
  viewOf: (stage: Stage<unknown>) => LiveViewMut<unknown>,
): LiveIndexMut<unknown> {
  const name = 'indexedBy'
  const index = new IndexStage(name, input, checkFunction(name, keyOf))
  const sorted = new Sorted(name, input, constant(keyOf), constant(compareFor(name, 'asc')))
  index.shownAsOne = sorted.shownAsOne = [index, sorted]
  const bound = (given: MaybeLive<SortKey>) => argument('between', given, checkBound)
  return {
    equal: (key) =>
      viewOf(
        isLive(key)
          ? new Equal('equal', index, argument('equal', key, checkKey))
          : new KeyRows('equal', index, checkKey('equal', key as SortKey)),
      ),
    oneOf: (keys) => viewOf(new OneOf('oneOf', index, argument('oneOf', keys, checkKeys))),
    between: (from, to) => viewOf(new Between('between', sorted, keyOf, bound(from), bound(to))),
  }
}
