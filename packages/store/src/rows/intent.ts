/** The keys that lead from an item to one of its fields. */
export type Path = readonly unknown[]

/**
 * Hears what the writes to one part mean, where their commit would not show it: one that sets a field
 * to the value that it has changes nothing, and makes no commit.
 */
export interface IntentListener<T> {
  /** What to call with the path of each field that a draft of this slot is set to again, if anything. */
  rewrites(slot: number): ((path: Path) => void) | undefined
  /** A slot is about to be given a whole item. */
  given(slot: number, item: T, by: 'set' | 'upsert' | 'recipe'): void
  /** A key that is not there was removed. */
  missing(key: unknown): void
  /** The list is about to be given whole. */
  listed(items: readonly T[]): void
  cleared(): void
}
