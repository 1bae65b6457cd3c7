import type { ReactNode } from 'react'
import { Inspector } from 'segstore/devtools'
import { store } from '../state/store'
import { DelayChart } from './DelayChart'
import { FeedControls } from './FeedControls'
import { Filters } from './Filters'
import { LoadButton, LoadFailure, Progress } from './Loading'
import { Panes } from './Panes'
import { PatchLog } from './PatchLog'
import { StartOverButton } from './StartOverButton'
import { StorageStatus } from './StorageStatus'
import { Totals } from './Totals'
import { UndoButtons } from './UndoButtons'

export function App(): ReactNode {
  return (
    <div className="app">
      <header className="masthead">
        <img src="/logo.svg" alt="" width={34} height={34} />
        <div className="title">
          <h1>Flight board</h1>
          <p>Live, writable views of one Segstore collection</p>
        </div>
        <div className="statuses">
          <StorageStatus />
        </div>
        <UndoButtons />
        <FeedControls />
        <LoadButton />
        <StartOverButton />
      </header>
      <main tabIndex={-1}>
        <LoadFailure />
        <Progress />
        <div className="overview">
          <Totals />
          <Filters />
        </div>
        <Panes />
        <div className="insights">
          <DelayChart />
          <PatchLog />
        </div>
      </main>
      <footer>
        <p className="keys">
          In a list: <kbd>↑</kbd> <kbd>↓</kbd> <kbd>Home</kbd> <kbd>End</kbd> move, <kbd>Enter</kbd>{' '}
          edits the delay, <kbd>Delete</kbd> removes the flight. <kbd>Ctrl</kbd> <kbd>Z</kbd> undoes
        </p>
        <p>
          US flights of 2001, from the Bureau of Transportation Statistics by way of{' '}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        </p>
      </footer>
      {/* It shows the whole store, so a real app renders it only under `import.meta.env.DEV`. */}
      <Inspector store={store} />
    </div>
  )
}
