import * as Y from 'yjs'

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
