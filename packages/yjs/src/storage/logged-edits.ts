import type { LogEntry } from '@segstore/persist'
import { ABSENT, encode, hashOf } from '@segstore/store'
import * as Y from 'yjs'
import { FORMAT } from '../document/format'
import { PartMaps } from '../document/part-maps'
import { LateWriter, rewind, type MapWrite } from '../late-ops'
import { Prefix } from '../places/prefix'
import type { SharedPart } from '../shared-part'

/** A logged edit from storage, and the update that it became. */
interface Converted {
  readonly op: Exclude<LogEntry, Uint8Array>
  readonly update: Uint8Array
  /** Whether no earlier update had the part, so that there were no rows to place the op's rows among. */
  readonly placesGuessed: boolean
}

/** An update without writes or deletions. */
const NO_CHANGE = Uint8Array.of(0, 0)

export const isUpdate = (entry: unknown): entry is Uint8Array => entry instanceof Uint8Array

const hashable = (write: MapWrite): unknown =>
  encode(write, (value) => {
    if (value instanceof Prefix) return value.id
    return value === ABSENT ? { $: 'absent' } : null
  })

/**
 * A client id that is a hash of these writes and of the document's state, and that no earlier writer of the
 * document has.
 */
function clientFor(doc: Y.Doc, id: unknown, writes: readonly MapWrite[]): number {
  const { clients } = doc.store
  // A sum, since tabs may have met the clients in different orders.
  let base = 0
  for (const client of clients.keys()) base += client + Y.getState(doc.store, client)
  let client = hashOf([FORMAT, id, base, ...writes.map(hashable)])
  while (clients.has(client)) client = hashOf([client])
  return client
}

/**
 * Turns the logged edits of a log into updates. Each op is written to a scratch document that has only what
 * precedes the op, under a client id that is a hash. So every tab makes the identical update, on any visit.
 * Yjs keeps that update once, and an edit by someone who has seen the update always wins over it.
 */
export function convertLoggedEdits(
  log: readonly LogEntry[],
  parts: ReadonlyMap<string, SharedPart>,
): Converted[] {
  const converted: Converted[] = []
  const scratch = new Y.Doc()
  const writers = new Map<string, LateWriter>()
  const based = new Set<string>()
  const ops = log.filter((entry) => !isUpdate(entry)) as Converted['op'][]
  for (const [part, shared] of parts)
    rewind(
      shared,
      ops.filter((op) => op.part === part),
    )
  for (const entry of log.slice(0, log.findLastIndex((it) => !isUpdate(it)) + 1)) {
    if (isUpdate(entry)) {
      Y.applyUpdate(scratch, entry)
      writers.clear()
      continue
    }
    const { id, part } = entry
    let writer = writers.get(part)
    const shared = parts.get(part)!
    if (!writer) {
      writers.set(part, (writer = new LateWriter(shared, new PartMaps(scratch, part, shared.fits))))
      if (!writer.maps.isBlank) based.add(part)
    }
    writer.maps.writer = entry.by ?? hashOf([id])
    const writes = writer.plan(entry)
    scratch.clientID = clientFor(scratch, id, writes)
    let update: Uint8Array = NO_CHANGE
    const take = (written: Uint8Array): void => void (update = written)
    scratch.on('update', take)
    scratch.transact(() => writer.write(writes))
    scratch.off('update', take)
    converted.push({ op: entry, update, placesGuessed: !based.has(part) })
  }
  return converted
}
