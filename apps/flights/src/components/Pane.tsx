import type { ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import type { Value } from 'segstore'
import { useLive } from 'segstore/react'
import { formatNumber } from '../format'
import { delayAll } from '../state/actions'
import { isLoading, session } from '../state/session'
import type { Sort } from '../state/sorting'
import type { FlightView } from '../state/views'
import { BrokenView } from './BrokenView'
import { Button, singleClick } from './Button'
import { FlightTable } from './FlightTable'

const DELAY_MINUTES = 15

interface Props {
  title: string
  view: FlightView
  sort: Value<Sort | null>
  /** Spells the chain that makes the view. */
  steps: string[]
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

function PaneContent({ title, view, sort, steps, whenEmpty }: Props) {
  const isEmpty = useLive(() => view.count().select((count) => count === 0), [view])
  return (
    <>
      <header>
        <h2>{title}</h2>
        <Count view={view} />
        <Button
          className="button small"
          title={`Delay everything in this view by ${DELAY_MINUTES} minutes, through iterMut()`}
          disabled={isEmpty}
          onClick={singleClick(() => delayAll(view, DELAY_MINUTES))}
        >
          Delay all {DELAY_MINUTES} min
        </Button>
      </header>
      <div className="pane-body">
        <FlightTable label={title} view={view} sort={sort} resetKey={steps.join('')} />
        {isEmpty && <Empty hint={whenEmpty} />}
      </div>
      {/* Below the list, so that a new step never moves a column's header from under the pointer. */}
      <code className="chain">
        {steps.map((step) => (
          <b key={step}>{step}</b>
        ))}
        <span className="in-sight">
          rows in sight: <b>.extended(airportsOf)</b>
        </span>
      </code>
    </>
  )
}

function Count({ view }: { view: FlightView }) {
  const count = useLive(() => view.count(), [view])
  return <span className="count">{formatNumber(count)}</span>
}

function Empty({ hint }: { hint: string }) {
  const isWaiting = useLive(isLoading)
  const hasFailed = useLive(session.failure) !== null
  return (
    <div className="empty">
      <strong>{isWaiting ? 'Loading flights…' : 'No flights'}</strong>
      {!isWaiting && !hasFailed && <p>{hint}</p>}
    </div>
  )
}
