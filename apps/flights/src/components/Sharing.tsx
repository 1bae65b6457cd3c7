import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { session } from '../state/session'
import { discardCopy } from '../state/startOver'
import { Button } from './Button'

const labels = {
  connecting: 'Connecting…',
  online: 'Connected',
  offline: 'Offline',
  refused: 'Refused',
}

const QUESTION = 'Discard this browser’s copy? Edits that have not reached the server will be lost.'

export function ConnectionStatus(): ReactNode {
  const connection = useLive(session.connection)
  return (
    <p className={`status connection ${connection}`} role="status">
      {labels[connection]}
    </p>
  )
}

export function ConnectionNotice(): ReactNode {
  const connection = useLive(session.connection)
  const isWaiting = useLive(session.opening) !== null
  if (connection === 'refused') {
    return (
      <p className="failure" role="alert">
        The sharing server refused this page. Its terminal says why.
      </p>
    )
  }
  if (connection !== 'offline') return null
  return (
    <p className="notice" role="status">
      <strong>The sharing server cannot be reached.</strong>{' '}
      {isWaiting
        ? 'The flights will show once it answers.'
        : 'Your edits will be sent once it answers. Until then the feed waits.'}
    </p>
  )
}

export function SharingFailure(): ReactNode {
  const error = useLive(session.sharingError)
  const isDamaged = useLive(session.storage).error?.code === 'DAMAGED'
  if (!error && !isDamaged) return null
  return (
    <div className="failure" role="alert">
      <p>{error ?? 'This browser’s copy of the flights is damaged.'}</p>
      <Button onClick={() => confirm(QUESTION) && void discardCopy()}>Discard this copy</Button>
    </div>
  )
}
