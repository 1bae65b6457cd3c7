import { deltaOf, type Delta, type SlotChange } from '@segstore/seglist'
import { ABSENT, isObject, type FieldEdit, type PartChange } from '@segstore/store'
import type { RowEdit, Rows } from '@segstore/store'
import { isRecord, type Change, type Op, type RowOp } from '../format'
import { changed } from './change'
import { deltaOps, placeOps } from './ops'
import { pack } from './records'
import type { Row } from './table'
import { weighRow } from './weight'

type RowList = Parameters<typeof deltaOps>[2]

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
export function* notesOf(
  { before, after }: PartChange,
  rows: Rows<unknown>,
  older = false,
): Generator<Op> {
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
  yield* older ? olderNotes(name, delta, list) : cut(deltaOps(name, delta, list))
}

/**
 * Notes on what another tab stored without noting it. They give whole rows, and are marked `older`
 * than any sharing, so they yield to every shared edit, even if that tab has shared them itself.
 */
export function* olderNotes(part: string, delta: Delta<Row>, version: RowList): Generator<Op> {
  const kept = delta.news.filter(({ before, after }) => before && before.item !== after!.item)
  const [refs, values] = [kept.map((it) => it.after!.ref), kept.map((it) => it.after!.item)]
  const ops: RowOp[] = [...placeOps(part, delta, version, () => true)]
  ops.push({ op: 'insert', part, place: 'end', refs, values })
  yield* cut(ops.map((op) => ({ ...op, older: true })))
}

function* cut(source: Iterable<RowOp>): Generator<Op> {
  for (const op of source) for (const { ops } of pack([storable(op)])) yield* ops
}

/** The fields that a change writes, with the values that it gives them in `value`. */
function fieldEdits(value: unknown, change: Change, path: string[]): FieldEdit[] {
  if (change[0] !== 'fields') {
    const after = changed(value, change)
    const applies = after !== value || change[0] === 'set' || change[0] === 'delete'
    return applies ? [[path, after]] : []
  }
  return change[1].flatMap(([key, inner]) => {
    const name = key as string
    const field = isObject(value) && Object.hasOwn(value, name) ? value[name] : ABSENT
    return fieldEdits(field, inner, [...path, name])
  })
}

/** A note, as a sharer takes it. */
export function editOf(note: RowOp): RowEdit {
  const { part, refs: keys } = note
  const older = 'older' in note
  if (note.op === 'remove') return { part, keys, op: 'remove', older }
  if (note.op === 'move') return { part, keys, op: 'move', place: note.place }
  if (note.op === 'insert')
    return { part, keys, op: 'insert', place: note.place, items: note.values, older }
  const fieldsOf = (index: number, item: unknown): FieldEdit[] =>
    fieldEdits(item, note.values[index], [])
  return { part, keys, op: 'edit', fieldsOf }
}
