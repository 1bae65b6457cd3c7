import { isReference } from './checks'

/**
 * An item's place in its source: reading `value` reads it, and assigning to `value` replaces it.
 *
 * @example for (const cell of viewMut(names).cells()) cell.value = cell.value.trim()
 */
export interface Cell<T> {
  value: T
}

type Boxed = string | number | bigint | boolean | symbol

/**
 * An item ready for editing: an object, `null` or `undefined` as itself, anything else in a cell.
 *
 * @example const first: Mut<number> | undefined = viewMut([1, 2]).findMut((x) => x > 1)
 */
export type Mut<T> = Exposed<T, Extract<T, Boxed>>

type Exposed<T, Primitives> = T extends Boxed ? Cell<Primitives> : T

/**
 * An edit that mutates its item or returns a replacement; returning `undefined` keeps the item.
 *
 * @example const double: Recipe<number> = (x) => x * 2
 */
export type Recipe<T> = (item: T) => void | T

/** What `iterMut` and `findMut` give for a cell. */
export function exposeCell<T>(cell: Cell<T>): Mut<T> {
  const item = cell.value
  return (item == null || isReference(item) ? item : cell) as Mut<T>
}

/** Runs a recipe on a cell, and tells whether the item may have changed. */
export function applyRecipe<T>(cell: Cell<T>, recipe: Recipe<T>): boolean {
  const item = cell.value
  const replacement = recipe(item)
  if (replacement === undefined || Object.is(replacement, item)) return isReference(item)
  cell.value = replacement
  return true
}

/** An array, a typed array or anything else that is written by index. */
export interface WritableArray<T> extends Iterable<T> {
  readonly length: number
  [index: number]: T
  /** Never called. Strings and readonly arrays lack it, and would otherwise fit this type. */
  reverse(): unknown
}

export class ArrayCell<T> implements Cell<T> {
  readonly #items: WritableArray<T>
  readonly #index: number

  constructor(items: WritableArray<T>, index: number) {
    this.#items = items
    this.#index = index
  }

  get value(): T {
    return this.#items[this.#index]
  }

  set value(item: T) {
    this.#items[this.#index] = item
  }
}
