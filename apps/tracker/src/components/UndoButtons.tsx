import { useEffect, type ReactNode } from 'react'
import { useLive } from 'segstore/react'
import { history } from '../state/store'

function onKeyDown(event: KeyboardEvent) {
  // A text field has an undo of its own.
  if ((event.target as Element).matches(':read-write')) return
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
  event.preventDefault()
  if (event.shiftKey) history.redo()
  else history.undo()
}

export function UndoButtons(): ReactNode {
  useEffect(() => {
    addEventListener('keydown', onKeyDown)
    return () => removeEventListener('keydown', onKeyDown)
  }, [])
  // A button that became `disabled` would drop the focus.
  return (
    <>
      <button
        title="Ctrl+Z or ⌘Z"
        aria-disabled={!useLive(history.canUndo)}
        onClick={() => history.undo()}
      >
        Undo
      </button>
      <button
        title="Ctrl+Shift+Z or ⇧⌘Z"
        aria-disabled={!useLive(history.canRedo)}
        onClick={() => history.redo()}
      >
        Redo
      </button>
    </>
  )
}
