import { describe, StoreError } from '@segstore/iterable'

/**
 * Calls a user's function, and rethrows an error with `operation` in its message. A filter bar has many
 * functions, and an error in any fails all its views, so the message must say which. A `StoreError` is
 * passed on as it is.
 */
export function callFor<In, Out>(operation: string, f: (input: In) => Out, input: In): Out {
  try {
    return f(input)
  } catch (cause) {
    if (cause instanceof StoreError) throw cause
    const reason = cause instanceof Error ? `${cause.name}: ${cause.message}` : describe(cause)
    throw new Error(`${operation}: its function threw on ${describe(input)}. ${reason}`, { cause })
  }
}
