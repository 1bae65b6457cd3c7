import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { isOp, toIndex } from './apply-patches'
import { notInJson } from '../data/data'
import type { Patch } from '../types'

/** One add, remove or replace of a JSON Patch (RFC 6902). */
export type JsonPatchOperation =
  { op: 'add' | 'replace'; path: string; value: unknown } | { op: 'remove'; path: string }

/**
 * Turns patches into a JSON Patch of the state's JSON, where `undefined` is a missing field, or `null`
 * in an array. Other values are passed on as they are.
 *
 * JSON has no Maps, so a patch into a Map does not apply to the state's JSON.
 *
 * @example toJsonPatch([{ op: 'remove', path: ['flights', 0] }]) // [{ op: 'remove', path: '/flights/0' }]
 */
export function toJsonPatch(patches: readonly Patch[]): JsonPatchOperation[] {
  return patches.flatMap((patch): JsonPatchOperation | [] => {
    const { op, path: keys, value } = patch
    const path = keys
      .map((key) => `/${String(key).replace(/~/g, '~0').replace(/\//g, '~1')}`)
      .join('')
    const field = typeof keys.at(-1) === 'string'
    if (op === 'remove') return field && 'value' in patch && notInJson(value) ? [] : { op, path }
    if (!notInJson(value)) return { op, path, value }
    if (!field) return { op, path, value: null }
    return op === 'add' ? [] : { op: 'remove', path }
  })
}

/**
 * Turns a JSON Patch into patches for `store.applyPatches`. It refuses `move`, `copy` and `test`.
 *
 * @example fromJsonPatch([{ op: 'remove', path: '/flights/0' }]) // [{ op: 'remove', path: ['flights', 0] }]
 */
export function fromJsonPatch(
  operations: readonly { op: string; path: string; value?: unknown }[],
): Patch[] {
  const refuse = (fault: string): never => {
    throw new StoreError('INVALID_PATCH', `fromJsonPatch: ${fault}.`)
  }
  if (!Array.isArray(operations))
    refuse(`${describe(operations)} is not an array. Parse the JSON first`)
  return operations.map((operation, index): Patch => {
    const { op, path: pointer, value } = operation ?? {}
    const at = `operation ${index} has`
    if (!isOp(op)) return refuse(`${at} op ${describe(op)}. Use add, remove or replace`)
    if (typeof pointer !== 'string' || /^[^/]|~(?![01])/.test(pointer)) {
      refuse(`${at} path ${describe(pointer)}. Start it with /, and write ~ as ~0 and / as ~1`)
    }
    const path = pointer
      .split('/')
      .slice(1)
      .map((key) => toIndex(key) ?? key.replace(/~1/g, '/').replace(/~0/g, '~'))
    if (op === 'remove') return { op, path }
    return 'value' in operation ? { op, path, value } : refuse(`${at} no value. Give one to ${op}`)
  })
}
