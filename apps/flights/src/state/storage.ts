import { filter } from 'rxjs'
import { clearStorage, persist, type Persistence } from 'segstore/persist'
import { STORAGE_NAME } from '../mode'
import { forgetReopeningNote, keepReopeningNote } from './reopening'
import { session } from './session'
import { store } from './store'

const PATIENCE_MS = 3000

/** Tells every tab that storage was cleared, even those that could not open it. */
const tabs = new BroadcastChannel(`${STORAGE_NAME}:cleared`)
let isOpen = false

/** Keeps the store in IndexedDB. Resolves once the saved flights are in it, or cannot be. */
export async function connectStorage(): Promise<void> {
  const start = performance.now()
  const storage = persist(store, { name: STORAGE_NAME })
  storage.status.subscribe((status) => session.storage.set(status))
  tabs.onmessage = () => location.reload()
  guardUnsavedEdits(storage)
  try {
    await storage.ready
    isOpen = true
    const saves = storage.status.pipe(filter(({ state }) => state === 'saved'))
    keepReopeningNote(performance.now() - start, saves)
  } catch {
    // The flights now come from the file again. Saved later, they would replace the edited ones.
    await storage.close()
  }
}

/** Deletes the saved flights, and reloads every tab. */
export async function clearAndReload(): Promise<void> {
  const clearing = clearStorage(STORAGE_NAME)
  if (isOpen) await clearing
  // Storage that would not open may not clear either, but then the board is only in memory.
  else await Promise.race([clearing.catch(() => {}), sleep(PATIENCE_MS)])
  forgetReopeningNote()
  tabs.postMessage(null)
  location.reload()
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

/** Asks before the page closes on an edit that is still being saved. Arrivals can be had again. */
function guardUnsavedEdits({ status }: Persistence) {
  let isEdited = false
  store.commits.subscribe(({ origin }) => (isEdited ||= origin === 'local'))
  status.subscribe(({ state }) => (isEdited &&= state !== 'saved'))
  addEventListener('beforeunload', (event) => {
    if (isEdited && status.get().state === 'saving') event.preventDefault()
  })
}
