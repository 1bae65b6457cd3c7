import type { Id } from '@segstore/seglist'
import { focusedIn, listen, stopAll, type Stop } from './dom'

/** How long after a pointer is lifted its click may still come, as that of a tap does. */
const CLICK_MS = 100

/** What has been rendered into the element. */
export interface Drawing {
  readonly rows: readonly { readonly id: Id; readonly offset: number }[]
  readonly height: number
  readonly rowHeight: number
}

/** The child of the rows' parent that holds `target`. The parent is known by the height that it was given. */
function rowElementOf(list: Element, target: Element, height: number): Element | undefined {
  let row: Element | undefined
  for (let node = target; node !== list && node.parentElement; node = node.parentElement) {
    const parent = node.parentElement
    const given = parseFloat(parent.style.height || parent.style.minHeight) || parent.offsetHeight
    // Browsers keep six digits of a length.
    if (parent !== list && Math.abs(given - height) <= 1 + height / 1e5) row = node
  }
  return row
}

/** The id of the row that holds an element. Rows have no refs, so this goes by where the element is. */
function rowIdOf(
  list: Element,
  target: Element,
  { rows, height, rowHeight }: Drawing,
): Id | undefined {
  const row = rowElementOf(list, target, height)
  if (!row) return undefined
  const parent = row.parentElement!
  const outer = parent.getBoundingClientRect()
  // Where nothing is laid out, as in jsdom, only the order of the elements tells.
  if (!outer.height) return rows[[...parent.children].indexOf(row)]?.id
  // A wrapper around all the rows is no row, so then the target's own place counts.
  const zoom = outer.height / parent.offsetHeight
  const isRow = row.getBoundingClientRect().height < 1.5 * rowHeight * zoom
  const box = (isRow ? row : target).getBoundingClientRect()
  const y = (box.top + box.height / 2 - outer.top) / zoom
  return rows.find(({ offset }) => y >= offset && y < offset + rowHeight)?.id
}

/** Knows which row has the focus, and which is under a pointer that is down. */
export class ActiveRows {
  focusedId: Id | undefined
  pressedId: Id | undefined
  #drawing: Drawing = { rows: [], height: 0, rowHeight: 0 }
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly onFocusChange: () => void,
    private readonly onRelease: () => void,
  ) {}

  rendered(drawing: Drawing): void {
    this.#drawing = drawing
    // Not every browser fires an event when the element with the focus is removed.
    if (!drawing.rows.some(({ id }) => id === this.focusedId)) this.focusedId = undefined
  }

  attach(element: HTMLElement): Stop {
    const page = element.ownerDocument
    const findFocus = (): void => {
      const target = focusedIn(element)
      const id = target && rowIdOf(element, target, this.#drawing)
      if (id === this.focusedId) return
      this.focusedId = id
      this.onFocusChange()
    }
    // The focus also moves during React's commit, when the drawing is not yet that of the DOM.
    const findFocusSoon = (): void => queueMicrotask(findFocus)
    const releaseSoon = (): void => {
      if (this.pressedId !== undefined) this.#timer ??= setTimeout(this.#release, CLICK_MS)
    }
    findFocusSoon()
    return stopAll(
      listen(element, 'focusin', ({ target }) => {
        this.focusedId ??= rowIdOf(element, target as Element, this.#drawing)
        findFocusSoon()
      }),
      // Until the next element has the focus, none has. So only a focus that leaves the list counts here.
      listen(element, 'focusout', ({ relatedTarget }) => {
        if (!element.contains(relatedTarget as Node | null)) findFocusSoon()
      }),
      listen(element, 'pointerdown', ({ target }) => {
        this.#release()
        this.pressedId = rowIdOf(element, target as Element, this.#drawing)
      }),
      listen(page, 'pointerup', releaseSoon),
      listen(page, 'pointercancel', this.#release),
      listen(page, 'contextmenu', this.#release),
      // A native menu, as that of a `<select>`, may swallow the pointer's release.
      listen(page, 'pointermove', ({ buttons }) => buttons || releaseSoon()),
      // The row must hold until its own handlers have run.
      listen(page, 'click', this.#release, false),
      () => {
        clearTimeout(this.#timer)
        this.#timer = this.pressedId = undefined
      },
    )
  }

  readonly #release = (): void => {
    clearTimeout(this.#timer)
    this.#timer = undefined
    if (this.pressedId === undefined) return
    this.pressedId = undefined
    this.onRelease()
  }
}
