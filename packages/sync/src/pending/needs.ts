import type { RowChange } from '@segstore/store'
import type { References } from '../keys/references'
import { isTemporary, temporaryKeysIn } from '../keys/temporary'
import { RowMap } from '../row-map'
import { addsRow, formerKeyOf } from './changes'

/** Whether a change puts one of these temporary keys in a row, or changes a row that has one as its key. */
export function mentions(change: RowChange, keys: ReadonlySet<unknown>): boolean {
  if (!keys.size) return false
  if (change.type !== 'insert' && keys.has(change.key)) return true
  if (change.type === 'remove' || change.type === 'move') return false
  const had = change.type === 'update' ? temporaryKeysIn(change.previous) : undefined
  return [...temporaryKeysIn(change.item)].some((key) => keys.has(key) && !had?.has(key))
}

/** Rows that the server does not have, though pending commits may count on them. */
export class MissingRows {
  readonly #rows = new RowMap<true>()
  readonly #temporary = new Set<unknown>()
  readonly all: RowChange[] = []

  constructor(private readonly references: References) {}

  /** Adds the rows that these changes would have added. */
  add(changes: readonly RowChange[]): void {
    for (const change of changes.filter(addsRow)) {
      this.#rows.set(change, true)
      this.all.push(change)
      if (isTemporary(change.key)) this.#temporary.add(change.key)
    }
  }

  /** Whether a commit needs a missing row. A row that the commit inserts again stops being missing. */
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
    const refers = (change: RowChange): boolean =>
      mentions(change, this.#temporary) ||
      this.references.rowsNeededBy(change).some((row) => this.#rows.has(row))
    return needsRow || changes.some(refers)
  }
}

/**
 * Whether a commit needs a row whose temporary key will never get a real key. A row that the commit inserts again
 * does not count.
 */
export function needsDeadKey(changes: readonly RowChange[], dead: ReadonlySet<unknown>): boolean {
  if (!dead.size) return false
  const named = changes.flatMap((change) => [
    change.key,
    ...temporaryKeysIn('item' in change && change.item),
  ])
  const keys = new Set(named.filter((key) => dead.has(key)))
  for (const { type, key } of changes) if (type === 'insert') keys.delete(key)
  return changes.some((change) => mentions(change, keys))
}
