import { filter, fromEvent, type Subscription } from 'rxjs'
import { createHistory } from 'segstore'
import { whileBusy } from './busy'
import { timed } from './log'
import { store } from './store'

export const history = createHistory(store)

// History keeps every row that its steps wrote, and a few edits of a million would fill the memory.
const MAX_ROWS = 1_500_000
/** How many rows were edited since history was last cleared. No step of it is larger. */
let editedRows = 0

/** Makes one commit that can be undone. `rows` is how many rows the recipe writes. */
export function edit(label: string, rows: number, recipe: () => unknown): void {
  if (editedRows + rows > MAX_ROWS) {
    history.clear()
    editedRows = 0
  }
  editedRows += rows
  timed(rows, () => store.update(recipe, { label }))
}

export function undo(): void {
  whileBusy('Undoing…', editedRows, () => timed(editedRows, () => history.undo()))
}

export function redo(): void {
  whileBusy('Redoing…', editedRows, () => timed(editedRows, () => history.redo()))
}

// A text field has an undo of its own.
const isTyping = (event: Event) => (event.composedPath()[0] as Element).matches(':read-write')

/** Ctrl or Cmd with Z undoes. With Shift too, or as Ctrl+Y, it redoes. */
export function connectUndoKeys(): Subscription {
  return fromEvent<KeyboardEvent>(document, 'keydown')
    .pipe(filter((event) => (event.ctrlKey || event.metaKey) && !event.altKey && !isTyping(event)))
    .subscribe((event) => {
      const key = event.key.toLowerCase()
      if (key === 'z' && !event.shiftKey) undo()
      else if (key === 'z' || (key === 'y' && event.ctrlKey)) redo()
      else return
      event.preventDefault()
    })
}
