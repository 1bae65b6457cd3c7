import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import type { Core } from './core'
import type { Rows } from '../rows/rows'

/** The parts that an add-on's `parts` option names, in the store's order. Without the option, all of them. */
export function partsNamed(operation: string, core: Core, names: unknown): Rows<unknown>[] {
  const all = [...core.parts.values()]
  if (names === undefined) return all
  if (!Array.isArray(names)) {
    throw new TypeError(
      `${operation}: \`parts\` is ${describe(names)}. Pass an array of names, or leave it out.`,
    )
  }
  for (const name of names) {
    if (core.parts.has(name as string)) continue
    throw new StoreError(
      'INVALID_SHAPE',
      `${operation}: \`parts\` has ${describe(name)}, which is no part of this store. Use any of ${[...core.parts.keys()].join(', ')}.`,
    )
  }
  return all.filter(({ name }) => names.includes(name))
}
