import { checkFunction, refuse } from '@segstore/iterable'
import { Held, LiveValue, StoreError } from '@segstore/live'
import { coreOf, partsNamed, refuseDisposed, type Core, type Store } from '@segstore/store'
import { deleteDatabase, hasIndexedDB } from './disk/database'
import { clearPartings } from './disk/parting'
import { explained } from './errors'
import { Saver } from './saver'
import type { Persistence, PersistOptions } from './types'

const savers = new WeakMap<Core, Saver>()

function checkName(operation: string, name: unknown, example: string): void {
  if (typeof name !== 'string' || !name)
    refuse(TypeError, operation, name, `a name. Pass one, as in ${example}`)
}

/**
 * Keeps a store in IndexedDB, and in step with other tabs. A save costs as much as its change.
 *
 * @example const { ready, status } = persist(store, { name: 'flights' })
 */
export function persist(store: Store, options: PersistOptions): Persistence {
  const core = coreOf('persist', store)
  checkName('persist', options?.name, "{ name: 'todos' }")
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is a method only so that its state may be typed.
  const { name, version = 1, migrate } = options
  if (!Number.isSafeInteger(version) || version < 1)
    refuse(RangeError, 'persist', version, 'a version. Pass a whole number from 1')
  if (migrate !== undefined) checkFunction('persist', migrate)
  const parts = partsNamed('persist', core, options.parts)
  refuseDisposed(core, 'persist')
  const earlier = savers.get(core)
  if (earlier && !earlier.released) {
    throw new StoreError(
      'ALREADY_PERSISTED',
      'persist: this store is being kept already. Use that handle, or close() it first.',
    )
  }

  const saver = new Saver(core, name, parts, { version, migrate }, earlier)
  savers.set(core, saver)
  // If only the first save fails, that is for `status` to tell.
  const ready = saver.flush().catch((error: unknown) => {
    if (!saver.loaded) throw error
  })
  ready.catch(() => {})
  const status = new LiveValue(new Held('status', () => saver.status, saver.feed))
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
export async function clearStorage(name: string): Promise<void> {
  checkName('clearStorage', name, "clearStorage('todos')")
  try {
    clearPartings(name)
    if (hasIndexedDB()) await deleteDatabase(name)
    // A tab may have left while the deletion waited for it.
    clearPartings(name)
  } catch (error) {
    throw explained(error)
  }
}
