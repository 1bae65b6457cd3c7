import type { Immutable } from '@segstore/live'
import type { CollectionPart, KeyedPart, Shape, ValuePart } from './parts/shape'
import type { Patch } from './types'

interface Placement<Type, Name, Item, Key> {
  readonly type: Type
  readonly part: Name
  readonly key: Key
  readonly item: Item
  /** The row's place once the commit is made. */
  readonly index: number
  /** The key of the preceding row once the commit is made. Undefined for the first row. */
  readonly after: Key | undefined
}

interface Update<Name, Item, Key> {
  readonly type: 'update'
  readonly part: Name
  readonly key: Key
  readonly item: Item
  readonly previous: Item
  /** The top-level names whose data differs. There are none unless both items are objects. */
  readonly fields: string[]
  /** The key that the row had, if it was rekeyed. */
  readonly previousKey?: Key
}

interface ValueUpdate<Name, Item> extends Omit<Update<Name, Item, undefined>, 'key'> {
  readonly key?: undefined
}

interface Removal<Name, Item, Key> {
  readonly type: 'remove'
  readonly part: Name
  readonly key: Key
  readonly previous: Item
}

type ListRowChange<Name, Item, Key> =
  | Placement<'insert', Name, Item, Key>
  | Update<Name, Item, Key>
  | Removal<Name, Item, Key>
  | Placement<'move', Name, Item, Key>

type AnyRowChange<Name = string> =
  ListRowChange<Name, unknown, unknown> | ValueUpdate<Name, unknown>

type RowChangeOfPart<Name, Part> =
  Part extends KeyedPart<infer T, infer K>
    ? ListRowChange<Name, Immutable<T>, K>
    : Part extends CollectionPart<infer T>
      ? ListRowChange<Name, Immutable<T>, number>
      : Part extends ValuePart<infer T>
        ? ValueUpdate<Name, Immutable<T>>
        : AnyRowChange<Name>

/**
 * What a commit did to one row, or to a value. Given a store's shape, `part` narrows `item` and `key`.
 * In a collection without keys, `key` is the row's id.
 *
 * @example if (change.part === 'flights' && change.type === 'insert') api.create(change.item)
 */
export type RowChange<S extends Shape = Record<never, never>> = [keyof S] extends [never]
  ? AnyRowChange
  : { [N in keyof S & string]: RowChangeOfPart<N, S[N]> }[keyof S & string]

interface CommitOf<S> {
  /**
   * The patches that take the previous `toJSON()` to the next. They are built when first read.
   *
   * A move is a `remove` and an `add`. A changed Set is replaced whole. A rekey is a patch of the key's field.
   * To use Immer's own `applyPatches`, call its `enablePatches()` first.
   */
  readonly patches: Patch[]
  /** The patches that take the next `toJSON()` back to the previous. */
  readonly inversePatches: Patch[]
  readonly label: string | undefined
  readonly origin: string
  /** 1 for a store's first commit, 2 for its second, and so on. */
  readonly version: number
  /**
   * What the commit did to each row, in an order that can be replayed. Built when first read, and not enumerable.
   *
   * - A part's removals come first, then its updates, then its insertions and moves from the front.
   * - To apply changes by `index` and not by `after`, first take out all the rows that move.
   * - A row that is edited and moved gives both changes.
   * - In a swap of keys, one row gives a removal and an insertion.
   */
  readonly changes: (S extends Shape ? RowChange<S> : never)[]
}

// `object` is not a shape, and so adds no member to `changes`. It makes the commits of any two shapes
// assignable to each other. A store can then be passed where a `Store` with only some of its parts is
// expected.

/** One transaction that changed something. A store's shape `S` types its `changes`. */
export type Commit<S extends Shape = Record<never, never>> = CommitOf<S | object>
