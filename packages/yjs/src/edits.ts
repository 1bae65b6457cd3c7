import { bisect, deltaOf } from '@segstore/seglist'
import { ABSENT, type Anchor, type FieldEdit, type PartChange, type RowEdit } from '@segstore/store'
import { editsOf } from './fields'
import type { Link } from './link'
import { comparePlaces, placesBetween, type Place } from './place'
import type { Table } from './table'

// Edits that are made while no document takes them, and written later to one that has moved on.

/** One write to a table, as data, so that it can be hashed before it is made. */
export type Write =
  | [verb: 'rows' | 'held', row: string, place?: Place, item?: unknown]
  | [verb: 'move', row: string, place: Place]
  | [verb: 'edit', row: string, edit: FieldEdit]

/** Where rows are pushed to a table that is blank, and may lack rows that peers have: behind those. */
const FAR_END = 2 ** 40

/** What a change did, by key. */
export function* rowEditsOf(link: Link, { before, after }: PartChange): Generator<RowEdit> {
  const part = link.rows.name
  const { olds, news } = deltaOf(before, after, [({ item }) => link.keyOf(item)])
  const removed = olds.filter(({ to }) => to < 0)
  yield { op: 'remove', part, keys: removed.map((it) => link.keyOf(it.before)) }

  const arriving = news.filter(({ stays }) => !stays)
  for (let start = 0, end = 1; start < arriving.length; start = end++) {
    const { from, to } = arriving[start]
    while (arriving[end]?.to === to + end - start && arriving[end].from < 0 === from < 0) end++
    const items = arriving.slice(start, end).map((it) => it.after)
    const keys = items.map((item) => link.keyOf(item))
    const inner: Anchor = to ? { after: link.keyOf(after.at(to - 1).item) } : 'start'
    const place = to + arriving.length - start === after.size ? 'end' : inner
    yield from < 0 ? { op: 'insert', part, keys, place, items } : { op: 'move', part, keys, place }
  }

  const kept = news.filter(({ from }) => from >= 0)
  const fieldsOf = (index: number): FieldEdit[] => editsOf(kept[index].before, kept[index].after)
  yield { op: 'edit', part, keys: kept.map((it) => link.keyOf(it.after)), fieldsOf }
}

/** Writes edits to a table, which nothing else may change meanwhile. */
export class EditWriter {
  /** The places of the table's rows, with their names, in order. It is made when first needed. */
  private sorted: Place[] | undefined

  constructor(
    private readonly link: Link,
    readonly table: Table,
  ) {}

  plan(edit: RowEdit): Write[] {
    const { link, table } = this
    const rows = edit.keys.map((key) => link.rowOf(key))
    const layer = edit.older ? 'held' : 'rows'
    if (edit.op === 'remove') return rows.map((row) => [layer, row])
    if (edit.op === 'edit') {
      return rows.flatMap((row, index) => {
        const item = table.layerOf(row) ? table.peek(row)?.item : link.itemOf(edit.keys[index])
        return edit.fieldsOf(index, item).map((field): Write => ['edit', row, field])
      })
    }
    const place = this.placesAt(edit.place, rows.length)
    return rows.map((row, index) =>
      edit.op === 'move'
        ? ['move', row, place(index)]
        : [layer, row, (edit.older && table.placeOf(row)) || place(index), edit.items[index]],
    )
  }

  write(writes: readonly Write[]): void {
    const { table } = this
    // Sorting again is cheaper than many splices.
    if (writes.length > 64) this.sorted = undefined
    const { sorted } = this
    for (const write of writes) {
      const row = write[1]
      if (write[0] === 'edit') {
        table.edit(row, write[2])
        continue
      }
      const old = sorted && this.placeOf(row)
      if (old) sorted.splice(indexAfter(sorted, old) - 1, 1)
      if (write[0] === 'move') table.move(row, write[2])
      else table.put(write[0], row, write[2], write[3])
      const place = sorted && this.placeOf(row)
      if (place) sorted.splice(indexAfter(sorted, place), 0, place)
    }
  }

  private placeOf(row: string): Place | undefined {
    const place = this.table.placeOf(row)
    return place && [...place, row]
  }

  private placesAt(anchor: Anchor, count: number): (index: number) => Place {
    if (this.table.isBlank) return (index) => [(anchor === 'start' ? -count : FAR_END) + index]
    const sorted = (this.sorted ??= [...new Set(this.table.names())]
      .map((row) => this.placeOf(row))
      .filter((place) => !!place)
      .sort(comparePlaces))
    const low = typeof anchor === 'object' && this.placeOf(this.link.rowOf(anchor.after))
    const index = low ? indexAfter(sorted, low) : anchor === 'start' ? 0 : sorted.length
    return placesBetween(sorted[index - 1], sorted[index], count)
  }
}

const indexAfter = (sorted: readonly Place[], place: Place): number =>
  bisect(0, sorted.length, (at) => comparePlaces(sorted[at], place) <= 0)

/**
 * Sees to it that the rows of an edit, which is in the document by now, can be shown. A row that the
 * document lacks is brought, and one that the merge made invalid becomes the store's.
 */
export function mend(link: Link, { keys, op }: RowEdit): void {
  const { table, rows } = link
  if (op === 'remove') return
  for (const key of keys) {
    const [row, ours] = [link.rowOf(key), link.itemOf(key)]
    if (ours === ABSENT) continue
    if (!table.layerOf(row)) table.put('held', row, link.placeOf(ours)!.slice(0, -1), ours)
    const shared = op === 'edit' && rows.schema && table.peek(row)
    if (!shared || link.accepts(shared.item)) continue
    for (const field of editsOf(shared.item, ours)) table.edit(row, field)
  }
}

/** Gives rows the places that they have in the store, which has just brought the rows around them. */
export function placeAsInStore(link: Link, { keys, op }: RowEdit): void {
  if (op !== 'insert' && op !== 'move') return
  for (const key of keys) {
    const place = link.places.get(key)
    if (place) link.table.move(link.rowOf(key), place.slice(0, -1))
  }
}
