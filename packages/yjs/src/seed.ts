import { hashOf, sameData } from '@segstore/store'
import * as Y from 'yjs'
import { FORMAT, formatsOf } from './document/format'
import type { SharedPart } from './shared-part'
import { mapName } from './document/part-reader'
import { jsonOfPlace } from './document/prefixes'
import { encodeValue } from './items/values'

/**
 * The entries that seed a document with a store's rows, for a layer that loses to every shared edit. They
 * cover the rows that the document lacks. With `overStart`, they also cover the rows that differ from the
 * document's `start` layer.
 */
function entriesOf(shared: SharedPart, overStart: boolean): [string, unknown][] {
  const { rows, maps } = shared
  const entries: [string, unknown][] = []
  rows.committed.toArray().forEach((item, index) => {
    const row = shared.nameOf(item)
    const seeded = shared.itemToSeed(row, item)
    const encoded = encodeValue(seeded, rows.single ? [rows.name] : [rows.name, row])
    shared.places.set(shared.keyOf(item), [index, row])
    shared.seeded.add(row)
    const known = maps.layerOf(row)
    if (!known) entries.push([row, [[index], encoded]])
    else if (known === 'start' && overStart) {
      const start = maps.peek(row)
      if (sameData(start?.item, item)) return
      entries.push([row, [jsonOfPlace(start?.place ?? [index]), ...maps.packBeneath(row, seeded)]])
    }
  })
  return entries
}

/**
 * The update that adds a store's present rows to a document. Each part is written under a client id that is a
 * hash of the content. Peers with the same rows therefore make the identical update, which Yjs keeps once. So
 * a document does not grow with each visitor.
 */
export function seedOf(
  doc: Y.Doc,
  parts: readonly SharedPart[],
  overStart: (shared: SharedPart) => boolean,
): Uint8Array {
  const seed = new Y.Doc()
  const write = (map: string, entries: [string, unknown][]): void => {
    seed.clientID = hashOf([map, ...entries])
    const target = seed.getMap(map)
    seed.transact(() => entries.forEach(([name, entry]) => target.set(name, entry)))
  }
  if (!formatsOf(doc).has(FORMAT)) write('segstore', [[FORMAT, true]])
  for (const shared of parts) {
    const { name, written } = shared.rows
    const layer = written ? 'held' : 'start'
    write(mapName(name, layer), entriesOf(shared, written && overStart(shared)))
  }
  return Y.encodeStateAsUpdate(seed)
}

/**
 * Seeds none of the store's rows. The store then follows the document, and drops the rows that the document lacks.
 */
export function joinWithoutRows(shared: SharedPart): void {
  shared.joined = true
  shared.rows.committed.toArray().forEach((item, index) => {
    const row = shared.nameOf(item)
    shared.places.set(shared.keyOf(item), [index, row])
    shared.stale.add(row)
  })
}
