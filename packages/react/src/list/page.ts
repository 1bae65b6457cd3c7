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

/** The count and the rows of one commit, so that no render sees them disagree. */
export interface Page<T> {
  readonly count: number
  /** In the view's order. */
  readonly rows: readonly PageRow<T>[]
  /** The row that is among `rows` only because it has the focus. */
  readonly kept?: PageRow<T> | undefined
  /** By how many rows anchoring has scrolled the list since it was mounted. */
  readonly drift: number
  readonly landmarks?: Landmarks
}

/** What a page depends on besides the view and the span. It is read as each page is made. */
export interface Viewer {
  /** The page that is on the screen. */
  readonly page: Page<unknown>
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
): Pick<Page<T>, 'rows' | 'kept'> {
  const kept = id === undefined || rows.some((row) => row.id === id) ? undefined : find(id)
  if (!kept) return { rows }
  return { rows: kept.index < rows[0]?.index ? [kept, ...rows] : [...rows, kept], kept }
}

/** The page of a list whose items are their indexes. */
export function pageOfIndexes(
  count: number,
  sight: Span,
  overscan: number,
  viewer: Viewer,
): Page<number> {
  const { drift } = viewer.page
  const [from, to] = widen(fit([sight[0] + drift, sight[1] + drift], count), overscan, count)
  const rowAt = (index: number): PageRow<number> => ({ item: index, id: index, index })
  const rows = Array.from({ length: to - from }, (_, nth) => rowAt(from + nth))
  const find = (id: Id): PageRow<number> | undefined => (+id < count ? rowAt(+id) : undefined)
  return { count, drift, ...withFocused(rows, viewer.focusedId, find) }
}

const sameRow = <T>(a: PageRow<T>, b: PageRow<T>): boolean =>
  a.id === b.id && a.index === b.index && Object.is(a.item, b.item)

const samePage = <T>(a: Page<T>, b: Page<T>): boolean =>
  a.count === b.count &&
  a.drift === b.drift &&
  a.rows.length === b.rows.length &&
  a.rows.every((row, nth) => sameRow(row, b.rows[nth]))

/** Makes the pages of one view. */
export class Pages<T> {
  readonly #size: Live<number>
  #slice: { readonly key: string; readonly rows: Live<Snapshot<T>> } | undefined
  #single:
    { readonly of: Stage<unknown>; readonly id: Id; readonly row: Stage<unknown> } | undefined

  constructor(
    private readonly view: LiveView<T>,
    size: Live<number> | undefined,
  ) {
    this.#size = size ?? view.count()
  }

  /** The page at `sight` plus the drift. When the view changes, the drift grows to hold the same rows in sight. */
  at(sight: Span, overscan: number, viewer: Viewer): Live<Page<T>> {
    const compute = (read: Read): Page<T> => {
      const count = checkCount("useVirtualList's count", read(signalOf(this.#size)))
      const stage = stageOf(this.view).resolveSwitch()
      const list = { stage: stage.withoutExtended(), count }

      const { page: shown, pressedId, focusedId } = viewer
      let { drift } = shown
      if (shown.landmarks && viewer.isAnchored) {
        const preferred = [pressedId, focusedId].filter((id) => id !== undefined)
        drift += distanceMoved(list, shown.landmarks, preferred)
      }

      const inSight = fit([sight[0] + drift, sight[1] + drift], count)
      const landmarks = landmarksOf(list, inSight)
      const span = widen(inSight, overscan, count)
      const items = read(signalOf(this.#sliceOf(span, count)))
      const rows = items.map((item, nth, id) => ({ item, id, index: span[0] + nth }))
      const find = (id: Id): PageRow<T> | undefined => {
        const index = list.stage.positionOf(id)?.index
        if (index === undefined) return undefined
        return { item: read(this.#rowOf(stage, id)).at(0).item as T, id, index }
      }
      return { count, drift, landmarks, ...withFocused(rows, focusedId, find) }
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

  #rowOf(stage: Stage<unknown>, id: Id): Stage<unknown> {
    if (this.#single?.of !== stage || this.#single.id !== id)
      this.#single = { of: stage, id, row: adapterOf(this.view).oneRow(stage, id) }
    return this.#single.row
  }
}
