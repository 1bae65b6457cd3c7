/**
 * Asserts a rule that Segstore's own code must keep. A failure is a bug in Segstore, so it is a plain
 * `Error`. Bad input from an app gets a `StoreError` or a `TypeError` instead.
 */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new Error(`Segstore bug: ${message}`)
}
