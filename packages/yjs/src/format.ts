import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import type * as Y from 'yjs'

export const FORMAT = '1'

/** Has a key for each format that was written. One entry would let an old peer overwrite a new one's. */
export const formatsOf = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('segstore')

const isFormat = (key: string): boolean => /^[1-9]\d*$/.test(key)

/** Throws if any peer has written the document in a format that this release does not know. */
export function checkFormat(doc: Y.Doc): void {
  const other = [...formatsOf(doc).keys()].find((key) => isFormat(key) && key !== FORMAT)
  if (other === undefined) return
  throw new StoreError(
    'NEWER_VERSION',
    `bindYjs: the document has the format ${describe(other)}, and this release knows only "${FORMAT}", so the store is not shared. Upgrade Segstore.`,
  )
}

/** An error for each key among the formats that is none, and is not yet `known`. It then is. */
export function strayKeys(doc: Y.Doc, known: Set<string>): StoreError[] {
  const strays = [...formatsOf(doc).keys()].filter((key) => !isFormat(key) && !known.has(key))
  return strays.map((key) => {
    known.add(key)
    return new StoreError(
      'DAMAGED',
      `bindYjs: the document's map "segstore" has the key ${describe(key)}, which is no format and is passed over. Keep your own data in a map of another name.`,
    )
  })
}
