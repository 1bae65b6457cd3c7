import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import type { Route } from '../data/routes'
import { formatCount } from '../format'
import { route } from '../state/search'
import { session } from '../state/session'

function describe({ from, to, bothWays }: Route): string {
  if (from && !to && bothWays) return formatCount(from.length, 'airport matches', 'airports match')
  const [start, end] = [from, to].map((codes) =>
    !codes ? 'anywhere' : codes.length === 1 ? codes[0] : formatCount(codes.length, 'airport'),
  )
  return `${start} ${bothWays ? '↔' : '→'} ${end}`
}

export function Search(): ReactNode {
  const search = useLive(session.search)
  const found = useLive(route)
  return (
    <div className="field search">
      <span>
        <label htmlFor="search">Search routes</label>
        <output htmlFor="search">{found && describe(found)}</output>
      </span>
      <input
        id="search"
        type="search"
        placeholder="Airport, city or SFO → LAX"
        autoComplete="off"
        spellCheck={false}
        value={search}
        onChange={(event) => session.search.set(event.target.value)}
      />
    </div>
  )
}
