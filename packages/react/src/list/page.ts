// Reads the rows that one render shows.

import {
  adapterOf,
  type Live,
  type LiveView,
  type Read,
  type Signal,
  type Stage,
} from '@segstore/live'
import type { Id, Snapshot } from '@segstore/seglist'
import { checkCount } from './checks'
import { distanceMoved, landmarksOf, type Landmarks } from './landmarks'
import { fit, widen, type Span } from './span'

export interface PageRow<T> {
  readonly item: T
  readonly id: Id
  readonly index: number
}

/** What one render shows. The count and the rows come from one commit, so that they never disagree. */
export interface Page<T> {
  readonly count: number
  /** In the view's order. */
  readonly rows: readonly PageRow<T>[]
  /** The row that is among `rows` only because it has the focus. */
  readonly pinned?: PageRow<T> | undefined
  /** By how many rows anchoring has scrolled the list since it was mounted. */
  readonly anchorOffset: number
  /** For anchoring the next page. A list of plain indexes has none. */
  readonly landmarks?: Landmarks
}

/**
 * What a page depends on besides the view and the visible span. `Scroller` implements it. Its fields
 * are read as each page is made, and are not watched.
 */
export interface ViewportState {
  /** The page that is on the screen. */
  readonly page: Page<unknown>
  /** Whether the visible rows must hold still when the view changes. */
  readonly isAnchored: boolean
  readonly pressedId: Id | undefined
  readonly focusedId: Id | undefined
}

const signalOf = <T>(live: Live<T>): Signal<T> => (live as unknown as { signal: Signal<T> }).signal
const stageOf = (view: LiveView<unknown>): Stage<unknown> =>
  (view as unknown as { stage: Stage<unknown> }).stage

/** Adds the row with the focus to the others, if `find` gives it. */
function withFocused<T>(
  rows: PageRow<T>[],
  id: Id | undefined,
  find: (id: Id) => PageRow<T> | undefined,
): Pick<Page<T>, 'rows' | 'pinned'> {
  const pinned = id === undefined || rows.some((row) => row.id === id) ? undefined : find(id)
  if (!pinned) return { rows }
  return { rows: pinned.index < rows[0]?.index ? [pinned, ...rows] : [...rows, pinned], pinned }
}

/** The page of a list whose items are their indexes. */
export function pageOfIndexes(
  count: number,
  visible: Span,
  overscan: number,
  viewport: ViewportState,
): Page<number> {
  const { anchorOffset } = viewport.page
  const [from, to] = widen(
    fit([visible[0] + anchorOffset, visible[1] + anchorOffset], count),
    overscan,
    count,
  )
  const rowAt = (index: number): PageRow<number> => ({ item: index, id: index, index })
  const rows = Array.from({ length: to - from }, (_, nth) => rowAt(from + nth))
  const find = (id: Id): PageRow<number> | undefined => (+id < count ? rowAt(+id) : undefined)
  return { count, anchorOffset, ...withFocused(rows, viewport.focusedId, find) }
}

const sameRow = <T>(a: PageRow<T>, b: PageRow<T>): boolean =>
  a.id === b.id && a.index === b.index && Object.is(a.item, b.item)

const samePage = <T>(a: Page<T>, b: Page<T>): boolean =>
  a.count === b.count &&
  a.anchorOffset === b.anchorOffset &&
  a.rows.length === b.rows.length &&
  a.rows.every((row, nth) => sameRow(row, b.rows[nth]))

/** Makes the pages of one view. */
export class Pages<T> {
  readonly #size: Live<number>
  #slice: { readonly key: string; readonly rows: Live<Snapshot<T>> } | undefined
  #pinnedRow:
    { readonly of: Stage<unknown>; readonly id: Id; readonly row: Stage<unknown> } | undefined

  constructor(
    private readonly view: LiveView<T>,
    size: Live<number> | undefined,
  ) {
    this.#size = size ?? view.count()
  }

  /**
   * The live page whose visible rows are `visible` plus the anchor offset. When the view changes, that
   * offset changes to keep the same rows visible.
   */
  at(visible: Span, overscan: number, viewport: ViewportState): Live<Page<T>> {
    const compute = (read: Read): Page<T> => {
      const count = checkCount("useVirtualList's count", read(signalOf(this.#size)))
      const stage = stageOf(this.view).resolveSwitch()
      const list = { stage: stage.withoutExtended(), count }

      const { page: shown, pressedId, focusedId } = viewport
      let { anchorOffset } = shown
      if (shown.landmarks && viewport.isAnchored) {
        const preferred = [pressedId, focusedId].filter((id) => id !== undefined)
        anchorOffset += distanceMoved(list, shown.landmarks, preferred)
      }

      const anchored = fit([visible[0] + anchorOffset, visible[1] + anchorOffset], count)
      const landmarks = landmarksOf(list, anchored)
      const span = widen(anchored, overscan, count)
      const items = read(signalOf(this.#sliceOf(span, count)))
      const rows = items.map((item, nth, id) => ({ item, id, index: span[0] + nth }))
      const find = (id: Id): PageRow<T> | undefined => {
        const index = list.stage.positionOf(id)?.index
        if (index === undefined) return undefined
        return { item: read(this.#rowOf(stage, id)).at(0).item as T, id, index }
      }
      return { count, anchorOffset, landmarks, ...withFocused(rows, focusedId, find) }
    }
    return adapterOf(this.view).track(this.view, compute, samePage)
  }

  /** Sorts and filters work inwards from the ends, so this reads from the nearer one. */
  #sliceOf([start, end]: Span, count: number): Live<Snapshot<T>> {
    const { view } = this
    const isFront = start <= count - end
    const skipped = isFront ? start : count - end
    const key = [isFront, skipped, end - start].join()
    if (this.#slice?.key !== key) {
      const rows = (isFront ? view : view.reversed()).skipped(skipped).taken(end - start)
      this.#slice = { key, rows: isFront ? rows : rows.reversed() }
    }
    return this.#slice.rows
  }

  /** A stage with only this row, so that `extended` builds no other. */
  #rowOf(stage: Stage<unknown>, id: Id): Stage<unknown> {
    if (this.#pinnedRow?.of !== stage || this.#pinnedRow.id !== id)
      this.#pinnedRow = { of: stage, id, row: adapterOf(this.view).oneRow(stage, id) }
    return this.#pinnedRow.row
  }
}
