import { checkFunction, describe } from '@segstore/iterable'
import { StoreError, type Given, type Immutable } from '@segstore/live'
import type { Schema } from '../schemas/schema'

/** A part's schema. `accepts` never exists at run time: it lets a store's type infer `Input`. */
export type Parser<Input> = Schema & { readonly accepts?: (item: Input) => void }

/**
 * A collection of a store's shape. It holds no state, so one can serve many stores. Its rows are `T`s, and
 * a write of a whole row also takes an `Input`, which its schema parses.
 */
export interface CollectionPart<T, Input = never> {
  readonly kind: 'collection'
  readonly items: Iterable<Immutable<T>>
  readonly schema: Parser<Input> | undefined
  /** Gives each item a key, which is unique and which only `rekey` changes. Keys compare as a Map's do. */
  keyedBy<K>(key: (item: Immutable<T>) => K): KeyedPart<T, K, Input>
}

/** A keyed collection of a store's shape. */
export interface KeyedPart<T, K, Input = never> {
  readonly kind: 'keyed'
  readonly items: Iterable<Immutable<T>>
  readonly schema: Parser<Input> | undefined
  readonly key: (item: Immutable<T>) => K
}

/** A value of a store's shape. */
export interface ValuePart<T> {
  readonly kind: 'value'
  readonly initial: T
}

/** The parts of a store, by name. */
export type Shape = Record<string, { readonly kind: 'collection' | 'keyed' | 'value' }>

/**
 * Declares a list. The store takes over and freezes the items; the array of them stays yours. A schema
 * gives the rows their type, and parses each row that is written whole.
 *
 * @example collection({ items: rows, schema: Flight }).keyedBy((f) => f.id)
 */
export function collection<T, Input = never>(options: {
  items?: Iterable<NoInfer<Given<T> | Given<Input>>>
  schema: Schema<T, Input>
}): CollectionPart<T, Input>
export function collection<T>(options?: {
  items?: Iterable<T>
  schema?: Schema<T>
}): CollectionPart<T>
export function collection<T>(options?: {
  items?: Iterable<Immutable<T>>
  schema?: Schema
}): CollectionPart<T>
export function collection<T>(
  options: { items?: Iterable<Immutable<T>>; schema?: Schema } = {},
): CollectionPart<T> {
  const refuse = (fault: string): never => {
    throw new StoreError('INVALID_SHAPE', `collection: ${fault}.`)
  }
  const stray = options ? Object.keys(options).some((key) => !/^(items|schema)$/.test(key)) : true
  if (stray || Symbol.iterator in options)
    refuse(`got ${describe(options)}. Pass { items, schema }`)
  const { items = [], schema } = options
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    refuse(`${describe(schema)} is not a Standard Schema. Use one of zod, valibot or ArkType`)
  }
  return {
    kind: 'collection',
    items,
    schema,
    keyedBy(key) {
      checkFunction('keyedBy', key)
      return { kind: 'keyed', items, schema, key }
    },
  }
}

/**
 * Declares one value. The store takes it over and freezes it.
 *
 * @example value({ airport: 'SFO', minDelay: 15 })
 */
export function value<T>(initial: T): ValuePart<T> {
  return { kind: 'value', initial }
}
