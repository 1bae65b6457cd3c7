import type { Version } from '@segstore/seglist'
import type { Row, RowTable } from '@segstore/store'
import type { Mirror } from './mirror'
import type { Quarantine } from './quarantine'
import { Reapplier } from './reapplier'
import type { KeyConflict } from './reports'

export interface Rebase<T extends RowTable> {
  /** The tables of the confirmed state, by part. */
  readonly tables: ReadonlyMap<string, T>
  /** The parts that `receive` writes, and those of the mirrors. */
  readonly parts: readonly string[]
  /** For each mirror, the versions that lead from the last confirmed one to the present one. */
  readonly steps: ReadonlyMap<Mirror<T>, readonly Version<Row>[]>
  /** Whether the mirrors have not seen `tables` before, and so know the rows only by their keys. */
  readonly byKey?: boolean
  /** Brings `tables` from the last confirmed state to the new one. It may add tables. */
  readonly receive: () => void
  /**
   * Runs the writes to the store as one commit. The `conflicts` are the rows that are removed because other
   * rows took their keys.
   */
  readonly commit: (write: () => void, conflicts: readonly KeyConflict[]) => void
}

/**
 * Makes the store show a new confirmed state, with this replica's unconfirmed changes reapplied on top.
 * Returns the new version at the end of each step. If anything throws, the tables are left as they were.
 *
 * Call it inside `batch`: a subscriber may write, and the mirrors must have adopted the commit by then.
 */
export function rebaseUnconfirmed<T extends RowTable>(
  rebase: Rebase<T>,
): Map<Mirror<T>, Version<Row>[]> {
  const { tables, parts, steps, byKey, receive, commit } = rebase
  const tableOf = ({ rows }: Mirror<T>): T => tables.get(rows.name)!
  const touched = parts.flatMap((part) => tables.get(part) ?? [])
  const earlier = touched.map((table) => [table, table.confirmed, table.version] as const)
  const shown = new Map([...steps.keys()].map((mirror) => [mirror, mirror.quarantine.visible]))
  try {
    for (const table of touched) table.reset(table.confirmed)
    receive()
    for (const part of parts) tables.get(part)!.confirm()
    const rebased = new Map<Mirror<T>, Version<Row>[]>()
    const reapplied = [...steps].map(([mirror, versions]) => {
      const table = tableOf(mirror)
      const reapplier = new Reapplier(table, mirror.rows, byKey)
      const again = (after: Version<Row>, step: number): Version<Row> =>
        mirror.reapply(versions[step], after, table, reapplier)
      rebased.set(mirror, versions.slice(1).map(again))
      return { mirror, table, reapplier }
    })
    const quarantines = new Map<Mirror<T>, Quarantine>()
    const conflicts = reapplied.flatMap(({ mirror, reapplier }) =>
      reapplier.conflicts.map((it) => ({ ...it, part: mirror.rows.name })),
    )
    const write = (): void => {
      for (const { mirror, table, reapplier } of reapplied)
        quarantines.set(mirror, mirror.show(shown.get(mirror)!, table, reapplier))
    }
    commit(write, conflicts)
    for (const { mirror, table } of reapplied)
      mirror.adopt(table, quarantines.get(mirror) ?? mirror.quarantine.following(table))
    return rebased
  } catch (error) {
    for (const [table, confirmed, version] of earlier) {
      table.reset(version)
      table.confirmed = confirmed
    }
    throw error
  }
}
