import type { ReactNode } from 'react'
import { useItem, useLive } from 'segstore/react'
import { formatCount } from '../format'
import { setFilter, setLimit } from '../state/actions'
import { session } from '../state/session'
import { store } from '../state/store'
import { NumberSelect } from './NumberSelect'
import { Search } from './Search'

export function Filters(): ReactNode {
  const { origin, minDelay } = useLive(store.filter)
  const limit = useLive(store.limit)
  const origins = useLive(session.origins)
  return (
    <div className="filters">
      <Search />
      <label className="field airport">
        <span>From airport</span>
        <select value={origin} onChange={(event) => setFilter({ origin: event.target.value })}>
          <option value="">All airports</option>
          {origins.map((code) => (
            <AirportOption key={code} code={code} />
          ))}
        </select>
      </label>
      <NumberSelect
        label="Late by more than"
        value={minDelay}
        options={[0, 15, 30, 60, 120, 240, 480]}
        format={(minutes) => `${minutes} minutes`}
        onChange={(minDelay) => setFilter({ minDelay })}
      />
      <NumberSelect
        label="Board size"
        value={limit}
        options={[5, 10, 50, 100, 1000]}
        format={(size) => formatCount(size, 'flight')}
        onChange={setLimit}
      />
    </div>
  )
}

function AirportOption({ code }: { code: string }) {
  const airport = useItem(session.airports, code)
  return <option value={code}>{airport ? `${code} · ${airport.name}` : code}</option>
}
