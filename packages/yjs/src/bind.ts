import { checkFunction, checkOptions, describe } from '@segstore/iterable'
import { batch, StoreError } from '@segstore/live'
import { linkTo, refuseInTransaction } from '@segstore/store'
import type { StoreLink, Part, Store } from '@segstore/store'
import * as Y from 'yjs'
import { Binding } from './binding'
import { checkFormat } from './document/format'
import { enterRoom, leaveOtherRooms } from './rooms'

/** Which parts a binding shares, when it starts, and where its errors go. */
export interface YjsOptions {
  /** The names of the parts to share, by default all. */
  parts?: readonly string[]
  /**
   * Resolves at the provider's first sync. Until then the store writes nothing to the document. After the
   * sync it writes only its own edits, or all its rows if the document has none.
   *
   * Without `synced`, the store's first rows join the document at once. Shared edits win over rows from `state`
   * or from writes before `bindYjs`, and those win over starting `items`. A row that was removed before
   * `bindYjs` comes back if a peer has it.
   */
  synced?: PromiseLike<unknown>
  /**
   * Called for each remote row that the store refuses, and when sharing stops on an error. The default is
   * `console.error`.
   */
  onError?: (error: StoreError) => void
}

/** The handle that `bindYjs` returns. */
export interface YjsBinding {
  /**
   * Detaches from the store and the document. Both keep their data.
   *
   * `store.dispose()` and `doc.destroy()` close the binding too. A later binding to the same document sends the
   * edits made in between.
   */
  close(): void
}

/** Each store's last binding, so that edits made after it closed can still be sent. */
const bindings = new WeakMap<StoreLink, Binding>()

function checkStore(link: StoreLink, parts: readonly Part[]): void {
  if (link.addons.some((addon) => addon instanceof Binding)) {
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
 * Shares a store through a Yjs document, which any Yjs provider carries between machines. Parts that hold
 * the rows of another document start over.
 *
 * A local commit is one Yjs transaction. A remote update is one commit of origin `'yjs'`. A binding that finds
 * edits which were stored without a binding makes a pass over the stored document.
 *
 * @example const binding = bindYjs(store, doc)
 */
export function bindYjs(store: Store, doc: Y.Doc, options?: YjsOptions): YjsBinding {
  const link = linkTo('bindYjs', store)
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
  const parts = link.partsNamed('bindYjs', names)
  refuseInTransaction('bindYjs')
  checkStore(link, parts)

  const report = (error: StoreError): void => {
    try {
      onError(error)
    } catch (thrown) {
      // As with a subscriber that throws, the write that led to the call must not fail.
      setTimeout(() => {
        throw thrown
      })
    }
  }
  checkFormat(doc)
  let binding!: Binding
  // In one batch, so that a subscriber which reacts to the change of room writes to the new room.
  batch(() => {
    leaveOtherRooms(link, parts, doc)
    const earlier = bindings.get(link)
    const resumed = earlier?.doc === doc && !earlier.isOutdated ? earlier : undefined
    binding = new Binding(link, doc, parts, report, resumed)
    enterRoom(binding, () => binding.open(synced))
    bindings.set(link, binding)
  })
  return { close: binding.close }
}
