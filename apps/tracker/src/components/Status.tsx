import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { remote, storage } from '../state/remote'
import { store } from '../state/store'

const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error))

export function SaveStatus(): ReactNode {
  const { state, pending, error } = useLive(remote.status)
  const storageError = useLive(storage.status).error
  const changes = pending === 1 ? '1 change' : `${pending} changes`
  const summary = {
    saved: 'All changes saved',
    saving: `Saving ${changes}…`,
    retrying: `${changes} waiting`,
  }
  return (
    <p className={`save-status ${state}`}>
      {/* Saves start and end with each keystroke, so only trouble is read aloud. */}
      <strong>{summary[state]}</strong>{' '}
      <span role="status">
        {error !== undefined && messageOf(error)}{' '}
        {storageError && `This browser keeps no copy: ${storageError.message}`}
      </span>
    </p>
  )
}

export function Notice(): ReactNode {
  const notice = useLive(store.notice)
  return (
    notice && (
      <div className="notice">
        <p role="alert">{notice}</p>
        <button onClick={() => store.notice.set(null)}>Dismiss</button>
      </div>
    )
  )
}
