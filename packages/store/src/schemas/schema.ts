import { describe, type SchemaIssue } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { isObject } from '../data/data'
import { withoutDrafts } from '../data/plain'

interface Verdict {
  readonly value?: unknown
  readonly issues?: readonly SchemaIssue[] | undefined
}

/** Any synchronous Standard Schema, such as one of zod, valibot or ArkType. */
export interface Schema<Output = unknown, Input = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>
    readonly types?: { readonly input: Input; readonly output: Output } | undefined
  }
}

/** Zod answers with a promise when a check throws, as it does when one is async. Its `safeParse` tells which. */
function rethrowFromZod(schema: Schema, item: unknown): void {
  try {
    ;(schema as { safeParse?(item: unknown): unknown }).safeParse?.(item)
  } catch (error) {
    if (!/during (a )?synchronous parse/i.test(String(error))) throw error
  }
}

export const messageOf = (thrown: unknown): string =>
  thrown instanceof Error ? thrown.message : describe(thrown)

export function faultsOf(issues: readonly SchemaIssue[]): string {
  // ArkType's lists are subclasses of Array, whose `map` would make more of them.
  const faults = [...issues].slice(0, 3).map(({ path = [], message }) => {
    const field = [...path].map((step) => String(isObject(step) ? step.key : step)).join('.')
    return field ? `${field}: ${message}` : message
  })
  return faults.join('; ')
}

/** Gives the schema's output for an item, or throws `INVALID_ITEM`. */
export function validate(operation: string, schema: Schema, item: unknown): unknown {
  // ArkType writes its output into a clone, which is as frozen as the original.
  const thawed = withoutDrafts(operation, item, Object.isFrozen)
  let verdict
  try {
    verdict = schema['~standard'].validate(thawed)
    if ('then' in verdict) {
      verdict.then(undefined, () => {})
      rethrowFromZod(schema, thawed)
    }
  } catch (cause) {
    throw new StoreError(
      'INVALID_ITEM',
      `${operation}: the schema threw on ${describe(item)} (${messageOf(cause)}). Correct the item, or make the check return false.`,
      { cause },
    )
  }
  if ('then' in verdict) {
    throw new StoreError(
      'INVALID_SHAPE',
      `${operation}: the schema is async. A write cannot wait. Use a synchronous one.`,
    )
  }
  if (!verdict.issues) return 'value' in verdict ? verdict.value : item
  throw new StoreError(
    'INVALID_ITEM',
    `${operation}: ${describe(item)} fails the schema (${faultsOf(verdict.issues)}). Correct the item, or the schema.`,
    { cause: verdict.issues, issues: verdict.issues },
  )
}

/** Whether an item passes a part's schema, if it has one. */
export function passes(schema: Schema | undefined, item: unknown): boolean {
  try {
    if (schema) validate('', schema, item)
    return true
  } catch {
    // Expected: `validate` throws for an item that the schema refuses or throws on, and for an async schema.
    return false
  }
}

/** Adds an item's key to the item's error. If the item has no key, adds its index. */
export function namingItem(error: unknown, key: unknown, index?: number): unknown {
  const keyed = key !== undefined && typeof key !== 'symbol'
  if (!(error instanceof StoreError) || (!keyed && index === undefined)) return error
  const which = keyed ? `key ${describe(key)}` : `index ${index}`
  return new StoreError(error.code, `${error.message} The item has ${which}.`, error)
}
