import type { Id } from '@segstore/seglist'
import { focusedIn, listen, stopAll, type Stop } from './dom'

/** How long after `pointerup` a click may still come, as it does for a tap. */
const CLICK_MS = 100

/** What has been rendered into the element. */
export interface RowLayout {
  readonly rows: readonly { readonly id: Id; readonly offset: number }[]
  readonly height: number
  readonly rowHeight: number
}

/**
 * The row's element that holds `target`: a child of the rows' parent. That parent is recognized by its
 * `height`.
 */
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

/** The id of the row that holds `target`. Rows have no refs, so the row is found by its coordinates. */
function rowIdOf(
  list: Element,
  target: Element,
  { rows, height, rowHeight }: RowLayout,
): Id | undefined {
  const row = rowElementOf(list, target, height)
  if (!row) return undefined
  const parent = row.parentElement!
  const outer = parent.getBoundingClientRect()
  // Where nothing is laid out, as in jsdom, only the order of the elements tells.
  if (!outer.height) return rows[[...parent.children].indexOf(row)]?.id
  // The element may be a wrapper around all the rows. The target's own coordinates are then used.
  const zoom = outer.height / parent.offsetHeight
  const isRow = row.getBoundingClientRect().height < 1.5 * rowHeight * zoom
  const box = (isRow ? row : target).getBoundingClientRect()
  const y = (box.top + box.height / 2 - outer.top) / zoom
  return rows.find(({ offset }) => y >= offset && y < offset + rowHeight)?.id
}

/**
 * Tracks which row has the focus, and which row is pressed by a pointer. Anchoring prefers to hold
 * these rows still, and the focused row stays rendered.
 */
export class ActiveRows {
  focusedId: Id | undefined
  pressedId: Id | undefined
  #layout: RowLayout = { rows: [], height: 0, rowHeight: 0 }
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    private readonly onFocusChange: () => void,
    private readonly onRelease: () => void,
  ) {}

  rendered(layout: RowLayout): void {
    this.#layout = layout
    // Not every browser fires an event when the element with the focus is removed.
    if (!layout.rows.some(({ id }) => id === this.focusedId)) this.focusedId = undefined
  }

  attach(element: HTMLElement): Stop {
    const { ownerDocument } = element
    const findFocus = (): void => {
      const target = focusedIn(element)
      const id = target && rowIdOf(element, target, this.#layout)
      if (id === this.focusedId) return
      this.focusedId = id
      this.onFocusChange()
    }
    // The focus also moves during React's commit, before `rendered` has been told of the new rows.
    const findFocusSoon = (): void => queueMicrotask(findFocus)
    const releaseSoon = (): void => {
      if (this.pressedId !== undefined) this.#timer ??= setTimeout(this.#release, CLICK_MS)
    }
    findFocusSoon()
    return stopAll(
      listen(element, 'focusin', ({ target }) => {
        this.focusedId ??= rowIdOf(element, target as Element, this.#layout)
        findFocusSoon()
      }),
      // During `focusout`, no element has the focus. A move within the list is left to `focusin`.
      listen(element, 'focusout', ({ relatedTarget }) => {
        if (!element.contains(relatedTarget as Node | null)) findFocusSoon()
      }),
      listen(element, 'pointerdown', ({ target }) => {
        this.#release()
        this.pressedId = rowIdOf(element, target as Element, this.#layout)
      }),
      listen(ownerDocument, 'pointerup', releaseSoon),
      listen(ownerDocument, 'pointercancel', this.#release),
      listen(ownerDocument, 'contextmenu', this.#release),
      // A native menu, as that of a `<select>`, may swallow the pointer's release.
      listen(ownerDocument, 'pointermove', ({ buttons }) => buttons || releaseSoon()),
      // In the bubble phase, as the row must hold still until its own handlers have run.
      listen(ownerDocument, 'click', this.#release, false),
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
