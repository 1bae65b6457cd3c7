import type { ViewInfo } from '@segstore/live'
import { inspect, type Store } from '@segstore/store'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { layOut, titleOf } from '../inspector/graph'
import { counted, formatCount } from './counts'
import { Grid } from './Grid'
import { ViewGraph } from './ViewGraph'

/** Views come and go, and streams emit, without a commit, so this tab also looks by the clock. */
const POLL_MS = 1000
/** A look at more views than this takes too long to repeat for commits too. */
const MANY_VIEWS = 1000

const COLUMNS = [
  { title: 'View', width: 100, grow: 1 },
  { title: 'Size', width: 80, numeric: true },
  { title: 'Work', width: 76, numeric: true },
  { title: 'Parameter', width: 88, numeric: true },
  { title: 'Subscribers', width: 100, numeric: true },
]

const rankOf = ({ name, steps }: ViewInfo): number =>
  (steps.length > 1 ? 0 : 2) + (name === undefined ? 1 : 0)

/** The views by an id that lasts from one look to the next. Named chains come first. */
function viewsOf(store: Store): [string, ViewInfo][] {
  const lastStep = ({ steps }: ViewInfo): number => steps.at(-1)?.id ?? 0
  const views = inspect(store).views.sort(
    (a, b) => rankOf(a) - rankOf(b) || lastStep(a) - lastStep(b),
  )
  const byId = new Map<string, ViewInfo>()
  for (const view of views) {
    let id = String(lastStep(view))
    while (byId.has(id)) id += '+'
    byId.set(id, view)
  }
  return [...byId]
}

/** The watched and named views, as a table and as a graph of their steps. */
export function Views({ store }: { store: Store }): ReactNode {
  const [polled, setPolled] = useState(() => viewsOf(store))
  useEffect(() => {
    const timer = setInterval(() => setPolled(viewsOf(store)), POLL_MS)
    return () => clearInterval(timer)
  }, [store])
  const [chosen, choose] = useState<string>()
  const views = polled.length > MANY_VIEWS ? polled : viewsOf(store)
  const selected = views.find(([id]) => id === chosen)?.[1]
  const graph = useMemo(
    () =>
      layOut(
        views.map(([, view]) => view),
        selected,
      ),
    [views, selected],
  )

  return (
    <div className="split">
      <Grid
        label="Views"
        columns={COLUMNS}
        count={views.length}
        rowAt={(index) => {
          const [id, view] = views[index]
          const { size, subscribers, work, parameterWork } = view
          const numbers = [size, work, parameterWork, subscribers].map((n) =>
            n === undefined ? '–' : formatCount(n),
          )
          return { id, cells: [titleOf(view), ...numbers], className: work ? 'touched' : undefined }
        }}
        selected={chosen}
        onSelect={(index) => choose(views[index][0])}
        empty="No view is watched or named. Subscribe to one, or call named() on it."
      />
      <aside className="wide" aria-label="Graph of views">
        <div className="bar">
          <span className="muted">
            {selected
              ? titleOf(selected)
              : `${graph.views < views.length ? `${graph.views} of ` : ''}${counted(views.length, 'view')}`}
            . Work is the items looked at for the last change.
          </span>
          {selected && <button onClick={() => choose(undefined)}>Show all</button>}
        </div>
        <div className="scrolls" tabIndex={0}>
          <ViewGraph graph={graph} />
        </div>
      </aside>
    </div>
  )
}
