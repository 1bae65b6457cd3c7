import type { RowChange } from '@segstore/store'
import { isTemporary, temporaryKeysIn } from '../keys/temporary'

/** Whether a change puts a row under a key that it did not have. */
export const addsRow = (change: RowChange): boolean =>
  change.type === 'insert' || 'previousKey' in change

/** Whether a change writes one of these keys, or is made to a row that has one. */
function mentions(change: RowChange, keys: ReadonlySet<unknown>): boolean {
  if (!keys.size) return false
  if (change.type !== 'insert' && keys.has(change.key)) return true
  if (change.type === 'remove' || change.type === 'move') return false
  const had = change.type === 'update' ? temporaryKeysIn(change.previous) : undefined
  return [...temporaryKeysIn(change.item)].some((key) => keys.has(key) && !had?.has(key))
}

/** Rows that the server does not have, though pending commits may count on them. */
export class MissingRows {
  readonly #byPart = new Map<string, Set<unknown>>()
  readonly #temporary: Set<unknown>

  constructor(temporary: Iterable<unknown> = []) {
    this.#temporary = new Set(temporary)
  }

  /** Adds the rows that these changes would have added. */
  add(changes: readonly RowChange[]): void {
    for (const change of changes) {
      if (!addsRow(change)) continue
      const { part, key } = change
      this.#byPart.set(part, (this.#byPart.get(part) ?? new Set()).add(key))
      if (isTemporary(key)) this.#temporary.add(key)
    }
  }

  /** Whether a commit needs any of them. Those that it adds again are no longer missing. */
  areNeededBy(changes: readonly RowChange[]): boolean {
    const inPart = (change: RowChange): boolean => {
      const key = 'previousKey' in change ? change.previousKey : change.key
      return !!this.#byPart.get(change.part)?.has(key)
    }
    const again = new Set<unknown>()
    const needsRow = changes.some((change) => {
      if (change.type === 'insert') again.add(change.key)
      return !again.has(change.key) && (inPart(change) || this.#temporary.has(change.key))
    })
    for (const { type, part, key } of changes) {
      if (type !== 'insert') continue
      this.#byPart.get(part)?.delete(key)
      this.#temporary.delete(key)
    }
    return needsRow || changes.some((change) => mentions(change, this.#temporary))
  }
}
