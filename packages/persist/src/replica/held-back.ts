import type { StoreError } from '@segstore/live'
import { deltaOf, type Version } from '@segstore/seglist'
import { applyDelta, deltaByRef, keyOfRow } from '@segstore/store'
import type { Ref, Row } from '@segstore/store'
import type { MirroredCommit } from './mirror'
import { Reapplier } from './reapplier'
import { isQueue } from './stored-list'
import type { StoredPart } from './stored-part'
import { whyUnstorable } from './weight'

// A row that cannot be stored, such as one with a function in it, holds back the commit that wrote it. Later
// commits that build on that commit are held back too. The other commits are saved.

/** The items that the back end refused, each with the error that says why. */
export type RefusedItems = ReadonlyMap<unknown, StoreError>

/** A part, and the version that its unsaved commits build on. */
export interface UnsavedPart {
  readonly mirror: StoredPart
  readonly base: Version<Row>
  /** Whether the part is not stored yet, so that its starting rows must be stored too. */
  readonly isNew: boolean
}

/** What cannot be stored for now, and why. */
export interface HeldBack {
  readonly error: StoreError
  /** The commits' ids. */
  readonly commits: ReadonlySet<number>
  /** The parts with a starting row that cannot be stored. */
  readonly parts: ReadonlySet<StoredPart>
}

type FaultOf = (mirror: StoredPart, row: Row) => StoreError | undefined

/** What a commit did to one row. */
interface Touch {
  readonly mirror: StoredPart
  readonly ref: Ref
  /** Undefined if the commit removed the row. */
  readonly row: Row | undefined
  /** The row's ref, and its old and new key. Two commits that share a name depend on each other. */
  readonly names: unknown[]
}

/** A name that all new records of a queue share, so that none is stored before an earlier one. */
const QUEUE_ORDER = Symbol()

function touchesOf(mirror: StoredPart, commit: MirroredCommit): Touch[] {
  const { olds, news } = deltaOf(commit.before, commit.after)
  return [...olds.filter(({ to }) => to < 0), ...news].map(({ from, before, after }) => {
    const { ref } = (after ?? before)!
    const names = [before, after].flatMap((row) => (row ? [row.ref, keyOfRow(row)] : []))
    if (isQueue(mirror.rows) && from < 0 && mirror.table.has(ref)) names.push(QUEUE_ORDER)
    return { mirror, ref, row: after, names }
  })
}

/** The rows that a save of everything would write. */
function unsavedRows({ mirror, base, isNew }: UnsavedPart): Row[] {
  const { version } = mirror.table
  return isNew ? version.toArray() : deltaOf(base, version).news.map(({ after }) => after!)
}

/** Every item that a save might write, whichever commits it left out. */
export function unsavedItems(unsaved: UnsavedPart): unknown[] {
  const { mirror } = unsaved
  const passing = mirror.commits
    .flatMap((it) => touchesOf(mirror, it))
    .flatMap(({ row }) => row ?? [])
  return [...new Set([...unsavedRows(unsaved), ...passing].map(({ item }) => item))]
}

/**
 * The commits that leave a row unstorable, and the later commits that touch any row of those. The search
 * repeats until it finds no more. Example: commit 1 spoils row a, 2 spoils b, and 3 repairs a but also edits
 * b. Holding back 2 holds back 3. Row a is then no longer repaired, so 1 is held back too.
 */
function heldBackCommits(
  mirrors: StoredPart[],
  parts: Set<StoredPart>,
  faultOf: FaultOf,
): Set<number> {
  const byId = new Map<number, Touch[]>()
  for (const mirror of mirrors)
    for (const it of mirror.commits)
      byId.set(it.id, touchesOf(mirror, it).concat(byId.get(it.id) ?? []))
  const commits = [...byId].sort(([a], [b]) => a - b)
  const heldBack = new Set<number>()
  for (;;) {
    const blocked = new Map(mirrors.map((mirror) => [mirror, new Set<Ref>()]))
    // A key that a held-back commit frees is still in use in storage, so a commit that takes the key waits too.
    const mustWait = ({ mirror, names }: Touch): boolean =>
      parts.has(mirror) || names.some((name) => blocked.get(mirror)!.has(name))
    /** For each row that is unstorable so far, the commit that made it so. */
    const spoiled = new Map(mirrors.map((mirror) => [mirror, new Map<Ref, number>()]))
    for (const [id, touches] of commits) {
      if (touches.some(mustWait)) heldBack.add(id)
      for (const { mirror, ref, row, names } of touches) {
        const since = spoiled.get(mirror)!
        if (heldBack.has(id)) names.forEach((name) => blocked.get(mirror)!.add(name))
        else if (!row || !faultOf(mirror, row)) since.delete(ref)
        else if (!since.has(ref)) since.set(ref, id)
      }
    }
    const culprits = [...spoiled.values()].flatMap((since) => [...since.values()])
    if (!culprits.length) return heldBack
    for (const id of culprits) heldBack.add(id)
  }
}

/** What has to wait so that the rest can be stored, if anything does. */
export function findHeldBack(
  unsaved: readonly UnsavedPart[],
  refused: RefusedItems,
): HeldBack | undefined {
  const faultOf: FaultOf = ({ rows: { name } }, row) =>
    whyUnstorable(name, keyOfRow(row), row.item) ??
    whyUnstorable(name, row.ref) ??
    refused.get(row.item)
  let error: StoreError | undefined
  const parts = new Set<StoredPart>()
  for (const it of unsaved) {
    const { mirror, base, isNew } = it
    const bad = unsavedRows(it).filter((row) => faultOf(mirror, row))
    if (!bad.length) continue
    error ??= faultOf(mirror, bad[0])
    if (!isNew) continue
    const refs = new Set(bad.map(({ ref }) => ref))
    if (base.toArray().some((row) => refs.has(row.ref) && faultOf(mirror, row))) parts.add(mirror)
  }
  const mirrors = unsaved.map(({ mirror }) => mirror)
  return error && { error, parts, commits: heldBackCommits(mirrors, parts, faultOf) }
}

/**
 * Returns the version that only these commits produce. The table's present rows are rebuilt on top of that version.
 */
export function versionWith(
  { mirror, base }: UnsavedPart,
  commits: MirroredCommit[],
): Version<Row> {
  const { table, rows } = mirror
  const mine = table.version
  table.reset(base)
  const reapplier = new Reapplier(table, rows)
  for (const { before, after } of commits) mirror.reapply(before, after, table, reapplier)
  const { version } = table
  applyDelta(rows.name, table, deltaByRef(version, mine))
  return version
}
