import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { store } from '../state/store'
import { board, late, newest } from '../state/views'
import { Pane } from './Pane'

export function Panes(): ReactNode {
  const { origin, minDelay } = useLive(store.filter)
  const limit = useLive(store.limit)
  const predicate = `f.delay > ${minDelay}${origin && ` && f.origin === '${origin}'`}`
  const noneLate = `No flight${origin && ` from ${origin}`} is more than ${minDelay} minutes late.`
  return (
    <div className="panes">
      <Pane
        title="Late flights"
        view={late}
        source="late = flights"
        steps={`.filteredMut((f) => ${predicate})`}
        whenEmpty={`${noneLate} Try another airport or a shorter delay.`}
      />
      <Pane
        title="Newest first"
        view={newest}
        source="newest = flights"
        steps=".reversedMut()"
        whenEmpty="Play the feed to bring in more."
      />
      <Pane
        title="Latest delays"
        view={board}
        source="board = late"
        steps={`.reversedMut().takenMut(${limit})`}
        whenEmpty={`${noneLate} New delays show here as they arrive.`}
      />
    </div>
  )
}
