import { checkFunction } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { enableMapSet, enablePatches, Immer, isDraft } from 'immer'
import { fieldOf, isObject, plain, sameData, type Data } from './data'
import { changedFields, patchOf } from './fields'
import type { Patch } from './types'

let instance: Immer | undefined

/** Immer with the store's own settings. The store freezes what it keeps, so Immer need not. */
export function immer(): Immer {
  if (!instance) {
    enablePatches()
    enableMapSet()
  }
  return (instance ??= new Immer({ autoFreeze: false }))
}

/** An open Immer draft of one item. */
export interface Drafted<T> {
  readonly draft: T
  readonly base: T
  /** The item that the draft last stood for in its list. */
  item: T
}

export function openDraft<T>(base: T): Drafted<T> {
  return { draft: immer().createDraft(base as Data) as T, base, item: base }
}

/**
 * Revokes a draft, and gives its data: `item` if that was read from it already. Objects that were
 * assigned to it go into `assigned`, so that patches replace them whole, as Immer's do.
 */
export function closeDraft<T>(
  { draft, base }: Drafted<T>,
  assigned: (value: unknown) => void,
  item?: T,
): T {
  if (isFlat(base)) return immer().finishDraft(draft as never)
  const paths: unknown[][] = []
  const result = immer().finishDraft(draft as never, (patches) => {
    for (const { path, value } of patches) if (isObject(value)) paths.push(path)
  })
  for (const path of paths) assigned(path.reduce(fieldOf, item ?? result))
  return result
}

/** Writes into a draft what makes it `item`, and tells whether that could be done. */
export function redraft<T>(drafted: Drafted<T>, item: T): boolean {
  const patches: Patch[] = []
  changedFields(drafted.item, item, [], (...change) => patches.push(patchOf(...change)))
  if (patches.some(({ path }) => !path.length)) return false
  immer().applyPatches(drafted.draft as Data, patches)
  drafted.item = item
  return true
}

function isFlat(item: unknown): boolean {
  if (item instanceof Map) return false
  for (const key in item as Data) if (isObject((item as Data)[key])) return false
  return true
}

export function refuseAsync(operation: string, resultOrRecipe: unknown): void {
  const given = resultOrRecipe as { then?: unknown; [Symbol.toStringTag]?: string } | undefined
  const promised = typeof given?.then === 'function'
  if (!promised && given?.[Symbol.toStringTag] !== 'AsyncFunction') return
  throw new StoreError(
    'ASYNC_RECIPE',
    `${operation}: the recipe is async, and a transaction cannot wait. Await first, and then write.`,
  )
}

/**
 * Runs a recipe on a draft or a bare value, and gives the replacement that it returned, if any.
 * `before` is the argument's data beforehand.
 */
export function runRecipe<T>(
  operation: string,
  recipe: (item: T) => unknown,
  item: T,
  before: T,
): T | undefined {
  const result = recipe(item)
  if (result === undefined || Object.is(result, item)) return undefined
  refuseAsync(operation, result)
  if (isDraft(item) && !sameData(before, plain(operation, item))) {
    throw new StoreError(
      'INVALID_RECIPE',
      `${operation}: the recipe both changed its draft and returned a value. Put braces around its body, or return a replacement without changing the draft.`,
    )
  }
  return result as T
}

export function checkRecipe<F>(operation: string, recipe: F): F {
  checkFunction(operation, recipe)
  refuseAsync(operation, recipe)
  return recipe
}
