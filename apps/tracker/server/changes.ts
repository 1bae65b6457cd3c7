import type { Transaction } from '@electric-sql/pglite'
import { z } from 'zod'
import type { Comment, Issue, Outcome } from '../src/model.ts'
import { COLUMNS } from './database.ts'
import { Refused, WRITABLE, type Change } from './input.ts'
import { checkIssue, orphans, placeAfter } from './issues.ts'

type Part = Change['part']
type Values = Record<string, unknown>
/** By part, the ids of a commit's new rows under their keys. */
type Ids = Record<Part, Map<unknown, number>>

const gone = (id: number) => new Refused(`Issue #${id} has been deleted.`)

/** Writes one commit's changes. It gives an outcome for each, and then for each other issue that they change. */
export async function writeChanges(tx: Transaction, changes: Change[]): Promise<Outcome[]> {
  // New rows get their ids first, as any change may refer to one by its temporary key.
  const ids: Ids = { issues: new Map(), comments: new Map() }
  for (const { type, part, key } of changes) {
    if (type === 'insert') ids[part].set(key, await chooseId(tx, part, key))
  }

  const commentIds = changes.filter(({ part }) => part === 'comments').map(({ key }) => key)
  const before = await tx.sql<Comment>`select "issueId" from comments where id = any(${commentIds})`
  const outcomes: Outcome[] = []
  for (const change of changes) outcomes.push(await write(tx, change, ids))

  // An issue whose comments have changed gets a new version, so that all windows take its count.
  const commented = outcomes.flatMap(({ row }) => (row && 'issueId' in row ? row : []))
  const others = new Map([...before.rows, ...commented].map(({ issueId }) => [issueId, {}]))
  const issueIds = outcomes.flatMap(({ part, id }) => (part === 'issues' ? id : []))
  for (const { id, parentId } of await orphans(tx, issueIds)) others.set(id, { parentId })
  for (const [id, values] of others) {
    const row = (await update(tx, 'issues', id, values)) as Issue | undefined
    if (!row && commented.some(({ issueId }) => issueId === id)) throw gone(id)
    if (!row) continue
    for (const it of outcomes) if (it.part === 'issues' && it.id === id) it.row &&= row
    outcomes.push({ part: 'issues', id, row })
  }

  for (const { part, id } of outcomes) if (part === 'issues') await checkIssue(tx, id)
  return outcomes
}

async function write(tx: Transaction, change: Change, ids: Ids): Promise<Outcome> {
  const { type, part, key } = change
  const id = ids[part].get(key) ?? key
  if (type === 'remove') {
    if (part === 'issues')
      await tx.sql`insert into deleted select id, "parentId", position from issues where id = ${id}`
    await tx.query(`delete from ${part} where id = $1`, [id])
    return { part, id, row: null }
  }

  const values = valuesOf(change)
  for (const field of ['parentId', 'issueId']) {
    if (field in values) values[field] = ids.issues.get(values[field]) ?? values[field]
  }
  if (type === 'update' && values.labelIds && change.previous?.labelIds)
    values.labelIds = await mergeLabels(
      tx,
      id,
      change.previous.labelIds,
      values.labelIds as string[],
    )
  let after: number | null | undefined
  if (part === 'issues' && type !== 'update') {
    const place = await placeAfter(tx, id, ids.issues.get(change.after) ?? change.after)
    after = place.after
    values.position = place.position
    if (type === 'insert') await tx.sql`delete from deleted where id = ${id}`
  }
  const row = (await (type === 'insert' ? insert : update)(tx, part, id, values)) ?? null
  // A deleted issue needs no other place or parent. Any other edit of a deleted row is a loss.
  const isLost = !row && Object.keys(values).some((it) => it !== 'position' && it !== 'parentId')
  if (isLost) throw part === 'issues' ? gone(id) : new Refused('That comment has been deleted.')
  return { part, id, row, after } as Outcome
}

/** An undo brings a row back with its old id, which it keeps if that is free. Others get a new one. */
async function chooseId(tx: Transaction, part: Part, key: number) {
  const { rows } = await tx.query<{ id: number }>(
    `select case
       when $1::bigint between 1 and last_value and not exists (select from ${part} where id = $1)
       then $1 else nextval('${part}_id_seq')
     end as id from ${part}_id_seq`,
    [key],
  )
  return rows[0].id
}

/** An update writes only its `fields`, so two people can edit different fields of one row. */
function valuesOf(change: Change): Values {
  const schema = WRITABLE[change.part]
  if (change.type === 'insert') return schema.parse(change.item)
  if (change.type !== 'update') return {}
  const named = Object.entries(schema.shape).filter(([field]) => change.fields.includes(field))
  return z.object(Object.fromEntries(named)).parse(change.item)
}

/** Ticks and unticks only the labels that the user did, so two people can label one issue. */
async function mergeLabels(tx: Transaction, id: number, previous: string[], next: string[]) {
  const { rows } = await tx.sql<Issue>`select "labelIds" from issues where id = ${id}`
  const kept = rows[0]?.labelIds.filter((it) => next.includes(it) || !previous.includes(it)) ?? []
  return [...new Set([...kept, ...next.filter((it) => !previous.includes(it))])]
}

// Names of tables and columns come from the schemas of input.ts. Values are always parameters.

async function insert(tx: Transaction, part: Part, id: number, values: Values) {
  const names = Object.keys(values).map((name) => `"${name}"`)
  const { rows } = await tx.query(
    `insert into ${part} (id, ${names.join()}) values ($1, ${names.map((_, i) => `$${i + 2}`).join()})
     returning ${COLUMNS[part]}`,
    [id, ...Object.values(values)],
  )
  return rows[0]
}

async function update(tx: Transaction, part: Part, id: number, values: Values) {
  const settings = Object.keys(values).map((name, i) => `, "${name}" = $${i + 2}`)
  const { rows } = await tx.query(
    `update ${part} set version = nextval('versions') ${settings.join('')} where id = $1
     returning ${COLUMNS[part]}`,
    [id, ...Object.values(values)],
  )
  return rows[0]
}
