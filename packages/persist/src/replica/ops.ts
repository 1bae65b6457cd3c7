import type { Version } from '@segstore/seglist'
import type { Ref, Row, RowDiff, RowEdit, RowOp } from '@segstore/store'
import type { KeyOp, Op, StoredChange, StoredRowOp } from '../format'
import { storedChangeOf } from './stored-change'
import type { StoredTable } from './stored-table'

const SLICE = 4096

/** The op that appends rows to a part. A row that is already there only gets the new item. */
export const pushOp = (part: string, rows: readonly Row[]): RowOp => ({
  op: 'insert',
  part,
  place: 'end',
  refs: rows.map(({ ref }) => ref),
  values: rows.map(({ item }) => item),
})

/** The one op that gives rows these keys, if there are any. */
export const keyOps = (part: string, keys: ReadonlyMap<Ref, unknown>): KeyOp[] =>
  keys.size ? [{ op: 'key', part, refs: [...keys.keys()], values: [...keys.values()] }] : []

/** The ops that make a part from nothing. */
export function* wholeOps(
  part: string,
  { kind, seed }: StoredTable,
  version: Version<Row>,
): Generator<Op> {
  yield { op: 'create', part, kind, seed }
  for (let start = 0; start < version.size; start += SLICE) {
    const rows = version.slice(start, start + SLICE).toArray()
    yield pushOp(part, rows)
    yield* keyOps(part, new Map(rows.filter((row) => 'key' in row).map((it) => [it.ref, it.key])))
  }
}

/** The one op for some edits, or none if each leaves its item equal. */
export function* editOps(part: string, edits: readonly RowEdit[]): Generator<RowOp<StoredChange>> {
  const changes = edits.map(([, before, after]) => storedChangeOf(before, after))
  const refs = edits.filter((_, index) => changes[index]).map(([ref]) => ref)
  if (refs.length) yield { op: 'edit', part, refs, values: changes.filter((change) => !!change) }
}

export function* diffOps<T>(diff: RowDiff<T>): Generator<StoredRowOp> {
  yield* diff.placements()
  yield* editOps(diff.part, diff.edits())
  yield* keyOps(diff.part, diff.keys())
}
