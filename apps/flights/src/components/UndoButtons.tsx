import type { ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { history, redo, undo } from '../state/history'
import { Button } from './Button'

export function UndoButtons(): ReactNode {
  const canUndo = useLive(history.canUndo)
  const canRedo = useLive(history.canRedo)
  return (
    <div className="undo">
      <Button title="Ctrl+Z or ⌘Z" disabled={!canUndo} onClick={undo}>
        Undo
      </Button>
      <Button title="Ctrl+Y or ⇧⌘Z" disabled={!canRedo} onClick={redo}>
        Redo
      </Button>
    </div>
  )
}
