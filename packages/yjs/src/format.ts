import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import type * as Y from 'yjs'

export const FORMAT = '1'

/** Has a key for each format that was written. One entry would let an old peer overwrite a new one's. */
export const formatsOf = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('segstore')

/** Throws if any peer has written the document in a format that this release does not know. */
export function checkFormat(doc: Y.Doc): void {
  const other = [...formatsOf(doc).keys()].find((format) => format !== FORMAT)
  if (other === undefined) return
  throw new StoreError(
    'NEWER_VERSION',
    `bindYjs: the document has the format ${describe(other)}, and this release knows only "${FORMAT}", so the store is not shared. Upgrade Segstore.`,
  )
}
