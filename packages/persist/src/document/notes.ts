import { ABSENT, isObject, type FieldEdit, type Ref, type RowDiff } from '@segstore/store'
import type { Note, PartingDiff, StoredChange } from '../format'
import { editOps, pushOp } from '../replica/ops'
import { cutIntoRecords } from '../replica/records'
import { applyStored } from '../replica/stored-change'
import { whyUnstorable } from '../replica/weight'
import type { LateOp } from './types'

// A note is an op on a part of the store, kept in the document's log until the document has that write.

/** A row that cannot be stored could not be shared either, and must not hold up later saves. */
function storable(op: Note): Note {
  const values = 'values' in op ? op.values : undefined
  const kept = op.refs.map((ref, index) => !whyUnstorable(op.part, ref, values?.[index]))
  const isKept = (_: unknown, index: number): boolean => kept[index]
  const refs = op.refs.filter(isKept)
  return { ...op, refs, ...(values && { values: values.filter(isKept) }) } as Note
}

function cut(ops: readonly Note[]): Note[] {
  // Rekeys stay in one piece, as rows may swap their keys.
  return ops
    .map(storable)
    .flatMap((op) =>
      op.op === 'rekey' ? op : [...cutIntoRecords([op])].flatMap((it) => it.ops as Note[]),
    )
}

export const notesOf = <T>(diff: RowDiff<T>): Note[] =>
  cut([...diff.placementsAndRekeys(), ...editOps(diff.part, diff.edits())])

/**
 * The notes on a parting diff of a page that had not loaded, which names rows by ref. It gave them the
 * keys in `given`. `keys` has those from the page's earlier diffs, and is brought up to date.
 */
export function notesOfParting(
  { part, ops, edits }: PartingDiff,
  given: ReadonlyMap<Ref, unknown>,
  keys: Map<Ref, unknown>,
): Note[] {
  const keyOf = (ref: Ref): unknown => (keys.has(ref) ? keys.get(ref) : ref)
  const notes: Note[] = []
  for (const op of ops) {
    if (op.op !== 'remove') continue
    notes.push({ ...op, refs: op.refs.map(keyOf) })
    for (const ref of op.refs) keys.delete(ref)
  }
  const rekeys = edits.filter(([ref]) => given.has(ref))
  const refs = rekeys.map(([ref]) => keyOf(ref))
  const values = rekeys.map(([ref, before, after]) => [given.get(ref), before, after] as const)
  if (refs.length) notes.push({ op: 'rekey', part, refs, values })
  for (const [ref, key] of given) keys.set(ref, key)
  for (const op of ops) {
    if (op.op !== 'insert' && op.op !== 'move') continue
    const place = typeof op.place === 'object' ? { after: keyOf(op.place.after) } : op.place
    notes.push({ ...op, place, refs: op.refs.map(keyOf) })
  }
  for (const [ref, before, after] of edits)
    if (!given.has(ref)) notes.push(...editOps(part, [[keyOf(ref), before, after]]))
  return notes
}

/**
 * Notes on what another tab stored without noting it. They give whole rows, and are marked `older`
 * than any sharing, so they yield to every shared edit, even if that tab has shared them itself.
 */
export function olderNotesOf<T>(diff: RowDiff<T>): Note[] {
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

export function lateOpOf(note: Note): LateOp {
  if (note.op !== 'edit') return note
  const values = note.values.map((change) => (item: unknown) => fieldEdits(item, change, []))
  return { ...note, values }
}
