import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { load } from '../state/loader'
import { session } from '../state/session'
import { flightCount } from '../state/views'

const MILLION = 1_000_000

export function LoadButton(): ReactNode {
  const loadingTo = useLive(session.loadingTo)
  const isFull = useLive(() => flightCount.select((count) => count >= MILLION), [])
  return (
    <button
      className="button"
      disabled={loadingTo !== null || isFull}
      onClick={() => void load(MILLION)}
    >
      Load {formatNumber(MILLION)} flights
    </button>
  )
}

export function LoadStatus(): ReactNode {
  const loadingTo = useLive(session.loadingTo)
  const failure = useLive(session.failure)
  if (loadingTo !== null) return <Progress total={loadingTo} />
  if (!failure) return null
  return (
    <div className="failure" role="alert">
      <p>
        <strong>{failure.message}</strong> Check your connection, then try again.
      </p>
      <button className="button" onClick={failure.retry}>
        Try again
      </button>
    </div>
  )
}

function Progress({ total }: { total: number }) {
  const count = useLive(flightCount)
  return (
    <label className="progress">
      <span>
        Loading flights: {formatNumber(count)} of {formatNumber(total)}
      </span>
      <progress max={total} value={count || undefined} />
    </label>
  )
}
