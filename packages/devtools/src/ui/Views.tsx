import { timesOf, type StepTime, type ViewInfo } from '@segstore/live'
import { inspect, type Store } from '@segstore/store'
import { createContext, useContext, useEffect, useMemo, useState, type ReactNode } from 'react'
import { layOut, titleOf } from '../inspector/graph'
import { counted, formatCount, formatMs } from './counts'
import { Grid } from './Grid'
import { ViewGraph } from './ViewGraph'

/** Views come and go, and streams emit, without a commit. So this tab also polls. */
const POLL_MS = 1000
/** With more views than this, reading them is too slow to repeat for commits as well as polls. */
const MANY_VIEWS = 1000

const COLUMNS = [
  { title: 'View', width: 104, grow: 1 },
  { title: 'Time', width: 72, numeric: true },
  { title: 'Param. time', width: 102, numeric: true },
  { title: 'Size', width: 80, numeric: true },
  { title: 'Work', width: 76, numeric: true },
  { title: 'Param. work', width: 106, numeric: true },
  { title: 'Subscribers', width: 98, numeric: true },
]

export const IsViewsShown = createContext(true)

const rankOf = ({ name, steps }: ViewInfo): number =>
  (steps.length > 1 ? 0 : 2) + (name === undefined ? 1 : 0)

/** The views, each with an id that is stable between polls. Named chains come first. */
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

/** The id of the step that took longest for the last change, if any took a time that shows. */
function slowestOf(times: ReadonlyMap<number, StepTime>): number | undefined {
  let slowest: { id: number; ms: number } | undefined
  for (const [id, { ms }] of times)
    if (formatMs(ms) && ms > (slowest?.ms ?? 0)) slowest = { id, ms }
  return slowest?.id
}

/** The watched and named views, as a table and as a graph of their steps. */
export function Views({ store }: { store: Store }): ReactNode {
  const [polled, setPolled] = useState(() => viewsOf(store))
  const isShown = useContext(IsViewsShown)
  useEffect(() => {
    if (!isShown) return
    const timer = setInterval(() => setPolled(viewsOf(store)), POLL_MS)
    return () => clearInterval(timer)
  }, [store, isShown])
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

  const times = useMemo(() => timesOf(views.flatMap(([, { steps }]) => steps)), [views])
  const slowest = slowestOf(times)
  const timeOf = ({ steps }: ViewInfo, kind: keyof StepTime): string =>
    formatMs(steps.reduce((sum, { id }) => sum + times.get(id)![kind], 0)) ?? '–'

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
          const title = titleOf(view)
          return {
            id,
            cells: [
              <span key="title" title={title}>
                {title}
              </span>,
              timeOf(view, 'ms'),
              timeOf(view, 'parameterMs'),
              ...numbers,
            ],
            className: view.steps.some((step) => step.id === slowest) ? 'touched' : undefined,
          }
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
            . The slowest step of the last change is lit.
          </span>
          {selected && <button onClick={() => choose(undefined)}>Show all</button>}
        </div>
        <div className="scrolls shaded" tabIndex={0}>
          <ViewGraph graph={graph} times={times} slowest={slowest} />
        </div>
      </aside>
    </div>
  )
}
