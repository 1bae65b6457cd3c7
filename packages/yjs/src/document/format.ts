import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import type * as Y from 'yjs'

export const FORMAT = '2'

/** Format 2 only adds maps to format 1. An entry of format 1 is read in place until a write replaces it. */
const READABLE = ['1', FORMAT]

/**
 * The map with a key for each format that was written. With a single entry, an old peer could overwrite a new
 * peer's format.
 */
export const formatsOf = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('segstore')

const isFormat = (key: string): boolean => /^[1-9]\d*$/.test(key)

/** Throws if any peer has written the document in a format that this release does not know. */
export function checkFormat(doc: Y.Doc): void {
  const other = [...formatsOf(doc).keys()].find((key) => isFormat(key) && !READABLE.includes(key))
  if (other === undefined) return
  throw new StoreError(
    'NEWER_VERSION',
    `bindYjs: the document has the format ${describe(other)}, and this release knows none beyond "${FORMAT}", so the store is not shared. Upgrade Segstore.`,
  )
}

/**
 * An error for each key of the formats map that is not a format, and is not in `known`. Adds those keys to `known`.
 */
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
