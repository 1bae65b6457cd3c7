// Keeps issues in one order and in a tree, also when a commit names an issue that has been deleted.
import type { Transaction } from '@electric-sql/pglite'
import { Refused } from './input.ts'

/** Finds a position for an issue just after another, or where that other was. Without one, it is the top. */
export async function placeAfter(
  tx: Transaction,
  id: number,
  aboveId: number | null = null,
): Promise<{ after: number | null; position: string }> {
  const { rows } = await tx.sql<{ after: number | null; position: string }>`
    select
      (select id from issues where position <= above and id <> ${id} order by position desc limit 1) as after,
      coalesce(
        (above + (select min(position) from issues where position > above)) * 0.5,
        above + 1,
        (select min(position) - 1 from issues),
        0) as position
    from coalesce(
      (select position from issues where id = ${aboveId}),
      (select position from deleted where id = ${aboveId})) above`
  return rows[0]
}

type Orphan = { id: number; parentId: number | null }

/** Of these issues and their sub-issues, those whose parent is deleted, each with the nearest ancestor that is left. */
export async function orphans(tx: Transaction, ids: number[]): Promise<Orphan[]> {
  const { rows } = await tx.sql<Orphan>`
    with recursive up (id, "parentId") as (
      select issues.id, deleted."parentId" from issues join deleted on deleted.id = issues."parentId"
      where issues.id = any(${ids}) or issues."parentId" = any(${ids})
      union select up.id, deleted."parentId" from up join deleted on deleted.id = up."parentId")
    select * from up where not exists (select from deleted where id = up."parentId")`
  return rows
}

/** Checks what a foreign key cannot. */
export async function checkIssue(tx: Transaction, id: number): Promise<void> {
  const { rows } = await tx.query<{ inCycle: boolean; hasKnownLabels: boolean }>(
    `with recursive ancestors (id) as (
       select "parentId" from issues where id = $1
       union select "parentId" from issues join ancestors using (id))
     select id in (select id from ancestors) as "inCycle",
       "labelIds" <@ array(select id from labels) as "hasKnownLabels"
     from issues where id = $1`,
    [id],
  )
  for (const { inCycle, hasKnownLabels } of rows) {
    if (inCycle) throw new Refused('An issue cannot be its own sub-issue.')
    if (!hasKnownLabels) throw new Refused('There is no such label.')
  }
}
