import { filter, fromEvent, type Subscription } from 'rxjs'
import { createHistory } from 'segstore'
import { formatCount } from '../format'
import { whileBusy } from './busy'
import { timed } from './log'
import { session } from './session'
import { store } from './store'

// History keeps every row that its steps wrote, and a few edits of a million would fill the memory.
export const history = createHistory(store, { limit: Infinity, maxRows: 1_500_000 })

history.forgotten.subscribe((steps) => {
  if (steps) session.notice.set(`To save memory, undo has forgotten ${formatCount(steps, 'edit')}.`)
})

/** No undo or redo writes more rows than the largest edit. */
let mostRows = 0

/** Makes one commit that can be undone. `rows` is how many rows the recipe writes. */
export function edit(label: string, rows: number, recipe: () => unknown): void {
  mostRows = Math.max(mostRows, rows)
  timed(rows, () => store.update(recipe, { label }))
}

function travel(direction: 'undo' | 'redo', label: string) {
  whileBusy(label, mostRows, () => {
    let hadStep = false
    const hasCommitted = timed(mostRows, () => (hadStep = history[direction]()))
    if (hadStep && !hasCommitted)
      session.notice.set(`Nothing to ${direction}: another window has changed those flights since.`)
  })
}

export const undo = (): void => travel('undo', 'Undoing…')
export const redo = (): void => travel('redo', 'Redoing…')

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
