import { deltaOf } from '@segstore/seglist'
import type { Rows } from '@segstore/store'
import { ANNEX, firstHead, lastOf, randomId, withWriter } from '../format'
import type { Diff, Op, Parting, RowOp } from '../format'
import { changeOf } from '../replica/change'
import type { Link } from '../replica/link'
import { knownIn, mergeEdits } from '../replica/merge'
import { deltaOps, wholeOps } from '../replica/ops'
import { replay } from '../replica/replay'
import { Table } from '../replica/table'
import { growthOf } from '../replica/weight'
import type { Tx } from './database'
import { append, readAll, readHead, writeHead } from './log'

/** A part that was never stored. It starts as this tab's does, or else with the rows that were edited. */
function startOf({ part, kind, seed, edits }: Diff, link: Link | undefined): Table {
  const mine = link?.table.kind === kind ? link.table : undefined
  const table = new Table(kind, mine?.seed ?? seed)
  const rows = mine?.saved.toArray() ?? []
  table.insert(part, 0, rows)
  const missing = edits.filter(([ref]) => !table.has(ref)).map(([ref, item]) => ({ ref, item }))
  table.insert(part, rows.length, missing)
  return table
}

function applyDiff(table: Table, diff: Diff, rows: Rows<unknown> | undefined): void {
  if (table.kind !== diff.kind) return
  const known = knownIn(table, diff)
  for (const op of diff.ops) {
    const adrift = 'place' in op && typeof op.place === 'object' && !known(op.place.after)
    const refs = op.op === 'insert' ? op.refs : op.refs.filter(known)
    table.apply({ ...op, refs, ...(adrift && { place: 'end' }) })
  }
  const edits = diff.edits.filter(([ref]) => known(ref))
  mergeEdits(table, edits, rows)
}

/** The notes that tell a stored document of a diff, which it would otherwise overwrite. */
function notesOn({ part, kind, ops, edits }: Diff): RowOp {
  const changes = edits.flatMap(([ref, before, after]): RowOp[] => {
    const change = changeOf(before, after)
    return change ? [{ op: 'edit', part, refs: [ref], values: [change] }] : []
  })
  const values = kind === 'list' ? [] : [...ops, ...changes]
  return { op: 'insert', part: ANNEX, place: 'end', refs: values.map(randomId), values }
}

/**
 * Adds to the log the parting records that it lacks, and gives those that are of no further use. It
 * works on the data as it is stored, so it can come before a migration.
 */
export async function foldPartings(
  tx: Tx,
  records: readonly Parting[],
  links: readonly Link[],
  version: number,
): Promise<Parting[]> {
  let head = (await readHead(tx)) ?? firstHead(version)
  if (head.version > version) return []
  const spent: Parting[] = []
  const diffs: Diff[] = []
  /** Those of pages that did not get to know whether a document is stored. */
  const unnoted = new Set<Diff>()
  const { writers } = head
  for (const record of records) {
    const last = Math.max(lastOf(head, record.writer), record.stored)
    // Its database has been cleared or migrated since.
    const stale = (record.database ?? head.id) !== head.id || record.version < head.version
    if (!stale && record.number > last) {
      // It waits for a migration, or for the record before it.
      if (record.version > head.version || record.number > last + 1) continue
      diffs.push(...record.diffs)
      if (!record.loaded && !record.diffs.some(({ part }) => part === ANNEX))
        for (const diff of record.diffs) unnoted.add(diff)
      head = withWriter(head, record.writer, record.number)
    }
    spent.push(record)
  }
  if (head.writers === writers) return spent

  const names = new Set(diffs.map(({ part }) => part))
  const tables = new Map<string, Table>()
  const stored = await readAll(tx, head)
  replay(
    tables,
    stored.filter(({ part }) => names.has(part) || part === ANNEX),
  )
  const olds = new Map([...tables].map(([name, table]) => [name, table.version]))
  for (const diff of diffs) {
    const link = links.find(({ rows }) => head.version === version && rows.name === diff.part)
    if (!tables.has(diff.part)) tables.set(diff.part, startOf(diff, link))
    applyDiff(tables.get(diff.part)!, diff, link?.rows)
    if (unnoted.has(diff)) tables.get(ANNEX)?.apply(notesOn(diff))
  }
  for (const [name, table] of tables) {
    const delta = olds.has(name) && deltaOf(olds.get(name)!, table.version)
    const ops: Iterable<Op> = delta
      ? deltaOps(name, delta, table.version)
      : wholeOps(name, table, table.version)
    head = await append(tx, head, ops, delta ? growthOf(name, delta) : 0)
  }
  await writeHead(tx, head)
  return spent
}
