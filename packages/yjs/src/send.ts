import { deltaOf, diff, EMPTY, type SlotChange } from '@segstore/seglist'
import { ABSENT, sameData, type PartChange } from '@segstore/store'
import { editsOf } from './fields'
import type { Link } from './link'
import { placesBetween } from './place'
import { pack } from './values'

/** Throws if a change holds anything that the document cannot carry. */
export function checkChange(link: Link, { part, before, after }: PartChange): void {
  diff(before, after, (old, entry) => {
    if (!entry) return
    const where = part.single ? [part.name] : [part.name, link.nameOf(entry.item)]
    for (const [path, value] of editsOf(old ? old.item : ABSENT, entry.item))
      if (value !== ABSENT) pack(value, [...where, ...path])
  })
}

/** Throws if a part holds anything that the document cannot carry. */
export const checkRows = (link: Link): void =>
  checkChange(link, { part: link.rows, before: EMPTY, after: link.rows.committed })

/** What a change did to each row, with `link.places` brought up to date for it. */
function placed(link: Link, { before, after }: PartChange): SlotChange<unknown>[] {
  const { olds, news } = deltaOf(before, after, [({ item }) => link.keyOf(item)])
  const removed = olds.filter(({ to }) => to < 0)
  for (const change of removed) link.places.delete(link.keyOf(change.before))

  const placeAt = (index: number): ReturnType<Link['placeOf']> =>
    index >= 0 && index < after.size ? link.placeOf(after.at(index).item) : undefined
  const arriving = news.filter(({ stays }) => !stays)
  for (let start = 0, end = 1; start < arriving.length; start = end++) {
    const { to } = arriving[start]
    while (arriving[end]?.to === to + end - start) end++
    const place = placesBetween(placeAt(to - 1), placeAt(to + end - start), end - start)
    for (const [index, { after: item }] of arriving.slice(start, end).entries())
      link.places.set(link.keyOf(item), [...place(index), link.nameOf(item)])
  }
  link.synced = after
  return [...removed, ...news]
}

/** Writes a local change to the document, field by field. An item that is `assigned` mends a refused row. */
export function send(link: Link, change: PartChange, assigned?: ReadonlySet<unknown>): void {
  const { table } = link
  for (const { from, to, stays, before, after } of placed(link, change)) {
    const row = link.nameOf(to < 0 ? before : after)
    const refused = link.refused.has(row)
    if (refused) link.stale.add(row)
    if (to < 0) {
      table.put('rows', row)
      continue
    }
    const place = link.placeOf(after)!.slice(0, -1)
    if (from < 0 || (refused && assigned?.has(after))) table.put('rows', row, place, after)
    else {
      if (!stays) table.move(row, place)
      for (const edit of editsOf(before, after)) table.edit(row, edit)
    }
  }
}

/**
 * Offers a change that may be older than the document. It stands only for rows that the document does
 * not know or, if it is `overStart`, knows only as starting items. It removes none that another peer
 * brought, but it corrects what this link brought too early. The store then
 * follows the document.
 */
export function offer(link: Link, change: PartChange, overStart: boolean): void {
  const { table } = link
  for (const { to, before, after } of placed(link, change)) {
    const row = link.nameOf(to < 0 ? before : after)
    const layer = table.layerOf(row)
    link.stale.add(row)
    const brought = link.brought.has(row)
    const yields = overStart && (brought ? layer !== 'rows' : layer === 'start' && to >= 0)
    const corrects = link.provisional && brought && layer === 'held'
    if (layer && !yields && !(corrects && !sameData(table.peek(row)?.item, after))) continue
    if (to < 0) table.put('held', row)
    else table.put('held', row, link.placeOf(after)!.slice(0, -1), after)
  }
}
