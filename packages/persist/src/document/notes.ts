import { ABSENT, isObject, type FieldEdit, type RowDiff } from '@segstore/store'
import { isRecord, type Op, type StoredChange, type StoredRowOp } from '../format'
import { diffOps, pushOp } from '../replica/ops'
import { cutIntoRecords } from '../replica/records'
import { applyStored } from '../replica/stored-change'
import { weighRow } from '../replica/weight'
import type { LateOp } from './types'

// A note is an op on a part of the store, kept in the document's log until the document has that write.

export const isNote = (item: unknown): item is StoredRowOp =>
  isRecord([item]) && (item as Op).op !== 'create'

/** A row that cannot be stored could not be shared either, and must not hold up later saves. */
function storable(op: StoredRowOp): StoredRowOp {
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
  return { ...op, refs, ...(values && { values: values.filter(isKept) }) } as StoredRowOp
}

function cut(ops: readonly StoredRowOp[]): Op[] {
  return ops.flatMap((op) => [...cutIntoRecords([storable(op)])].flatMap((record) => record.ops))
}

export const notesOf = <T>(diff: RowDiff<T>): Op[] => cut([...diffOps(diff)])

/**
 * Notes on what another tab stored without noting it. They give whole rows, and are marked `older`
 * than any sharing, so they yield to every shared edit, even if that tab has shared them itself.
 */
export function olderNotesOf<T>(diff: RowDiff<T>): Op[] {
  const edited = diff.edits().map(([ref, , item]) => ({ ref, item }))
  return cut(
    [...diff.placements(), pushOp(diff.part, edited)].map((op) => ({ ...op, older: true })),
  )
}

/** The fields that a change writes, with the values that it gives them in `value`. */
function fieldEdits(value: unknown, change: StoredChange, path: string[]): FieldEdit[] {
  if (change[0] !== 'fields') {
    const after = applyStored(value, change)
    const applies = after !== value || change[0] === 'set' || change[0] === 'delete'
    return applies ? [[path, after]] : []
  }
  return change[1].flatMap(([key, inner]) => {
    const name = key as string
    const field = isObject(value) && Object.hasOwn(value, name) ? value[name] : ABSENT
    return fieldEdits(field, inner, [...path, name])
  })
}

export function lateOpOf(note: StoredRowOp): LateOp {
  if (note.op !== 'edit') return note
  const values = note.values.map((change) => (item: unknown) => fieldEdits(item, change, []))
  return { ...note, values }
}
