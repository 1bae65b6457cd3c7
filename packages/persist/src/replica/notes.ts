import { deltaOf, type Delta, type SlotChange } from '@segstore/seglist'
import type { PartChange, Rows } from '@segstore/store'
import type { Note, Ref } from '../format'
import type { Row, Table } from './table'

/** Notes on the rows that a change touched. A collection without keys cannot be shared, and has none. */
export function* notesOf({ before, after }: PartChange, rows: Rows<unknown>): Generator<Note> {
  const { name: part, keys, single } = rows
  if (!keys && !single) return
  const refOf = (item: unknown): Ref => (keys ? keys.of(item) : 0)
  const { olds, news } = deltaOf(before, after, [({ item }) => refOf(item)])
  for (const { before: item, to, stays } of olds) {
    yield { part, ref: refOf(item), before: item }
    if (to >= 0 && !stays) yield { part, ref: refOf(item), moved: true }
  }
  for (const { after: item, from } of news) if (from < 0) yield { part, ref: refOf(item) }
}

/**
 * What became of the noted rows of a table. It gives a function for the delta that makes those edits
 * again, once something else has overwritten them.
 */
export function editsOf(notes: readonly Note[], table: Table): (now: Table) => Delta<Row> {
  const moved = new Set(notes.filter((note) => 'moved' in note).map(({ ref }) => ref))
  const edits = notes
    .filter((note) => !('moved' in note))
    .map((note) => ({ note, to: table.indexOf(note.ref), after: table.get(note.ref) }))
    .sort((a, b) => a.to - b.to)
  return (now) => {
    const changes = edits.map(({ note, to, after }): SlotChange<Row> => {
      const { ref } = note
      const existed = 'before' in note
      const before = existed || !after ? { ref, item: note.before } : now.get(ref)
      const stays = existed && !!after && !moved.has(ref)
      return { id: 0, label: 0, from: before ? 0 : -1, to, stays, before, after }
    })
    return { olds: changes.filter(({ to }) => to < 0), news: changes.filter(({ to }) => to >= 0) }
  }
}
