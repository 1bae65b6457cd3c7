import { checkFunction, checkOptions, describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import {
  coreOf,
  partsNamed,
  refuseDisposed,
  refuseInTransaction,
  replicasOf,
} from '@segstore/store'
import type { Core, Rows, Store } from '@segstore/store'
import * as Y from 'yjs'
import { Binding } from './binding'

/** What a binding shares, from when, and how it tells of what it cannot do. */
export interface YjsOptions {
  /** The names of the parts to share. It is all of them unless given. */
  parts?: readonly string[]
  /**
   * Resolves at the provider's first sync. Until then the store brings nothing to the document, and
   * after it only its own edits, or its rows to a document that has none.
   */
  synced?: PromiseLike<unknown>
  /** Hears of remote rows that the store refuses, and of why sharing stopped. It is `console.error` unless given. */
  onError?: (error: StoreError) => void
}

/** The handle of a store that is being shared. */
export interface YjsBinding {
  /** Lets go of the store and the document. Both keep what they hold. */
  close(): void
}

/** Each store's last binding, so that edits made after it closed can still be sent. */
const bindings = new WeakMap<Core, Binding>()

function checkStore(core: Core, parts: readonly Rows<unknown>[]): void {
  refuseDisposed(core, 'bindYjs')
  if (replicasOf(core).some((replica) => replica instanceof Binding)) {
    throw new StoreError(
      'ALREADY_SHARED',
      'bindYjs: this store is bound already. Use that binding, or close() it first.',
    )
  }
  for (const { name, single, keys } of parts) {
    if (single || keys) continue
    throw new StoreError(
      'NO_KEY',
      `bindYjs: ${name} has no key, and machines tell rows apart by key. Declare it with collection().keyedBy((item) => item.id), or leave it out of \`parts\`.`,
    )
  }
}

/**
 * Shares a store through a Yjs document, which any Yjs provider carries between machines.
 *
 * @example const binding = bindYjs(store, doc)
 */
export function bindYjs(store: Store, doc: Y.Doc, options?: YjsOptions): YjsBinding {
  const core = coreOf('bindYjs', store)
  if (!(doc instanceof Y.Doc) || doc.isDestroyed) {
    throw new TypeError(
      `bindYjs: ${describe(doc)} is not a Y.Doc, is destroyed, or comes from a second copy of Yjs. Pass a new Y.Doc().`,
    )
  }
  const { onError = console.error, parts: names, synced } = checkOptions('bindYjs', options)
  checkFunction('bindYjs', onError)
  if (synced !== undefined && typeof synced?.then !== 'function') {
    throw new TypeError(
      `bindYjs: \`synced\` is ${describe(synced)}. Pass a promise that resolves at the provider's first sync.`,
    )
  }
  const parts = partsNamed('bindYjs', core, names)
  refuseInTransaction('bindYjs')
  checkStore(core, parts)

  const report = (error: StoreError): void => {
    try {
      onError(error)
    } catch (thrown) {
      // As with a subscriber's throw, the write that caused it must not fail.
      setTimeout(() => {
        throw thrown
      })
    }
  }
  const earlier = bindings.get(core)
  const binding = new Binding(core, doc, parts, report, earlier?.doc === doc ? earlier : undefined)
  binding.open(synced)
  bindings.set(core, binding)
  return { close: binding.close }
}
