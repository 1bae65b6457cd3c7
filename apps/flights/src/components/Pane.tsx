import { useState, type ReactNode } from 'react'
import { ErrorBoundary, type FallbackProps } from 'react-error-boundary'
import { useLive } from 'segstore/react'
import { formatError, formatNumber } from '../format'
import { delayAll } from '../state/actions'
import { session } from '../state/session'
import type { FlightView } from '../state/views'
import { FlightTable } from './FlightTable'

const DELAY_MINUTES = 15

interface Props {
  title: string
  view: FlightView
  /** `source` and `steps` spell the chain that makes the view. */
  source: string
  steps: string
  whenEmpty: string
}

export function Pane(props: Props): ReactNode {
  return (
    <section className="card pane" aria-label={props.title}>
      <ErrorBoundary FallbackComponent={BrokenView}>
        <PaneContent {...props} />
      </ErrorBoundary>
    </section>
  )
}

function PaneContent({ title, view, source, steps, whenEmpty }: Props) {
  const flights = useLive(view)
  return (
    <>
      <header>
        <h2>{title}</h2>
        <span className="count">{formatNumber(flights.size)}</span>
        <DelayAllButton view={view} disabled={flights.size === 0} />
      </header>
      <code className="chain">
        {source}
        <b>{steps}</b>
      </code>
      <div className="pane-body">
        <FlightTable label={title} flights={flights} />
        {flights.size === 0 && <Empty hint={whenEmpty} />}
      </div>
    </>
  )
}

function DelayAllButton({ view, disabled }: { view: FlightView; disabled: boolean }) {
  const [busy, setBusy] = useState(false)

  function start() {
    if (busy) return
    setBusy(true)
    // A draft for each of a million rows takes seconds, so let the browser paint the label first.
    requestAnimationFrame(() =>
      setTimeout(() => {
        setBusy(false)
        delayAll(view, DELAY_MINUTES)
      }),
    )
  }

  return (
    <button
      className="button small"
      title={`Delay everything in this view by ${DELAY_MINUTES} minutes, through iterMut()`}
      disabled={disabled}
      onClick={start}
    >
      {busy ? 'Delaying…' : `Delay all ${DELAY_MINUTES} min`}
    </button>
  )
}

function Empty({ hint }: { hint: string }) {
  const isLoading = useLive(session.loadingTo) !== null
  const hasFailed = useLive(session.failure) !== null
  return (
    <div className="empty">
      <strong>{isLoading ? 'Loading flights…' : 'No flights'}</strong>
      {!isLoading && !hasFailed && <p>{hint}</p>}
    </div>
  )
}

function BrokenView({ error, resetErrorBoundary }: FallbackProps) {
  return (
    <div className="empty" role="alert">
      <strong>This view failed</strong>
      <p>{formatError(error)}</p>
      <button className="button" onClick={resetErrorBoundary}>
        Try again
      </button>
    </div>
  )
}
