import { describe, keepFromVue } from '@segstore/iterable'
import { gather, StoreError, type Given, type Immutable, type Observable } from '@segstore/live'
import type { Snapshot } from '@segstore/seglist'
import { applyPatches } from './patches/apply-patches'
import type { Commit } from './change-types'
import { LiveCollection } from './parts/collection'
import { Core, cores } from './core/core'
import { restore, stateOf, takeSnapshot } from './core/snapshots'
import { isObject, type Data } from './data/data'
import { checkRecipe, refuseAsync } from './drafts/drafts'
import { editorFor } from './parts/editor'
import { LiveKeyedCollection } from './parts/keyed-collection'
import { Keys } from './rows/keys'
import { plain } from './data/plain'
import { Rows } from './rows/rows'
import type { CollectionPart, KeyedPart, Parser, Shape, ValuePart } from './parts/shape'
import { openTransaction, transact } from './transactions/transaction'
import type { Collection, KeyedCollection, Patch, Value, WriteOptions } from './types'
import { StoredValue } from './parts/value'

type ItemOf<P> = P extends { readonly items: Iterable<infer T> } ? T : never

/** What `state` takes for a part: its plain state, or rows that its schema parses. */
type StateInput<P> =
  P extends ValuePart<infer T>
    ? Immutable<T>
    : P extends { readonly schema: Parser<infer Input> | undefined }
      ? (ItemOf<P> | Given<Input>)[]
      : never

/** A store's state as plain data: an array for each collection, and each value as it is. */
export type State<S extends Shape> = {
  -readonly [N in keyof S]: S[N] extends ValuePart<infer T> ? Immutable<T> : ItemOf<S[N]>[]
}

/** A store at one moment: a `Snapshot` of each collection, and each value. */
export type StoreSnapshot<S extends Shape> = {
  readonly [N in keyof S]: S[N] extends ValuePart<infer T> ? Immutable<T> : Snapshot<ItemOf<S[N]>>
}

interface StoreMembers<S extends Shape> {
  /**
   * Runs a transaction: its writes are one commit, or none if it throws. Returns what `recipe` does.
   *
   * A row's draft outlasts `move`, `replaceAll` and `applyPatches`. Each read of a view checks every open draft
   * that was assigned an object or array, or whose Maps or Sets were used. To make such edits to many rows, use
   * `updateEach`, or keep reads out of the loop.
   */
  update<R>(recipe: () => R, options?: WriteOptions): R
  /** Each commit from now on, in order. */
  readonly commits: Observable<Commit<S>>
  /**
   * Applies Immer patches over the plain state: all of them or, if a path does not exist, none.
   *
   * A patch of a key's field is a rekey, unless another row uses either key.
   */
  applyPatches(patches: readonly Patch[], options?: WriteOptions): void
  /** The state now, at no cost, to read or to `restore`. */
  snapshot(): StoreSnapshot<S>
  /** Returns to a snapshot of this store in one commit, which costs as much as the difference. */
  restore(snapshot: StoreSnapshot<S>, options?: WriteOptions): void
  /** The state as plain data. The arrays are new; the items are the store's own. */
  toJSON(): State<S>
  /** Completes every subscription. The store can still be read, but not written. */
  dispose(): void
}

/** A store: its parts by name, and seven members. */
export type Store<S extends Shape = Record<never, never>> = StoreMembers<S> & {
  readonly [N in keyof S]: S[N] extends KeyedPart<infer T, infer K, infer Input>
    ? KeyedCollection<T, K, Input>
    : S[N] extends CollectionPart<infer T, infer Input>
      ? Collection<T, Input>
      : S[N] extends ValuePart<infer T>
        ? Value<T>
        : never
}

export interface StoreOptions<S extends Shape> {
  /**
   * An earlier `toJSON()`, whose rows schemas parse. Parts that it leaves out start as declared.
   *
   * React hydrates from this state, so the store keeps it in memory for as long as the store lives.
   */
  state?: { [N in keyof S]?: StateInput<S[N]> }
  /** `false` leaves items unfrozen. They must still not be changed outside a recipe. */
  freeze?: boolean
}

type AnyPart = CollectionPart<unknown> | KeyedPart<unknown, unknown> | ValuePart<unknown>

function refuse(fault: string): never {
  throw new StoreError('INVALID_SHAPE', `createStore: ${fault}.`)
}

/** Builds a part from its rows in `state`, or else from its declared items. */
function rowsOf(core: Core, name: string, part: AnyPart, state: Data): Rows<unknown> {
  const given = state[name]
  if (part.kind === 'value')
    return new Rows(core, name, true, [Object.hasOwn(state, name) ? given : part.initial])
  if (given !== undefined && !Array.isArray(given))
    refuse(`the state's ${name} is ${describe(given)}. Pass an array`)
  const keys = part.kind === 'keyed' ? new Keys(part.key) : undefined
  return new Rows(core, name, false, gather(name, given ?? part.items), keys, part.schema)
}

function membersOf(core: Core): StoreMembers<Shape> {
  return {
    update(recipe, options) {
      const outermost = !openTransaction()
      const run = (): ReturnType<typeof recipe> => {
        const result = checkRecipe('update', recipe)()
        refuseAsync('update', result)
        // A draft would be revoked by the time that the caller got it.
        return outermost ? plain('update', result) : result
      }
      return transact(core, 'update', run, options, true)
    },
    commits: core.commits.observable,
    applyPatches: (patches, options) =>
      transact(core, 'applyPatches', () => applyPatches(core.parts, patches), options),
    snapshot: () => takeSnapshot(core) as StoreSnapshot<Shape>,
    restore: (snapshot, options) => restore(core, snapshot, options),
    toJSON: () => stateOf('toJSON', core, (list) => list.toArray()) as State<Shape>,
    dispose: () => core.dispose(),
  }
}

/**
 * Makes a store of collections and values.
 *
 * @example createStore({ flights: collection<Flight>().keyedBy((f) => f.id), pageSize: value(50) })
 */
export function createStore<S extends Shape>(
  shape: S,
  options: StoreOptions<NoInfer<S>> = {},
): Store<S> {
  const { state = {}, freeze = true } = options
  if (!isObject(shape)) refuse(`${describe(shape)} is not a shape. Pass an object of parts`)
  if (!isObject(state) || Array.isArray(state))
    refuse(`${describe(state)} is not a state. Pass an earlier toJSON()`)
  for (const name of Object.keys(state)) {
    if (!Object.hasOwn(shape, name))
      refuse(`the state has ${describe(name)}, which is no part. Declare it, or leave it out`)
  }

  const core = new Core(freeze)
  const editor = editorFor(core)
  const members = membersOf(core)
  for (const [name, part] of Object.entries(shape as unknown as Record<string, AnyPart>)) {
    if (Object.hasOwn(members, name) || name === '__proto__')
      refuse(`${describe(name)} is reserved. Give the part another name`)
    if (!/^(collection|keyed|value)$/.test(part?.kind))
      refuse(`${name} is ${describe(part)}. Declare it with collection() or value()`)
    const rows = rowsOf(core, name, part, state)
    rows.initial = (part as ValuePart<unknown>).initial
    core.parts.set(name, rows)
    if (options.state) {
      rows.versions.start = rows.committed
      rows.written = true
    }
    const Kind = rows.single ? StoredValue : rows.keys ? LiveKeyedCollection : LiveCollection
    // Parts are not writable, so that `store.pageSize = 5` is an error and not a lost part.
    Object.defineProperty(members, name, { value: new Kind(rows, editor), enumerable: true })
  }
  keepFromVue(members)
  cores.set(members, core)
  return members as Store<S>
}
