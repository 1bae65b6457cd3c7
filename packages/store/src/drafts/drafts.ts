import { checkFunction } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { enableMapSet, Immer, isDraft, nothing, original } from 'immer'
import { fieldOf, forEachField, isObject, sameData, type Data } from '../data/data'
import { changedFields, patchOf } from '../data/fields'
import { proxyOf, putBack, type DraftListener } from './draft-proxy'
import { writePatch } from '../patches/patch-writer'
import { copyIn, plain, withoutDrafts } from '../data/plain'
import type { Patch } from '../types'

let instance: Immer | undefined

/** Immer with the store's own settings. The store freezes what it keeps, so Immer need not. */
function immer(): Immer {
  if (!instance) enableMapSet()
  return (instance ??= new Immer({ autoFreeze: false }))
}

/** An open Immer draft of one item. */
export interface Drafted<T> {
  /** What users get: Immer's raw draft, or a proxy around it. */
  readonly draft: T
  readonly raw: T
  readonly base: T
  /** The item that was last copied from the draft into the list. */
  item: T
  /** Whether the draft can change unnoticed, as through an object that was assigned to it. */
  untracked: boolean
  /** Whether `base` contains no object, and so nothing that a draft could leak or share. */
  readonly flat: boolean
}

export function openDraft<T>(base: T, listener: DraftListener): Drafted<T> {
  const raw = immer().createDraft(base as Data) as T
  // A flat item holds neither an instance nor anything opaque.
  const flat = isFlat(base)
  const draft = flat && !listener.written && !listener.rewrites ? raw : proxyOf(raw, listener)
  return { draft, raw, base, item: base, untracked: false, flat }
}

/**
 * Revokes a draft whose data was read as `item`. Objects that were assigned to it go into `assigned`,
 * so that patches replace them whole, as Immer's do.
 */
export function closeDraft<T>(
  { raw, base, flat }: Drafted<T>,
  assigned: (value: unknown) => void,
  item: T,
): void {
  if (!flat) findAssigned(raw, base, item, assigned)
  immer().finishDraft(raw as never)
}

/**
 * Reports the objects in a draft's `data` that were put there whole. After `row.at.x++` the field `at`
 * still holds the draft of its old object, and after `row.at = { x: 1 }` it does not.
 */
function findAssigned(
  draft: unknown,
  base: unknown,
  data: unknown,
  found: (value: unknown) => void,
): void {
  if (data === base || data instanceof Set) return
  forEachField(data as Data, (child, key) => {
    if (!isObject(child)) return
    const old = fieldOf(base, key)
    if (child === old) return
    const part = fieldOf(draft, key)
    if (isDraft(part) && original(part) === old && !putBack.has(part as Data))
      findAssigned(part, old, child, found)
    else if (part !== old) found(child)
  })
}

/** Revokes the only open draft, and gives its data, which holds the very objects that were assigned. */
export function finishDraft<T>(
  operation: string,
  drafted: Drafted<T>,
  assigned: (value: unknown) => void,
): T {
  // Most edits set a field of a flat row. Immer's own copy is then the result, and a second would cost a third more.
  const copy = drafted.flat && copyIn(drafted.raw)
  if (copy && isFlat(copy)) return immer().finishDraft(drafted.raw as never)
  let item = drafted.base
  try {
    return (item = withoutDrafts(operation, drafted.raw))
  } finally {
    closeDraft(drafted, assigned, item)
  }
}

/**
 * Writes into a draft until it equals `item`. Returns false, and writes nothing, if the whole draft would
 * have to be replaced.
 */
export function updateDraft<T>(drafted: Drafted<T>, item: T): boolean {
  const patches: Patch[] = []
  changedFields(drafted.item, item, [], (...change) => patches.push(patchOf(...change)))
  if (patches.some(({ path }) => !path.length)) return false
  for (const patch of patches)
    writePatch(patch.path.slice(0, -1).reduce(fieldOf, drafted.draft) as Data, patch)
  drafted.item = item
  return true
}

function isFlat(item: unknown): boolean {
  if (item instanceof Map || item instanceof Set) return false
  for (const key in item as Data) if (isObject((item as Data)[key])) return false
  return true
}

export function refuseAsync(operation: string, resultOrRecipe: unknown): void {
  const given = resultOrRecipe as { then?: unknown; [Symbol.toStringTag]?: string } | undefined
  const promised = typeof given?.then === 'function'
  if (!promised && given?.[Symbol.toStringTag] !== 'AsyncFunction') return
  throw new StoreError(
    'ASYNC_RECIPE',
    `${operation}: the recipe is async. A transaction cannot wait. Await first, and then write.`,
  )
}

/**
 * Runs a recipe on a draft or an undrafted value, and returns the replacement that the recipe returned, if
 * any. `before` is the data of `item` before the recipe.
 */
export function runRecipe<T>(
  operation: string,
  recipe: (item: T) => unknown,
  item: T,
  before: T,
): { item: T } | undefined {
  const result = recipe(item)
  if (result === undefined || (isObject(item) && result === item)) return undefined
  refuseAsync(operation, result)
  if (isDraft(item) && !sameData(before, plain(operation, item))) {
    throw new StoreError(
      'INVALID_RECIPE',
      `${operation}: the recipe both changed its draft and returned a value. Put braces around its body, or return a replacement without changing the draft.`,
    )
  }
  return { item: (result === nothing ? undefined : result) as T }
}

export function checkRecipe<F>(operation: string, recipe: F): F {
  checkFunction(operation, recipe)
  refuseAsync(operation, recipe)
  return recipe
}
