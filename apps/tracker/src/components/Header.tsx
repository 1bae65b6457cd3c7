import type { ReactNode } from 'react'
import { addIssue } from '../state/actions'
import { store } from '../state/store'
import { Switch } from './Switch'
import { UndoButtons } from './UndoButtons'

export function Header({ isLoaded }: { isLoaded: boolean }): ReactNode {
  return (
    <header className="masthead">
      <h1>
        <img src="/logo.svg" alt="" width={26} height={26} /> Tracker
      </h1>
      <Switch
        name="Network"
        value={store.network}
        options={{ online: 'Online', slow: 'Slow', offline: 'Offline' }}
      />
      <Switch name="Layout" value={store.layout} options={{ table: 'Table', board: 'Board' }} />
      <div className="actions">
        <UndoButtons />
        <button className="primary" disabled={!isLoaded} onClick={() => addIssue()}>
          New issue
        </button>
      </div>
    </header>
  )
}
