import { checkFunction, describe } from '@segstore/iterable'
import { StoreError, type Immutable } from '@segstore/live'
import type { Schema } from '../rows/schema'

/** A collection of a store's shape. It holds no state, so one can serve many stores. */
export interface CollectionPart<T> {
  readonly kind: 'collection'
  readonly items: Iterable<Immutable<T>>
  readonly schema: Schema | undefined
  /** Gives each item a key, which is unique and which only `rekey` changes. Keys compare as a Map's do. */
  keyedBy<K>(key: (item: Immutable<T>) => K): KeyedPart<T, K>
}

/** A keyed collection of a store's shape. */
export interface KeyedPart<T, K> {
  readonly kind: 'keyed'
  readonly items: Iterable<Immutable<T>>
  readonly schema: Schema | undefined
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
 * Declares a list. The store takes over and freezes the items; the array of them stays yours.
 *
 * @example collection<Flight>({ items: rows, schema }).keyedBy((f) => f.id)
 */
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
    refuse(`${describe(schema)} is not a Standard Schema. Use one of zod or valibot`)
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
