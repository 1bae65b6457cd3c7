import { checkFunction, checkOptions, describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { coreOf, refuseInTransaction, type Core, type Store } from '@segstore/store'
import * as Y from 'yjs'
import { Binding } from './binding'

/** How a binding tells of what it cannot do. */
export interface YjsOptions {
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

function checkStore(core: Core): void {
  if (core.disposed)
    throw new StoreError('DISPOSED', 'bindYjs: the store is disposed. Create a new one.')
  if (core.sharer) {
    throw new StoreError(
      'ALREADY_SHARED',
      'bindYjs: this store is bound already. Use that binding, or close() it first.',
    )
  }
  for (const { name, single, keys } of core.parts.values()) {
    if (single || keys) continue
    throw new StoreError(
      'NO_KEY',
      `bindYjs: ${name} has no key, and machines tell rows apart by key. Declare it with collection().keyedBy((item) => item.id), or keep it in another store.`,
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
  const { onError = console.error } = checkOptions('bindYjs', options)
  checkFunction('bindYjs', onError)
  refuseInTransaction('bindYjs')
  checkStore(core)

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
  const binding = new Binding(core, doc, report, earlier?.doc === doc ? earlier : undefined)
  binding.open()
  bindings.set(core, binding)
  return { close: binding.close }
}
