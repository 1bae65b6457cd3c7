import { memo, useMemo, type ReactNode } from 'react'
import type { Value } from 'segstore'
import { useLive } from 'segstore/react'
import type { Airport } from '../data/airports'
import { formatDelay, formatNumber, formatTime } from '../format'
import { removeFlight } from '../state/actions'
import { withAirports, type NamedFlight } from '../state/airports'
import { route } from '../state/search'
import { session } from '../state/session'
import type { Sort } from '../state/sorting'
import type { FlightView } from '../state/views'
import { singleClick } from './Button'
import { DelayEditor } from './DelayEditor'
import { Grid } from './Grid'
import { Icon } from './Icon'
import { SortHeaders } from './SortHeaders'

interface Props {
  label: string
  view: FlightView
  sort: Value<Sort | null>
  /** Changes when the view becomes another list, as by a new sort. */
  resetKey: string
}

export function FlightTable({ label, view, sort, resetKey }: Props): ReactNode {
  const search = useLive(route)
  const brushes = useLive(session.brushes)
  const origin = useLive(session.origin)
  const named = useMemo(() => withAirports(view), [view])
  return (
    <Grid
      label={label}
      view={named}
      resetKey={JSON.stringify([resetKey, search, origin, brushes])}
      header={<SortHeaders sort={sort} />}
      editor={(flight, close) => <DelayEditor flight={flight} close={close} />}
      onDelete={(flight) => removeFlight(flight.id)}
    >
      {(row) => <FlightCells row={row} />}
    </Grid>
  )
}

// A row keeps its object until its flight is edited, so `memo` skips every row that a commit left alone.
const FlightCells = memo(function FlightCells({ row }: { row: NamedFlight }) {
  const { id, date, origin, destination, distance, delay } = row
  return (
    <>
      <span role="gridcell" className="muted">
        {id}
      </span>
      <span role="gridcell">{formatTime(date)}</span>
      <span role="gridcell" className="route">
        {origin} <span className="muted">→</span> {destination}
        <span className="names">
          <AirportName airport={row.from} /> → <AirportName airport={row.to} />
        </span>
      </span>
      <span role="gridcell" className="miles muted">
        {formatNumber(distance)}
      </span>
      <span role="gridcell" className="end">
        <button
          className={`delay ${delay > 60 ? 'severe' : delay > 15 ? 'late' : 'on-time'}`}
          title="Edit the delay"
          tabIndex={-1}
          data-edit
        >
          {formatDelay(delay)}
        </button>
      </span>
      <span role="gridcell">
        <button
          className="remove"
          title={`Remove flight ${id}`}
          tabIndex={-1}
          onClick={singleClick(() => removeFlight(id))}
        >
          <Icon name="remove" />
        </button>
      </span>
    </>
  )
})

function AirportName({ airport }: { airport: Airport | undefined }) {
  if (!airport) return <span>Unlisted airport</span>
  return <span title={`${airport.name}, ${airport.city}`}>{airport.name}</span>
}
