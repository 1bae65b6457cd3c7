import { memo, useCallback, useState, type ReactNode } from 'react'
import type { Snapshot } from 'segstore'
import type { Flight } from '../data/flights'
import { formatDelay, formatNumber, formatTime } from '../format'
import { removeFlight, setDelay } from '../state/actions'
import { DelayEditor } from './DelayEditor'
import { Icon } from './Icon'
import { VirtualList } from './VirtualList'

const header = (
  <>
    <span role="columnheader">Flight</span>
    <span role="columnheader">Time</span>
    <span role="columnheader">Route</span>
    <span role="columnheader" className="miles">
      Miles
    </span>
    <span role="columnheader" className="end">
      Delay
    </span>
    <span role="columnheader" aria-label="Remove" />
  </>
)

export function FlightTable({
  label,
  flights,
}: {
  label: string
  flights: Snapshot<Flight>
}): ReactNode {
  const [editedId, setEditedId] = useState<number | null>(null)

  const finishEdit = useCallback((id: number, minutes: number | undefined) => {
    setEditedId(null)
    if (minutes !== undefined) setDelay(id, minutes)
  }, [])

  return (
    <VirtualList
      label={label}
      items={flights}
      header={header}
      held={editedId !== null}
      onEnter={(flight) => setEditedId(flight.id)}
      onDelete={(flight) => removeFlight(flight.id)}
    >
      {(flight) => (
        <FlightCells
          flight={flight}
          isEdited={flight.id === editedId}
          onEdit={setEditedId}
          onFinish={finishEdit}
        />
      )}
    </VirtualList>
  )
}

interface CellsProps {
  flight: Flight
  isEdited: boolean
  onEdit: (id: number) => void
  onFinish: (id: number, minutes: number | undefined) => void
}

// A flight keeps its object until it is edited, so `memo` skips every row that a commit left alone.
const FlightCells = memo(function FlightCells({ flight, isEdited, onEdit, onFinish }: CellsProps) {
  const { id, date, origin, destination, distance, delay } = flight
  return (
    <>
      <span role="gridcell" className="muted">
        {id}
      </span>
      <span role="gridcell">{formatTime(date)}</span>
      <span role="gridcell" className="route">
        {origin} <span className="muted">→</span> {destination}
      </span>
      <span role="gridcell" className="miles muted">
        {formatNumber(distance)}
      </span>
      <span role="gridcell" className="end">
        {isEdited ? (
          <DelayEditor minutes={delay} onFinish={(minutes) => onFinish(id, minutes)} />
        ) : (
          <button
            className={`delay ${delay > 60 ? 'severe' : delay > 15 ? 'late' : 'on-time'}`}
            title="Edit the delay"
            tabIndex={-1}
            onClick={() => onEdit(id)}
          >
            {formatDelay(delay)}
          </button>
        )}
      </span>
      <span role="gridcell">
        <button
          className="remove"
          title={`Remove flight ${id}`}
          tabIndex={-1}
          onClick={() => removeFlight(id)}
        >
          <Icon name="remove" />
        </button>
      </span>
    </>
  )
})
