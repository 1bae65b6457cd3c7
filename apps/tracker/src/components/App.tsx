import type { ReactNode } from 'react'
import { Inspector } from 'segstore/devtools'
import { useLive } from 'segstore/react'
import { store } from '../state/store'
import { selected } from '../state/views'
import { Board } from './Board'
import { FilterBar } from './FilterBar'
import { Header } from './Header'
import { DeletedPanel, IssuePanel } from './IssuePanel'
import { IssueTable } from './IssueTable'
import { Notices } from './Notices'
import { SignOutButton } from './SignOutButton'
import { SaveStatus } from './SaveStatus'

export function App(): ReactNode {
  const layout = useLive(store.layout)
  const isLoaded = useLive(store.teams).size > 0
  const isOffline = useLive(store.network) === 'offline'
  const open = useLive(selected)
  return (
    <div className="app">
      <Header isLoaded={isLoaded} />
      <div className="workspace">
        <main tabIndex={-1}>
          {isLoaded ? (
            <>
              <FilterBar />
              {layout === 'table' ? <IssueTable /> : <Board />}
            </>
          ) : (
            <p className="empty">{isOffline ? 'Go online to load the issues.' : 'Loading…'}</p>
          )}
        </main>
        {/* Keyed by `issue.id`, the panel would lose its focus when the server's id arrives. */}
        {open.map((issue, _, rowId) => (
          <IssuePanel key={rowId} issue={issue} parent={issue.parent} />
        ))}
        {useLive(store.selectedId) !== null && open.size === 0 && <DeletedPanel />}
      </div>
      <Notices isLoaded={isLoaded} />
      <footer>
        <SaveStatus />
        <SignOutButton />
      </footer>
      {/* It shows the whole store, so a real app renders it only under `import.meta.env.DEV`. */}
      <Inspector store={store} />
    </div>
  )
}
