import type { CSSProperties, ReactNode } from 'react'
import { ErrorBoundary } from 'react-error-boundary'
import { useLive } from 'segstore/react'
import { formatCount, formatMean } from '../format'
import { airportDelays, CHARTED_AIRPORTS } from '../state/airports'
import { session } from '../state/session'
import { BrokenView } from './BrokenView'

export function DelayChart(): ReactNode {
  return (
    <section className="card chart" aria-label="Mean delay by airport">
      <header>
        <h2>Mean delay by airport</h2>
        <p>
          Minutes, at the busiest
          <span className="wide-only">. Choose a bar to filter the board</span>
        </p>
      </header>
      <ErrorBoundary FallbackComponent={BrokenView}>
        <Bars />
      </ErrorBoundary>
      <code className="chain">
        found
        <b>.counts('origin')</b>
        <b>.sortedBy(count, 'desc')</b>
        <b>.taken({CHARTED_AIRPORTS})</b>
        <b>.joined(found.sums('origin', delay), …)</b>
        <b>.sortedBy(mean, 'desc')</b>
      </code>
    </section>
  )
}

function Bars() {
  const airports = useLive(airportDelays)
  const origin = useLive(session.origin)
  if (airports.size === 0) return <p className="empty muted">No flights to chart</p>

  // The scale always includes zero, and the bar of an airport that runs early points the other way.
  const means = airports.map(({ mean }) => mean)
  const low = Math.min(0, ...means)
  const span = Math.max(0, ...means) - low || 1
  const extent = (mean: number) =>
    ({
      '--zero': -low / span,
      '--from': (Math.min(0, mean) - low) / span,
      '--size': Math.abs(mean) / span,
    }) as CSSProperties

  return (
    <div className="bars">
      {airports.map(({ code, airport, count, mean }) => (
        <button
          key={code}
          className={mean < 0 ? 'bar early' : 'bar'}
          title={`${airport?.name ?? code}: ${formatCount(count, 'flight')}`}
          aria-label={`${code}, ${airport?.name ?? code}: ${formatMean(mean)} minutes`}
          aria-pressed={code === origin}
          onClick={() => session.origin.set(code === origin ? '' : code)}
        >
          <span className="code">{code}</span>
          <span className="track" style={extent(mean)}>
            <span className="fill" />
            <span className="mean">{formatMean(mean)}</span>
          </span>
        </button>
      ))}
    </div>
  )
}
