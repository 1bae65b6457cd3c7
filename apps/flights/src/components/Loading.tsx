import type { MouseEvent, ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { load } from '../state/loader'
import { expected } from '../state/reopening'
import { isLoading, session } from '../state/session'
import { store } from '../state/store'
import { Button } from './Button'

const MILLION = 1_000_000
const hasMillion = store.nextId.select((id) => id > MILLION)

export function LoadButton(): ReactNode {
  const isRunning = useLive(isLoading)
  const isDone = useLive(hasMillion)
  return (
    <Button disabled={isRunning || isDone} onClick={() => void load(MILLION)}>
      Load {formatNumber(MILLION)} flights
    </Button>
  )
}

export function LoadFailure(): ReactNode {
  const failure = useLive(session.failure)
  if (!failure) return null

  function retry({ currentTarget }: MouseEvent) {
    // The button is about to go, and would take the focus with it.
    currentTarget.closest('main')?.focus()
    failure?.retry()
  }

  return (
    <div className="failure" role="alert">
      <p>
        <strong>{failure.message}</strong>{' '}
        {failure.hint ?? 'Check your connection, then try again.'}
      </p>
      <Button onClick={retry}>Try again</Button>
    </div>
  )
}

export function Progress(): ReactNode {
  const busy = useLive(session.busy)
  const opening = useLive(session.opening)
  const loading = useLive(session.loading)
  const isReopening = useLive(session.storage).state === 'loading' && expected.flights > 0
  if (busy) {
    return (
      <p className="progress" role="status">
        {busy}
      </p>
    )
  }
  if (opening) {
    const estimate = `Opening ${formatNumber(expected.flights)} saved flights: about ${Math.ceil(expected.ms / 1000)} s`
    return (
      <div className="progress">
        {isReopening ? estimate : opening}
        <div
          className={isReopening ? 'sweep timed' : 'sweep'}
          role="progressbar"
          aria-label={opening}
          style={{ animationDuration: `${3 * expected.ms}ms` }}
        />
      </div>
    )
  }
  if (!loading) return null
  return (
    <label className="progress">
      <span>
        Loading flights: {formatNumber(loading.done)} of {formatNumber(loading.total)}
      </span>
      <progress max={loading.total} value={loading.done || undefined} />
    </label>
  )
}
