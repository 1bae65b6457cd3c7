import { StoreError } from '@segstore/live'
import * as Y from 'yjs'

/** The origin of the Yjs transactions that bring in what is stored. */
export const STORED = Symbol('stored')

/** Applies stored updates, and throws a `DAMAGED` error if Yjs cannot read one. */
export function load(doc: Y.Doc, updates: readonly Uint8Array[]): void {
  if (!updates.length) return
  try {
    doc.transact(() => updates.forEach((update) => Y.applyUpdate(doc, update)), STORED)
  } catch (cause) {
    throw new StoreError(
      'DAMAGED',
      'bindYjs: the stored copy of the document is damaged, so the store is not shared. Call clearStorage() to load it from its peers again.',
      { cause },
    )
  }
}

/** What a document has beyond these stored updates, if anything. */
export function unstored(doc: Y.Doc, updates: readonly Uint8Array[]): Uint8Array | undefined {
  const stored = new Map<number, number>()
  for (const update of updates) {
    for (const [client, clock] of Y.parseUpdateMeta(update).to)
      stored.set(client, Math.max(clock, stored.get(client) ?? 0))
  }
  const held = [...Y.decodeStateVector(Y.encodeStateVector(doc))]
  if (held.every(([client, clock]) => clock <= (stored.get(client) ?? 0))) return undefined
  return Y.encodeStateAsUpdate(doc, Y.encodeStateVector(stored))
}
