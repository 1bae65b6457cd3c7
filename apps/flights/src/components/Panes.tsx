import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { route } from '../state/search'
import { session } from '../state/session'
import type { Sort } from '../state/sorting'
import { lateCount, latestCount, matchCount } from '../state/totals'
import { inBrushes, lateFlights, latest, newest } from '../state/views'
import { Pane } from './Pane'

function sortStep(sort: Sort | null): string[] {
  if (!sort) return []
  const key = sort.column === 'route' ? 'routeRank' : `(f) => f.${sort.column}`
  return [`.sortedByMut(${key}, '${sort.direction}')`]
}

export function Panes(): ReactNode {
  const origin = useLive(session.origin)
  const minDelay = useLive(session.minDelay)
  const limit = useLive(session.limit)
  const search = useLive(route)
  const isBrushed = useLive(inBrushes) !== null
  const lateSort = sortStep(useLive(session.lateSort))
  const newestSort = sortStep(useLive(session.newestSort))
  const boardSort = sortStep(useLive(session.boardSort))

  const leaving = origin ? ['.indexedByMut((f) => f.origin)', `.equal('${origin}')`] : []
  const narrow = [
    ...(search ? ['.filteredMut(matchesSearch)'] : []),
    ...(isBrushed ? ['.filteredMut(inBrushes)'] : []),
  ]
  const late = [...leaving, `.filteredMut((f) => f.delay > ${minDelay})`, ...narrow]
  const noFlight = `No flight${origin && ` from ${origin}`}${isBrushed ? ' inside the brushes' : ''}`
  const noneLate = `${noFlight}${search ? ' that matches the search' : ''} is more than ${minDelay} minutes late.`
  return (
    <div className="panes">
      <Pane
        title="Late flights"
        view={lateFlights}
        size={lateCount}
        sort={session.lateSort}
        steps={[...late, ...lateSort]}
        whenEmpty={`${noneLate} Try ${isBrushed ? 'a wider brush' : 'another airport'} or a shorter delay.`}
      />
      <Pane
        title="Newest first"
        view={newest}
        size={matchCount}
        sort={session.newestSort}
        steps={[...leaving, ...narrow, '.reversedMut()', ...newestSort]}
        whenEmpty={
          search
            ? `${noFlight} matches the search. Try an airport’s code, name or city, or a route such as SFO LAX.`
            : isBrushed
              ? 'Widen a brush, or clear it.'
              : 'Play the feed to bring in more.'
        }
      />
      <Pane
        title="Latest delays"
        view={latest}
        size={latestCount}
        sort={session.boardSort}
        steps={[...late, '.reversedMut()', `.takenMut(${limit})`, ...boardSort]}
        whenEmpty={`${noneLate} New delays show here as they arrive.`}
      />
    </div>
  )
}
