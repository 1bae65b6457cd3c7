import type { ReactNode } from 'react'
import { Inspector } from 'segstore/devtools'
import { IS_SHARED } from '../mode'
import { store } from '../state/store'
import { DelayChart } from './DelayChart'
import { Explorer } from './Explorer'
import { Filters } from './Filters'
import { LoadFailure, Progress } from './Loading'
import { Masthead } from './Masthead'
import { Notice } from './Notice'
import { Panes } from './Panes'
import { PatchLog } from './PatchLog'
import { ConnectionNotice, SharingFailure } from './Sharing'
import { Totals } from './Totals'

export function App(): ReactNode {
  return (
    <div className="app">
      <Masthead />
      <main tabIndex={-1}>
        {IS_SHARED && <ConnectionNotice />}
        {IS_SHARED && <SharingFailure />}
        <div className="toasts">
          <LoadFailure />
          <Notice />
          <Progress />
        </div>
        <div className="overview">
          <Totals />
          <Filters />
        </div>
        <Explorer />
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
          <span className="wide-only">US flights of 2001, from the </span>
          Bureau of Transportation Statistics<span className="wide-only"> by way of</span>{' '}
          <a href="https://github.com/vega/vega-datasets">vega-datasets</a>
        </p>
      </footer>
      {/* It shows the whole store, so a real app renders it only under `import.meta.env.DEV`. */}
      <Inspector store={store} />
    </div>
  )
}
