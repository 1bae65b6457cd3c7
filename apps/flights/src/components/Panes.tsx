import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { route } from '../state/search'
import { session } from '../state/session'
import type { Sort } from '../state/sorting'
import { board, lateFlights, newest } from '../state/views'
import { Pane } from './Pane'

function sortStep(sort: Sort | null): string[] {
  if (!sort) return []
  const key = sort.column === 'route' ? 'f.origin + f.destination' : `f.${sort.column}`
  return [`.sortedByMut((f) => ${key}, '${sort.direction}')`]
}

export function Panes(): ReactNode {
  const origin = useLive(session.origin)
  const minDelay = useLive(session.minDelay)
  const limit = useLive(session.limit)
  const search = useLive(route)
  const lateSort = sortStep(useLive(session.lateSort))
  const newestSort = sortStep(useLive(session.newestSort))
  const boardSort = sortStep(useLive(session.boardSort))

  const isLate = `.filteredMut((f) => f.delay > ${minDelay})`
  const narrow = [
    ...(origin ? [`.filteredMut((f) => f.origin === '${origin}')`] : []),
    ...(search ? ['.filteredMut(matchesSearch)'] : []),
  ]
  const noFlight = `No flight${origin && ` from ${origin}`}`
  const noneLate = `${noFlight}${search ? ' that matches the search' : ''} is more than ${minDelay} minutes late.`
  return (
    <div className="panes">
      <Pane
        title="Late flights"
        view={lateFlights}
        sort={session.lateSort}
        steps={[isLate, ...lateSort, ...narrow]}
        whenEmpty={`${noneLate} Try another airport or a shorter delay.`}
      />
      <Pane
        title="Newest first"
        view={newest}
        sort={session.newestSort}
        steps={['.reversedMut()', ...newestSort, ...narrow]}
        whenEmpty={
          search
            ? `${noFlight} matches the search. Try an airport’s code, name or city, or a route such as SFO LAX.`
            : 'Play the feed to bring in more.'
        }
      />
      <Pane
        title="Latest delays"
        view={board}
        sort={session.boardSort}
        steps={[isLate, '.reversedMut()', ...narrow, `.takenMut(${limit})`, ...boardSort]}
        whenEmpty={`${noneLate} New delays show here as they arrive.`}
      />
    </div>
  )
}
