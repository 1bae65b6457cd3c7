import { StoreError } from '@segstore/live'
import type { DocumentStorage, LogEntry, SharedDocument } from '@segstore/persist'
import type { Addon } from '@segstore/store'
import * as Y from 'yjs'
import type { Binding } from '../binding'
import { placeAsInStore, repairRows } from '../late-ops'
import type { SharedPart } from '../shared-part'
import { convertLoggedEdits, isUpdate } from './logged-edits'

/** The origin of the Yjs transactions that bring in what is stored. */
const STORED = Symbol('stored')

const isStorage = (addon: Addon): addon is DocumentStorage => addon.role === 'document storage'

/**
 * The adapter through which `persist` stores a binding's document. It finds the storage among the store's
 * add-ons. It imports only types from `persist`, so an app without storage loads none of that code.
 */
export class StoredDocument implements SharedDocument {
  attached: DocumentStorage | undefined

  constructor(readonly binding: Binding) {}

  /** What stores the document now, if anything does. */
  get storage(): DocumentStorage | undefined {
    return this.attached?.isOpen ? this.attached : undefined
  }

  onAddon(other: Addon, operation: string): void {
    if (isStorage(other) && other.attach(this, operation)) this.attached = other
  }

  release(): void {
    if (this.attached) this.attached.document = undefined
  }

  /** Whether a commit of this source only loads stored data. */
  isFromStorage(source: object | undefined): boolean {
    return !!source && source === this.storage?.rowStorage
  }

  /** Whether a part's rows may be older than any sharing. They may, unless storage has a document for the part. */
  readonly mayPredateSharing = ({ rows }: SharedPart): boolean =>
    this.storage?.holds(rows.name) !== 'document'

  readonly onUpdate = (update: Uint8Array, origin: unknown): void => {
    // What arrives before the first sync is stored at that sync, in one piece.
    if (origin !== STORED && !this.binding.awaitsFirstSync) this.storage?.keep(update)
  }

  beyond(updates: readonly Uint8Array[]): Uint8Array | undefined {
    try {
      return this.binding.awaitsFirstSync ? undefined : unstored(this.binding.doc, updates)
    } catch {
      // Expected: Yjs throws on a damaged update. `receive` gets the same updates, and reports the damage.
      return undefined
    }
  }

  receive(log: readonly LogEntry[]): Map<unknown, Uint8Array> | undefined {
    const { binding } = this
    const { doc, parts } = binding
    let result: Map<unknown, Uint8Array> | undefined
    binding.exchangeAfter(() => {
      load(doc, log.filter(isUpdate))
      if (binding.awaitsFirstSync) return
      const converted = convertLoggedEdits(log, parts)
      if (binding.waiting) binding.start()
      const updates = new Map(converted.map(({ op, update }) => [op.id, update]))
      load(doc, [...updates.values()])
      // Rows that were stored with a document follow that document, so they must not correct it.
      for (const shared of parts.values()) shared.provisional &&= this.mayPredateSharing(shared)
      binding.sendAll()
      result = updates
      if (!updates.size) return
      binding.writeLate(() => {
        for (const { op, placesGuessed } of converted) {
          const shared = parts.get(op.part)!
          repairRows(shared, op)
          if (placesGuessed && !shared.joined) placeAsInStore(shared, op)
        }
      })
    })
    return result
  }

  whole(): Uint8Array {
    return Y.encodeStateAsUpdate(this.binding.doc)
  }
}

/** Applies stored updates, and throws a `DAMAGED` error if Yjs cannot read one. */
function load(doc: Y.Doc, updates: readonly Uint8Array[]): void {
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
function unstored(doc: Y.Doc, updates: readonly Uint8Array[]): Uint8Array | undefined {
  const stored = new Map<number, number>()
  for (const update of updates) {
    for (const [client, clock] of Y.parseUpdateMeta(update).to)
      stored.set(client, Math.max(clock, stored.get(client) ?? 0))
  }
  const clocks = [...Y.decodeStateVector(Y.encodeStateVector(doc))]
  if (clocks.every(([client, clock]) => clock <= (stored.get(client) ?? 0))) return undefined
  return Y.encodeStateAsUpdate(doc, Y.encodeStateVector(stored))
}
