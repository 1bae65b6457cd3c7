import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { filter, firstValueFrom } from 'rxjs'
import { bindYjs } from 'segstore/yjs'
import { Doc } from 'yjs'
import { nextId } from './arrivals'
import { connectRounds } from './rounds'
import { session } from './session'
import { connectStorage } from './storage'
import { store } from './store'

const MAX_RETRY_MS = 3000

/** Stores and shares the store. Resolves once it has whatever flights were loaded before, by anyone. */
export async function connectSharing(): Promise<void> {
  const doc = new Doc()
  const synced = firstValueFrom(session.connection.pipe(filter((state) => state === 'online')))
  // With both in place before any write, storage keeps the edits made offline until they can be sent.
  bindYjs(store, doc, { synced, onError: (error) => session.sharingError.set(error.message) })
  await connectStorage()
  connectRounds()
  connectServer(doc)
  if (nextId() > 1) return

  // Flights that were added a second time could replace other people's edits.
  session.opening.set('Waiting for the shared flights…')
  await synced
}

function connectServer(document: Doc) {
  const url = import.meta.env.SHARING_URL as string
  new HocuspocusProvider({
    websocketProvider: new HocuspocusProviderWebsocket({ url, maxDelay: MAX_RETRY_MS }),
    name: 'flights',
    document,
    onSynced: () => session.connection.set('online'),
    onClose: () => session.connection.set('offline'),
    onAuthenticationFailed: () => session.connection.set('refused'),
  }).attach()
}
