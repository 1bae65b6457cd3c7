import type { ReactNode } from 'react'
import { formatNumber } from '../format'
import { IS_SHARED, MAX_FLIGHTS } from '../mode'
import { FeedControls } from './FeedControls'
import { LoadButton } from './Loading'
import { ConnectionStatus } from './Sharing'
import { StartOverButton } from './StartOverButton'
import { StorageStatus } from './StorageStatus'
import { UndoButtons } from './UndoButtons'

export function Masthead(): ReactNode {
  return (
    <header className="masthead">
      <div className="brand">
        <img src="/logo.svg" alt="" width={34} height={34} />
        <h1>Flight board</h1>
        <div className="statuses">
          {IS_SHARED && <ConnectionStatus />}
          <StorageStatus />
        </div>
        <p className="tagline">
          {IS_SHARED
            ? `Shared, so the feed ends at ${formatNumber(MAX_FLIGHTS)} flights`
            : 'Live, writable views of one Segstore collection'}
        </p>
      </div>
      <div className="actions">
        <UndoButtons />
        <StartOverButton />
        <FeedControls />
        {!IS_SHARED && <LoadButton />}
      </div>
    </header>
  )
}
