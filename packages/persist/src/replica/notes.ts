import { deltaOf, type SlotChange } from '@segstore/seglist'
import type { PartChange, Rows } from '@segstore/store'
import { isRecord, type Op, type RowOp } from '../format'
import { deltaOps } from './ops'
import { pack } from './records'
import type { Row } from './table'
import { weighRow } from './weight'

export const isNote = (item: unknown): item is RowOp =>
  isRecord([item]) && (item as Op).op !== 'create'

/** A row that cannot be stored could not be shared either, and must not hold up later saves. */
function storable(op: RowOp): RowOp {
  const values = 'values' in op ? op.values : undefined
  const kept = op.refs.map((ref, index) => {
    try {
      return weighRow(op.part, ref, values?.[index]) >= 0
    } catch {
      return false
    }
  })
  const isKept = (_: unknown, index: number): boolean => kept[index]
  const refs = op.refs.filter(isKept)
  return { ...op, refs, ...(values && { values: values.filter(isKept) }) } as RowOp
}

/** The ops of a change. A collection without keys cannot be shared, and has none. */
export function* notesOf({ before, after }: PartChange, rows: Rows<unknown>): Generator<Op> {
  const { name, keys, single } = rows
  if (!keys && !single) return
  const rowOf = (item: unknown): Row => ({ ref: keys ? keys.of(item) : 0, item })
  const restate = (change: SlotChange<unknown>): SlotChange<Row> => ({
    ...change,
    before: change.from < 0 ? undefined : rowOf(change.before),
    after: change.to < 0 ? undefined : rowOf(change.after),
  })
  const { olds, news } = deltaOf(before, after, [({ item }) => rowOf(item).ref])
  const delta = { olds: olds.map(restate), news: news.map(restate) }
  const list = { size: after.size, at: (index: number) => ({ item: rowOf(after.at(index).item) }) }
  for (const op of deltaOps(name, delta, list))
    for (const { ops } of pack([storable(op)])) yield* ops
}
