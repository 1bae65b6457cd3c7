import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { matchingCodes } from '../state/search'
import { session } from '../state/session'
import type { Sort } from '../state/sorting'
import { store } from '../state/store'
import { board, lateFlights, newest } from '../state/views'
import { Pane } from './Pane'

function sortStep(sort: Sort | null): string[] {
  if (!sort) return []
  const key = sort.column === 'route' ? 'f.origin + f.destination' : `f.${sort.column}`
  return [`.sortedByMut((f) => ${key}, '${sort.direction}')`]
}

export function Panes(): ReactNode {
  const { origin, minDelay } = useLive(store.filter)
  const limit = useLive(store.limit)
  const codes = useLive(matchingCodes)
  const lateSort = sortStep(useLive(session.lateSort))
  const newestSort = sortStep(useLive(session.newestSort))
  const boardSort = sortStep(useLive(session.boardSort))

  const isLate = `.filteredMut((f) => f.delay > ${minDelay}${origin && ` && f.origin === '${origin}'`})`
  const search = codes ? ['.filteredMut(matchesSearch)'] : []
  const noneLate = `No flight${origin && ` from ${origin}`}${codes ? ' that matches the search' : ''} is more than ${minDelay} minutes late.`
  return (
    <div className="panes">
      <Pane
        title="Late flights"
        view={lateFlights}
        sort={session.lateSort}
        steps={[isLate, ...lateSort, ...search]}
        whenEmpty={`${noneLate} Try another airport or a shorter delay.`}
      />
      <Pane
        title="Newest first"
        view={newest}
        sort={session.newestSort}
        steps={['.reversedMut()', ...newestSort, ...search]}
        whenEmpty={
          codes
            ? 'No flight matches the search. Try an airport’s code, name or city.'
            : 'Play the feed to bring in more.'
        }
      />
      <Pane
        title="Latest delays"
        view={board}
        sort={session.boardSort}
        steps={[isLate, '.reversedMut()', ...search, `.takenMut(${limit})`, ...boardSort]}
        whenEmpty={`${noneLate} New delays show here as they arrive.`}
      />
    </div>
  )
}
