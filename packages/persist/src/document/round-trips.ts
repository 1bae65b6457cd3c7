import type { Version } from '@segstore/seglist'
import { diffOfChange, sameData, type PartChange, type Ref, type Row } from '@segstore/store'
import { isLoggedEdit } from '../format-checks'
import { isUpdate } from './log'

// A document can tell that a move or a removal was undone, because it knows the row's earlier state. Logged
// edits from before the first stored document have no such state. So the page that writes the ops marks the
// runs that have no net effect.

/** How many saves back to look for an equal earlier state of a part. */
const MAX_SAVES = 32

/** How many rows a change has left different. */
function rowsChangedBy(change: PartChange): number {
  const { olds, news } = diffOfChange(change).delta
  const changed = news.filter(({ stays, before, after }) => !stays || !sameData(before, after))
  return olds.filter(({ to }) => to < 0).length + changed.length
}

/** Finds the runs of a page's logged edits on one part that end in the state in which they began. */
export class RoundTrips {
  private saves: { before: Version<unknown>; refs: readonly Ref[] }[] = []
  private last: Version<unknown> | undefined

  /**
   * Adds a change, with the refs of its logged edits. If the change undoes earlier ones, returns the refs of
   * the whole run.
   */
  add(change: PartChange, refs: readonly Ref[]): Ref[] {
    const earlier = this.last === change.before ? this.saves.slice(-MAX_SAVES) : []
    this.saves = [...earlier, { before: change.before, refs }]
    this.last = change.after
    // On the way back to an earlier state, the difference only shrinks.
    for (let at = earlier.length - 1, least = Infinity; at >= 0; at--) {
      const rows = rowsChangedBy({ ...change, before: earlier[at].before })
      if (!rows) return this.saves.splice(at).flatMap((it) => it.refs)
      if (rows > least) break
      least = rows
    }
    return []
  }
}

/**
 * The refs of the logged edits that have no net effect. Once one op of a run has become an update, the rest
 * must be applied too.
 */
export function undoneIn(rows: readonly Row[]): Set<Ref> {
  const [loggedEdits, undone] = [new Set<Ref>(), new Set<Ref>()]
  for (const { ref, item } of rows) {
    if (isUpdate(item)) break
    if (!isLoggedEdit(item)) continue
    loggedEdits.add(ref)
    const run: readonly Ref[] = Array.isArray(item.ends) ? item.ends : []
    if (run.every((it) => loggedEdits.has(it))) for (const it of run) undone.add(it)
  }
  return undone
}
