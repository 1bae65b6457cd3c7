import { describe, shallowCopy } from '@segstore/iterable'
import { checkCapacity, StoreError } from '@segstore/live'
import { diff, type Slots, type Version } from '@segstore/seglist'
import { fieldOf, isData, isObject, MAX_DEPTH, tooDeep, type Data } from '../data/data'
import { own } from '../data/own'
import { writePatch } from './patch-writer'
import { reconcile } from '../rows/reconcile'
import type { Rows } from '../rows/rows'
import type { Patch } from '../types'

const OPERATION = 'applyPatches'

/** Throws an error that says what is wrong with the current patch. */
type Refuse = (fault: string) => never

const MISSING = 'has a path that does not exist'

export function isOp(op: unknown): op is Patch['op'] {
  return op === 'add' || op === 'remove' || op === 'replace'
}

/** An array index as a number, if the key is one: a whole number, in digits without a leading 0. */
export function toIndex(key: unknown): number | undefined {
  return /^(0|[1-9]\d{0,14})$/.test(String(key)) ? Number(key) : undefined
}

/** The index that a path means in a list of `size`. Only `adding` may name the end, also as `-`. */
function indexIn(size: number, key: unknown, adding: boolean, refuse: Refuse): number {
  const index = key === '-' ? size : toIndex(key)
  return index !== undefined && index < size + +adding ? index : refuse(MISSING)
}

/**
 * Applies a patch inside one item. Each object on the path is copied once, and added to `copies`. Later
 * patches change those copies in place.
 */
function patchItem(item: unknown, patch: Patch, refuse: Refuse, copies: Set<unknown>): unknown {
  const { op, path, value } = patch
  const writable = (part: unknown): Data => {
    if (!isData(part)) refuse(MISSING)
    const copy = copies.has(part) ? part : shallowCopy(part)
    copies.add(copy)
    return copy
  }
  const result = writable(item)
  let data = result
  path.forEach((key, depth) => {
    const last = depth === path.length - 1
    const adding = last && op === 'add'
    if (String(key) === '__proto__') refuse('has a path through __proto__')
    if (data instanceof Set) {
      // Immer names a Set's members by their value, and can neither enter nor replace one.
      if (!last || op === 'replace' || (op === 'remove' && !data.has(value))) refuse(MISSING)
    } else if (Array.isArray(data)) {
      if (last && op === 'replace' && key === 'length') indexIn(data.length, value, true, refuse)
      else indexIn(data.length, key, adding, refuse)
    } else if (!adding && !(data instanceof Map ? data.has(key) : Object.hasOwn(data, key))) {
      refuse(MISSING)
    }
    if (last) return writePatch(data, patch)
    const child = writable(fieldOf(data, key))
    if (data instanceof Map) data.set(key, child)
    else data[key] = child
    data = child
  })
  return result
}

/** What the patches so far have made. */
interface Patched {
  /** The objects that were copied to be changed, rows among them. */
  readonly copies: Set<unknown>
  /** The rows that a patch gave whole, and the results of later patches to those rows. */
  readonly given: Set<unknown>
}

function patchList(list: Slots<unknown>, patch: Patch, refuse: Refuse, made: Patched): void {
  const { op, path, value } = patch
  if (!path.length) {
    if (op === 'remove' || !Array.isArray(value))
      return refuse('must leave the collection an array')
    checkCapacity(OPERATION, value.length)
    list.clear()
    list.insert(0, value)
  } else if (path.length === 1 && path[0] === 'length' && op === 'replace') {
    list.splice(indexIn(list.size, value, true, refuse), Infinity)
  } else {
    const index = indexIn(list.size, path[0], path.length === 1 && op === 'add', refuse)
    if (path.length > 1) {
      const inner = { ...patch, path: path.slice(1) }
      const item = list.itemAt(index)
      const patched = patchItem(item, inner, refuse, made.copies)
      if (made.given.has(item)) made.given.add(patched)
      list.set(list.slotAt(index), patched)
    } else if (op === 'add') list.insert(index, [value])
    else if (op === 'remove') list.splice(index, 1)
    else {
      made.given.add(value)
      list.set(list.slotAt(index), value)
    }
  }
}

/** Has the schema parse the rows that patches gave or edited. */
function parsePatched(rows: Rows<unknown>, start: Version<unknown>, { given }: Patched): void {
  const { slots, validator } = rows
  diff(start, slots.version, (before, after) => {
    if (!after) return
    const { id, item } = after
    const isEdit = before && !given.has(item)
    slots.set(id as number, validator.parseOneOfMany(OPERATION, item, undefined, isEdit))
  })
}

/**
 * Applies patches inside the open transaction. The patches first run on the lists without their key indexes,
 * because keys may clash for a while, as in Immer's patches for a `shift()`. The net result is then written.
 */
export function applyPatches(
  parts: ReadonlyMap<string, Rows<unknown>>,
  patches: readonly Patch[],
): void {
  if (!Array.isArray(patches)) {
    throw new StoreError(
      'INVALID_PATCH',
      `${OPERATION}: ${describe(patches)} is not an array of patches.`,
    )
  }
  const starts = new Map<Rows<unknown>, Version<unknown>>()
  const targets = new Map<Rows<unknown>, Version<unknown>>()
  const made: Patched = { copies: new Set(), given: new Set() }

  const apply = ({ op, path: [name, ...path], value }: Patch, refuse: Refuse): void => {
    const rows = parts.get(String(name)) ?? refuse(MISSING)
    if (!starts.has(rows)) starts.set(rows, rows.read())
    if (rows.single) {
      if (!path.length) op = op === 'remove' ? refuse('removes a part of the store') : 'replace'
      // A value is the one item of its list.
      path.unshift(0)
    } else if (!path.length && Array.isArray(value)) rows.intents.listed(value)
    patchList(rows.slots, { op, path, value }, refuse, made)
  }

  try {
    ;(patches as readonly Patch[]).forEach((patch, index) => {
      const refuse: Refuse = (fault) => {
        const at = Array.isArray(patch?.path)
          ? ` (${patch.op} at /${patch.path.map(String).join('/')})`
          : ''
        throw new StoreError(
          'INVALID_PATCH',
          `${OPERATION}: patch ${index}${at} ${fault}. Patches must be { op, path, value }, made for the present state.`,
        )
      }
      if (!isOp(patch?.op) || !Array.isArray(patch.path)) refuse('is malformed')
      if (patch.op !== 'remove' && !('value' in patch)) refuse('has no value')
      // The first two steps of a path lead to an item, whose own depth starts there.
      if (patch.path.length > MAX_DEPTH + 2) tooDeep(OPERATION)
      const depth = Math.min(1, patch.path.length - 1)
      const value = own(OPERATION, false, patch.value, undefined, depth)
      if (patch.path.length) return apply({ ...patch, value }, refuse)

      const names = isObject(value) && patch.op !== 'remove' ? Object.keys(value) : []
      if (names.length !== parts.size) refuse('must give every part of the store')
      for (const name of names)
        apply({ op: 'replace', path: [name], value: fieldOf(value, name) }, refuse)
    })
    for (const [rows, start] of starts) if (rows.schema) parsePatched(rows, start, made)
  } finally {
    for (const [rows, start] of starts) {
      targets.set(rows, rows.slots.version)
      rows.slots.reset(start)
    }
  }
  for (const [rows, target] of targets) {
    // A patch of a row's key field is a rekey. A whole item with another key is another row.
    reconcile(OPERATION, rows, target, ({ id, item }) =>
      made.copies.has(item) || rows.slots.get(id as number)?.item === item ? id : {},
    )
  }
}
