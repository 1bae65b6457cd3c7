import { diffOfTable, isAddonList, type Ref, type RowOp } from '@segstore/store'
import type { Transaction } from '../backend'
import { loggedEditsOfJournal } from '../document/logged-edits'
import { DOCUMENT_PART, firstHead, lastOf, randomId, withWriter } from '../format'
import type { JournalEntry, JournalDiff } from '../format'
import { diffOps, pushOp, wholeOps } from '../replica/ops'
import { Reapplier } from '../replica/reapplier'
import type { KeyConflict } from '../replica/reports'
import type { StoredPart } from '../replica/stored-part'
import { replay, StoredTable, type StoredTables } from '../replica/stored-table'
import { growthOf } from '../replica/weight'
import { append, readAll, readHead, writeHead } from './log'

// Merges the entries of the unload journal into the log, which their pages had no time to do.

/** The first table of a part that was never stored: this tab's starting rows, plus the rows that the diff edits. */
function startOf(
  { part, kind, seed, edits }: JournalDiff,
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

const keysOf = ({ ops }: JournalDiff): Map<Ref, unknown> =>
  new Map(
    ops.flatMap((op) => (op.op === 'key' ? op.refs.map((it, at) => [it, op.values[at]]) : [])),
  )

function applyDiff(table: StoredTable, diff: JournalDiff, reapplier: Reapplier): void {
  if (table.kind !== diff.kind) return
  function* placements(known: (ref: Ref) => boolean): Generator<RowOp> {
    for (const op of diff.ops) {
      if (op.op === 'key') continue
      const adrift = 'place' in op && typeof op.place === 'object' && !known(op.place.after)
      const refs = op.op === 'insert' ? op.refs : op.refs.filter(known)
      yield { ...op, refs, ...(adrift && { place: 'end' }) }
    }
  }
  reapplier.apply(
    { placements, edits: () => diff.edits, keys: () => keysOf(diff) },
    table.knows(diff),
    new Set(diff.pushed),
  )
}

/** Whether an entry's page closed before it could learn of a stored document, and so left no logged edits. */
const lacksLoggedEdits = ({ loaded, diffs }: JournalEntry): boolean =>
  !loaded && !diffs.some(({ part }) => part === DOCUMENT_PART)

/**
 * Applies the entries' diffs to the tables. `mirrors` are this tab's parts, or none if this tab has another
 * version than the data.
 */
function applyEntries(
  tables: StoredTables,
  entries: readonly JournalEntry[],
  mirrors: readonly StoredPart[],
): KeyConflict[] {
  const conflicts: KeyConflict[] = []
  /** What each writer's earlier entries did to each part. The writer's later entries build on that. */
  const earlier = new Map<string, { reapplier: Reapplier; keys: Map<Ref, unknown> }>()
  for (const entry of entries) {
    for (const diff of entry.diffs) {
      const { part, kind } = diff
      const mirror = mirrors.find(({ rows }) => rows.name === part)
      if (!tables.has(part)) tables.set(part, startOf(diff, mirror))
      const table = tables.get(part)!
      const id = `${entry.writer}:${part}`
      if (!earlier.has(id))
        earlier.set(id, {
          reapplier: new Reapplier(table, mirror?.rows, !entry.loaded),
          keys: new Map(),
        })
      const { reapplier, keys } = earlier.get(id)!
      applyDiff(table, diff, reapplier)
      for (const it of reapplier.conflicts.splice(0)) conflicts.push({ ...it, part })
      if (!lacksLoggedEdits(entry) || kind === 'list' || isAddonList(part)) continue
      // Without logged edits, a stored document would overwrite the diff.
      const loggedEdits = loggedEditsOfJournal(diff, keysOf(diff), keys)
      const rows = loggedEdits.map((item) => ({ ref: randomId(), item }))
      tables.get(DOCUMENT_PART)?.apply(pushOp(DOCUMENT_PART, rows))
    }
  }
  return conflicts
}

/**
 * Appends the journal entries that the log lacks, and returns the entries that can now be removed. It works
 * on the data as stored, so it can run before a migration.
 */
export async function mergeJournal(
  tx: Transaction,
  entries: readonly JournalEntry[],
  mirrors: readonly StoredPart[],
  version: number,
): Promise<{ spent: JournalEntry[]; conflicts?: KeyConflict[] }> {
  let head = (await readHead(tx)) ?? firstHead(version)
  if (head.version > version) return { spent: [] }
  const spent: JournalEntry[] = []
  const due: JournalEntry[] = []
  for (const entry of entries) {
    const last = Math.max(lastOf(head, entry.writer), entry.stored)
    // The entry's database has been cleared or migrated since.
    const stale = (entry.database ?? head.id) !== head.id || entry.version < head.version
    if (!stale && entry.number > last) {
      // The entry waits for a migration, or for the writer's previous entry.
      if (entry.version > head.version || entry.number > last + 1) continue
      due.push(entry)
      head = withWriter(head, entry.writer, entry.number)
    }
    spent.push(entry)
  }
  if (!due.length) return { spent }

  const names = new Set(due.flatMap(({ diffs }) => diffs.map(({ part }) => part)))
  const stored = await readAll(tx, head)
  const tables = replay(stored.filter(({ part }) => names.has(part) || part === DOCUMENT_PART))
  const olds = new Map([...tables].map(([name, table]) => [name, table.version]))
  const conflicts = applyEntries(tables, due, head.version === version ? mirrors : [])
  for (const [name, table] of tables) {
    const diff = olds.has(name) && diffOfTable(name, olds.get(name)!, table.version)
    const ops = diff ? diffOps(diff) : wholeOps(name, table, table.version)
    head = await append(tx, head, ops, diff ? growthOf(diff) : 0)
  }
  await writeHead(tx, head)
  return { spent, conflicts }
}
