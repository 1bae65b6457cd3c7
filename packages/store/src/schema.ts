import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { isObject } from './data'

interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

interface Verdict {
  readonly issues?: readonly Issue[] | undefined
}

/** Any synchronous Standard Schema, such as one of zod or valibot. */
export interface Schema<T = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict | Promise<Verdict>
    readonly types?: { readonly input: T } | undefined
  }
}

/** Checks an item. What the schema makes of it is not used: it only validates. */
export function validate(operation: string, schema: Schema, item: unknown): void {
  const verdict = schema['~standard'].validate(item)
  if ('then' in verdict) {
    verdict.then(undefined, () => {})
    throw new StoreError(
      'INVALID_SHAPE',
      `${operation}: the schema is async, and a write cannot wait. Use a synchronous one.`,
    )
  }
  if (!verdict.issues) return
  const faults = verdict.issues.slice(0, 3).map(({ path, message }) => {
    const field = path?.map((step) => String(isObject(step) ? step.key : step)).join('.')
    return field ? `${field}: ${message}` : message
  })
  throw new StoreError(
    'INVALID_ITEM',
    `${operation}: ${describe(item)} fails the schema (${faults.join('; ')}). Correct the item, or the schema.`,
    { cause: verdict.issues },
  )
}
