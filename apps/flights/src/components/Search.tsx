import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { formatCount } from '../format'
import { matchingCodes } from '../state/search'
import { session } from '../state/session'

export function Search(): ReactNode {
  const search = useLive(session.search)
  const codes = useLive(matchingCodes)
  return (
    <div className="field search">
      <span>
        <label htmlFor="search">Search routes</label>
        <output htmlFor="search">
          {codes && formatCount(codes.size, 'airport matches', 'airports match')}
        </output>
      </span>
      <input
        id="search"
        type="search"
        placeholder="Airport code, name or city"
        autoComplete="off"
        spellCheck={false}
        value={search}
        onChange={(event) => session.search.set(event.target.value)}
      />
    </div>
  )
}
