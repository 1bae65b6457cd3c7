import { useSyncExternalStore, type ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { queries, remote, storage } from '../state/remote'
import { store } from '../state/store'

// A query that is being tried again has not failed yet, so `remote.status` lacks its error.
const cache = queries.getQueryCache()
const onQueryChange = (listener: () => void) => cache.subscribe(listener)
const getLoadError = () =>
  cache.getAll().find(({ state }) => state.fetchFailureReason)?.state.fetchFailureReason

export function SaveStatus(): ReactNode {
  const { state, pending, error } = useLive(remote.status)
  const storageError = useLive(storage.status).error
  const loadError = useSyncExternalStore(onQueryChange, getLoadError)
  const isOffline = useLive(store.network) === 'offline'
  const isCutOff = useLive(store.isCutOff)

  const changes = pending === 1 ? '1 change' : `${pending} changes`
  const summary = {
    saved: isOffline || isCutOff ? 'Not connected' : 'All changes saved',
    saving: `Saving ${changes}…`,
    retrying: `${changes} waiting`,
  }
  let trouble = error instanceof Error && error.message
  if (loadError) trouble = `Loading failed. ${loadError.message}`
  if (isCutOff) trouble = 'Cut off from the server. Trying again…'
  if (isOffline) trouble = 'The network is switched off'
  return (
    <p className="save-status" data-well={state === 'saved' && !trouble}>
      {/* Saves start and end with each keystroke, so only trouble is read aloud. */}
      <strong>{summary[state]}</strong>{' '}
      <span role="status">
        {trouble} {storageError && `This browser keeps no copy: ${storageError.message}`}
      </span>
    </p>
  )
}
