import type { RowChange } from '@segstore/store'
import { isTemporary, temporaryKeysIn } from '../keys/temporary'
import { RowMap } from '../row-map'
import { addsRow, formerKeyOf } from './changes'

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
  readonly #rows = new RowMap<true>()
  readonly #temporary: Set<unknown>

  constructor(temporary: Iterable<unknown> = []) {
    this.#temporary = new Set(temporary)
  }

  /** Adds the rows that these changes would have added. */
  add(changes: readonly RowChange[]): void {
    for (const change of changes.filter(addsRow)) {
      this.#rows.set(change, true)
      if (isTemporary(change.key)) this.#temporary.add(change.key)
    }
  }

  /** Whether a commit needs any of them. Those that it adds again are no longer missing. */
  areNeededBy(changes: readonly RowChange[]): boolean {
    const inPart = (change: RowChange): boolean =>
      this.#rows.has({ part: change.part, key: formerKeyOf(change) })
    const again = new Set<unknown>()
    const needsRow = changes.some((change) => {
      if (change.type === 'insert') again.add(change.key)
      return !again.has(change.key) && (inPart(change) || this.#temporary.has(change.key))
    })
    for (const change of changes) {
      if (change.type !== 'insert') continue
      this.#rows.delete(change)
      this.#temporary.delete(change.key)
    }
    return needsRow || changes.some((change) => mentions(change, this.#temporary))
  }
}
