import type { ReactNode } from 'react'
import { useItem, useLive } from 'segstore/react'
import { formatCount } from '../format'
import { origins } from '../state/airports'
import { MIN_DELAYS, session } from '../state/session'
import { fromAirport } from '../state/views'
import { NumberSelect } from './NumberSelect'
import { Search } from './Search'

export function Filters(): ReactNode {
  const origin = useLive(session.origin)
  const minDelay = useLive(session.minDelay)
  const limit = useLive(session.limit)
  const codes = useLive(origins)
  return (
    <div className="filters">
      <Search />
      <label className="field airport">
        <span>
          From airport <Departures />
        </span>
        <select value={origin} onChange={(event) => session.origin.set(event.target.value)}>
          <option value="">All airports</option>
          {/* The chosen airport stays listed when its last flight has gone. */}
          {origin && !codes.some((code) => code === origin) && <AirportOption code={origin} />}
          {codes.map((code) => (
            <AirportOption key={code} code={code} />
          ))}
        </select>
      </label>
      <NumberSelect
        label="Late by more than"
        value={minDelay}
        options={MIN_DELAYS}
        format={(minutes) => `${minutes} minutes`}
        onChange={(minDelay) => session.minDelay.set(minDelay)}
      />
      <NumberSelect
        label="Latest delays"
        value={limit}
        options={[5, 10, 50, 100, 1000]}
        format={(size) => formatCount(size, 'flight')}
        onChange={(limit) => session.limit.set(limit)}
      />
    </div>
  )
}

/** Watched even while no airport is chosen, the index grows with the load, and not on the first choice. */
function Departures() {
  const count = useLive(() => fromAirport.count(), [])
  return count > 0 && <b aria-hidden>{formatCount(count, 'flight')}</b>
}

function AirportOption({ code }: { code: string }) {
  const airport = useItem(session.airports, code)
  return <option value={code}>{airport ? `${code} · ${airport.name}` : code}</option>
}
