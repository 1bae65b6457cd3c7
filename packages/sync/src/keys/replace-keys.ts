import { diff } from '@segstore/seglist'
import { passes, type Core, type Transaction } from '@segstore/store'
import { OPERATION } from '../server/working-list'
import type { Aliases } from './aliases'

/** Replaces the keys that drafts have written. Every other write is translated as it is admitted. */
export function replaceInWrites(transaction: Transaction, aliases: Aliases): void {
  for (const rows of transaction.parts) {
    rows.seal()
    const stale: [slot: number, item: unknown][] = []
    diff(rows.committed, rows.slots.version, (_, entry) => {
      const item = entry && aliases.translate(entry.item)
      if (entry && !Object.is(item, entry.item)) stale.push([entry.id as number, item])
    })
    for (const [slot, item] of stale) rows.amend(OPERATION, slot, item, true)
  }
}

/** Replaces keys in the store's values, so that a selection follows its row. */
export function replaceInValues(core: Core, aliases: Aliases): void {
  for (const rows of core.parts.values()) {
    if (!rows.single || rows.versions.confirmed) continue
    const { id, item } = rows.slots.version.at(0)
    const next = aliases.translate(item)
    // A value whose schema refuses the real key keeps the temporary one, which still finds the row.
    if (!Object.is(next, item) && passes(rows.schema, next))
      rows.amend(OPERATION, id as number, next)
  }
}
