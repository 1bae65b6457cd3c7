import { checkFunction, describe, refuse } from '@segstore/iterable'
import { batch, SourceSignal, LiveValue, StoreError } from '@segstore/live'
import { linkTo, type StoreLink, type Store } from '@segstore/store'
import type { StorageBackend } from './backend'
import { indexedDBBackend } from './indexeddb/backend'
import { Saver } from './saver'
import { switchTo } from './switching'
import type { Persistence, PersistOptions } from './types'

/** The names that `persist` last stored in a back end other than IndexedDB. */
const keptElsewhere = new Set<string>()
const savers = new WeakMap<StoreLink, Saver>()

function checkName(operation: string, name: unknown, example: string): void {
  if (typeof name !== 'string' || !name)
    refuse(TypeError, operation, name, `a name. Pass one, as in ${example}`)
}

function backendOf(operation: string, storage = indexedDBBackend): StorageBackend {
  if (typeof storage?.connect !== 'function' || typeof storage.explain !== 'function')
    refuse(TypeError, operation, storage, 'a storage. Pass one, as in { storage: sqlite(db) }')
  return storage
}

/**
 * Keeps a store in IndexedDB or another `storage`, and in step with other tabs. A save costs as much as its change.
 *
 * - The stored state arrives in one commit of origin `'storage'`, and other tabs' commits with origin `'tab'`.
 * - In a collection without keys, an edit before `ready` is dropped if the stored list began with other items.
 * - Under a second name, a part that had a `state` or a write before its first `persist` starts over empty.
 * - Proxies, such as Vue's, come back as plain data.
 * - Each tab holds a second index of its rows, for merging.
 *
 * @example const { ready, status } = persist(store, { name: 'flights' })
 */
export function persist(store: Store, options: PersistOptions): Persistence {
  const link = linkTo('persist', store)
  checkName('persist', options?.name, "{ name: 'todos' }")
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is a method only so that its state may be typed.
  const { name, version = 1, migrate } = options
  if (!Number.isSafeInteger(version) || version < 1)
    refuse(RangeError, 'persist', version, 'a version. Pass a whole number from 1')
  if (migrate !== undefined) checkFunction('persist', migrate)
  const backend = backendOf('persist', options.storage)
  const parts = link.partsNamed('persist', options.parts)
  const earlier = savers.get(link)
  if (earlier && !earlier.released) {
    throw new StoreError(
      'ALREADY_PERSISTED',
      'persist: this store is being kept already. Use that handle, or close() it first.',
    )
  }

  // In one batch, so that a subscriber which reacts to the switch writes to the new database.
  let saver!: Saver
  batch(() => {
    switchTo({ backend, name }, link, parts, () => {
      saver = new Saver(link, backend, name, parts, { version, migrate }, earlier)
    })
  })
  savers.set(link, saver)
  if (backend === indexedDBBackend) keptElsewhere.delete(name)
  else keptElsewhere.add(name)
  // If the load succeeds and only the first save fails, `status` reports that, and `ready` resolves.
  const ready = saver.flush().catch((error: unknown) => {
    if (!saver.loaded) throw error
  })
  // The app need not await `ready`. `status` has the error too.
  ready.catch(() => {})
  const status = new LiveValue(new SourceSignal('status', () => saver.status, saver.feed))
  return {
    ready,
    status,
    flush: () => saver.flush(),
    close: () => saver.close(),
  }
}

/**
 * Deletes what is stored under a name, even if it is damaged or newer. Stores that are being kept
 * under it, in any tab, keep their state and stop saving, with the error `CLEARED`.
 *
 * @example await clearStorage('flights'); location.reload()
 */
export async function clearStorage(
  name: string,
  options?: Pick<PersistOptions, 'storage'>,
): Promise<void> {
  checkName('clearStorage', name, "clearStorage('todos')")
  // Otherwise `clearStorage(name, storage)` would clear IndexedDB, and leave the data that the app meant.
  if (options && !('storage' in options) && Object.keys(options).length)
    refuse(TypeError, 'clearStorage', options, 'its options. Pass { storage }')
  if (!options?.storage && keptElsewhere.has(name))
    throw new TypeError(
      `clearStorage: ${describe(name)} is not kept in IndexedDB. Pass the \`storage\` that persist() got, as { storage }.`,
    )
  const backend = backendOf('clearStorage', options?.storage)
  try {
    await backend.clear(name)
  } catch (error) {
    throw backend.explain(error)
  }
}
