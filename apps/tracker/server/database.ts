import { PGlite } from '@electric-sql/pglite'
import { readFile } from 'node:fs/promises'
import type { Comment, Issue, Label, Rows, Team } from '../src/model.ts'

/** The columns that the page gets. */
export const COLUMNS = {
  issues: `id, version, title, status, "teamId", "parentId", "labelIds",
    (select count(*) from comments where "issueId" = issues.id) as "commentCount"`,
  comments: `id, version, "issueId", text,
    to_char("writtenAt" at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') as "writtenAt"`,
}

/** Opens Postgres in a folder, or in `memory://`. A new database gets its tables and issues. */
export async function openDatabase(folder: string): Promise<PGlite> {
  const db = await PGlite.create(folder)
  const run = async (file: string) =>
    db.exec(await readFile(new URL(file, import.meta.url), 'utf8'))
  await run('schema.sql')
  if ((await db.sql`select from teams`).rows.length === 0) await run('seed.sql')
  return db
}

/** Reads in one transaction, so that no commit shows by half. */
export function readRows(db: PGlite): Promise<Rows> {
  return db.transaction(async (tx) => {
    const all = async <Row>(query: string) => (await tx.query<Row>(query)).rows
    return {
      teams: await all<Team>('select * from teams order by name'),
      labels: await all<Label>('select * from labels order by name'),
      issues: await all<Issue>(`select ${COLUMNS.issues} from issues order by position`),
    }
  })
}

/** Gives `undefined` if there is no such issue. */
export function readComments(db: PGlite, issueId: number): Promise<Comment[] | undefined> {
  return db.transaction(async (tx) => {
    if ((await tx.sql`select from issues where id = ${issueId}`).rows.length === 0) return undefined
    const query = `select ${COLUMNS.comments} from comments where "issueId" = $1 order by id`
    return (await tx.query<Comment>(query, [issueId])).rows
  })
}
