import { diffOfTable, type Rows } from '@segstore/store'
import { DOCUMENT_PART, firstHead, lastOf, randomId, withWriter } from '../format'
import type { Parting, PartingDiff, StoredRowOp } from '../format'
import { diffOps, editOps, pushOp, wholeOps } from '../replica/ops'
import type { StoredPart } from '../replica/stored-part'
import { replay, StoredTable } from '../replica/stored-table'
import { growthOf } from '../replica/weight'
import type { Tx } from './database'
import { append, readAll, readHead, writeHead } from './log'

// To fold a parting record is to merge it into the log, which its page had no time to do.

/** A part that was never stored. It starts as this tab's does, or else with the rows that were edited. */
function startOf(
  { part, kind, seed, edits }: PartingDiff,
  mirror: StoredPart | undefined,
): StoredTable {
  const mine = mirror?.table.kind === kind ? mirror.table : undefined
  const table = new StoredTable(kind, mine?.seed ?? seed)
  const rows = mine?.confirmed.toArray() ?? []
  table.insert(part, 0, rows)
  const missing = edits.filter(([ref]) => !table.has(ref)).map(([ref, item]) => ({ ref, item }))
  table.insert(part, rows.length, missing)
  return table
}

function applyDiff(table: StoredTable, diff: PartingDiff, rows: Rows<unknown> | undefined): void {
  if (table.kind !== diff.kind) return
  const known = table.knows(diff)
  for (const op of diff.ops) {
    const adrift = 'place' in op && typeof op.place === 'object' && !known(op.place.after)
    const refs = op.op === 'insert' ? op.refs : op.refs.filter(known)
    table.apply({ ...op, refs, ...(adrift && { place: 'end' }) })
  }
  const edits = diff.edits.filter(([ref]) => known(ref))
  table.merge(edits, rows?.schema)
}

/** The notes that tell a stored document of a diff, which it would otherwise overwrite. */
function notesOn({ part, kind, ops, edits }: PartingDiff): StoredRowOp {
  const notes = kind === 'list' ? [] : [...ops, ...edits.flatMap((it) => [...editOps(part, [it])])]
  const rows = notes.map((item) => ({ ref: randomId(), item }))
  return pushOp(DOCUMENT_PART, rows)
}

/**
 * Adds to the log the parting records that it lacks, and gives those that are of no further use. It
 * works on the data as it is stored, so it can come before a migration.
 */
export async function foldPartings(
  tx: Tx,
  records: readonly Parting[],
  mirrors: readonly StoredPart[],
  version: number,
): Promise<Parting[]> {
  let head = (await readHead(tx)) ?? firstHead(version)
  if (head.version > version) return []
  const spent: Parting[] = []
  const diffs: PartingDiff[] = []
  /** Those of pages that did not get to know whether a document is stored. */
  const unnoted = new Set<PartingDiff>()
  const { writers } = head
  for (const record of records) {
    const last = Math.max(lastOf(head, record.writer), record.stored)
    // Its database has been cleared or migrated since.
    const stale = (record.database ?? head.id) !== head.id || record.version < head.version
    if (!stale && record.number > last) {
      // It waits for a migration, or for the record before it.
      if (record.version > head.version || record.number > last + 1) continue
      diffs.push(...record.diffs)
      if (!record.loaded && !record.diffs.some(({ part }) => part === DOCUMENT_PART))
        for (const diff of record.diffs) unnoted.add(diff)
      head = withWriter(head, record.writer, record.number)
    }
    spent.push(record)
  }
  if (head.writers === writers) return spent

  const names = new Set(diffs.map(({ part }) => part))
  const stored = await readAll(tx, head)
  const tables = replay(stored.filter(({ part }) => names.has(part) || part === DOCUMENT_PART))
  const olds = new Map([...tables].map(([name, table]) => [name, table.version]))
  for (const diff of diffs) {
    const mirror = mirrors.find(({ rows }) => head.version === version && rows.name === diff.part)
    if (!tables.has(diff.part)) tables.set(diff.part, startOf(diff, mirror))
    applyDiff(tables.get(diff.part)!, diff, mirror?.rows)
    if (unnoted.has(diff)) tables.get(DOCUMENT_PART)?.apply(notesOn(diff))
  }
  for (const [name, table] of tables) {
    const diff = olds.has(name) && diffOfTable(name, olds.get(name)!, table.version)
    const ops = diff ? diffOps(diff) : wholeOps(name, table, table.version)
    head = await append(tx, head, ops, diff ? growthOf(diff) : 0)
  }
  await writeHead(tx, head)
  return spent
}
