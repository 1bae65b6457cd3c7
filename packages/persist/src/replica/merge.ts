import type { Delta } from '@segstore/seglist'
import { fieldsOf, isOpaque, rebase, sameData, validate, type Rows } from '@segstore/store'
import type { Edit, Kind, Ref } from '../format'
import { isPlain, withPrototypes } from './plain'
import type { Row, Table } from './table'

/** Refs below this are indexes of starting items. Those of later rows count up from a random one above. */
export const FRESH = 2 ** 52

/** Tells whether a ref from a table of this kind and seed names the same row in `table`. */
export function knownIn(table: Table, from: { kind: Kind; seed: number }): (ref: Ref) => boolean {
  const related = from.kind !== 'list' || from.seed === table.seed
  return (ref) => (related || (ref as number) >= FRESH) && table.has(ref)
}

export const editsOf = ({ news }: Delta<Row>): Edit[] =>
  news.flatMap(({ before, after }): Edit[] =>
    before && !Object.is(before.item, after!.item) ? [[before.ref, before.item, after!.item]] : [],
  )

function fits(rows: Rows<unknown> | undefined, item: unknown): boolean {
  try {
    if (rows?.schema) validate(rows.name, rows.schema, item)
    return true
  } catch {
    return false
  }
}

/**
 * `after` without its edits inside what `stored` no longer has. Undo brings such a field back, but
 * between tabs the removal wins, as it does for a row.
 */
function withoutOrphans(stored: unknown, before: unknown, after: unknown): unknown {
  if (Object.is(before, after) || isOpaque(after)) return after
  const both = (test: (value: unknown) => boolean): boolean => test(before) && test(after)
  const isMap = (value: unknown): boolean => value instanceof Map
  const isKind = [isPlain, isMap, Array.isArray, (it: unknown) => it instanceof Set].find(both)
  if (!isKind) return after
  if (!isKind(stored)) return before
  if (isKind !== isPlain && isKind !== isMap) return after
  const [kept, olds, news] = [stored, before, after].map((it) => fieldsOf(it as never))
  const fields = [...news].map(([key, field]): [unknown, unknown] => [
    key,
    withoutOrphans(kept.get(key), olds.get(key), field),
  ])
  return isKind === isMap ? new Map(fields) : Object.fromEntries(fields)
}

function merged(...items: [stored: unknown, before: unknown, after: unknown]): unknown {
  if (sameData(items[0], items[1])) return items[2]
  const [stored, before, after] = items.map(withPrototypes)
  return rebase(stored, before, withoutOrphans(stored, before, after))
}

/** Makes edits on top of whatever has become of their rows, all of which `table` must have. */
export function mergeEdits(table: Table, edits: readonly Edit[], rows?: Rows<unknown>): void {
  for (const [ref, before, after] of edits) {
    const stored = table.get(ref)!.item
    const item = merged(stored, before, after)
    // Two valid edits may add up to an invalid row. Then the later one wins it whole.
    table.set(ref, !fits(rows, item) && fits(rows, stored) ? after : item)
  }
}
