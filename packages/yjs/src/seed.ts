import { hashOf, sameData } from '@segstore/store'
import * as Y from 'yjs'
import { FORMAT, formatsOf } from './format'
import type { Link } from './link'
import { mapName } from './table'
import { pack } from './values'

/** The entries for the rows that a store brings along, in a layer that yields to every shared edit. */
function entriesOf(link: Link, overStart: boolean): [string, unknown][] {
  const { rows, table } = link
  const entries: [string, unknown][] = []
  rows.committed.toArray().forEach((item, index) => {
    const row = link.nameOf(item)
    const packed = pack(item, rows.single ? [rows.name] : [rows.name, row])
    link.places.set(link.keyOf(item), [index, row])
    link.brought.add(row)
    const known = table.layerOf(row)
    if (!known) entries.push([row, [[index], packed]])
    else if (known === 'start' && overStart) {
      const start = table.peek(row)
      if (!sameData(start?.item, item)) entries.push([row, [start?.place ?? [index], packed]])
    }
  })
  return entries
}

/**
 * The update that adds a store's present rows to a document. Each part is written under a client id that
 * is a hash of what is written. Peers with the same rows so make the very same update, which Yjs keeps
 * once, and a document does not grow with each visitor.
 */
export function seedOf(
  doc: Y.Doc,
  links: readonly Link[],
  overStart: (link: Link) => boolean,
): Uint8Array {
  const seed = new Y.Doc()
  const write = (map: string, entries: [string, unknown][]): void => {
    seed.clientID = hashOf([map, ...entries])
    const target = seed.getMap(map)
    seed.transact(() => entries.forEach(([name, entry]) => target.set(name, entry)))
  }
  if (!formatsOf(doc).has(FORMAT)) write('segstore', [[FORMAT, true]])
  for (const link of links) {
    const { name, written } = link.rows
    write(mapName(name, written ? 'held' : 'start'), entriesOf(link, written && overStart(link)))
  }
  return Y.encodeStateAsUpdate(seed)
}

/** Brings none of the store's rows. It will follow the document, and drop those that it lacks. */
export function join(link: Link): void {
  link.joined = true
  link.rows.committed.toArray().forEach((item, index) => {
    const row = link.nameOf(item)
    link.places.set(link.keyOf(item), [index, row])
    link.stale.add(row)
  })
}
