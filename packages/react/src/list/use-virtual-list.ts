import type { Live, LiveView } from '@segstore/live'
import {
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react'
import { useLive } from '../use-live'
import { check, checkAlignment, checkArguments, checkKeyed } from './checks'
import { parentHeight } from './geometry'
import { padForHeader } from './header'
import { pageOfIndexes, Pages, type Page } from './page'
import { Scroller } from './scroller'

/** The options of `useVirtualList`. */
export interface VirtualListOptions {
  /** The height of every row, in pixels. */
  readonly rowHeight: number
  /** The height of a sticky header, inside the scrolling element and before the rows. */
  readonly headerHeight?: number | undefined
  /** How many rows to give beyond each edge, 4 unless given. */
  readonly overscan?: number | undefined
  /** The view's size, if you have a cheaper source than `view.count()`, which runs a filter on every item. */
  readonly count?: Live<number> | undefined
}

/** A row to render. */
export interface VirtualRow<T> {
  readonly item: T
  /** For React's `key`. It outlasts edits and moves. */
  readonly id: number | string
  /** Its place in the view. */
  readonly index: number
  /** Its distance from the top of the rows' parent, in pixels. */
  readonly offset: number
}

/** What `useVirtualList` gives. */
export interface VirtualList<T> {
  /**
   * Goes on the scrolling element, which needs a height and `overflow: auto`.
   *
   * The hook sets the element's `scroll-behavior`, `overflow-anchor` and, under a header, `scroll-padding-top`.
   */
  readonly ref: (element: HTMLElement | null) => void
  /** The height of the rows' parent, in pixels. */
  readonly height: number
  /** The visible rows, `overscan` more at each edge, and the row with the focus, in the view's order. */
  readonly rows: readonly VirtualRow<T>[]
  /** How many rows the view has. */
  readonly count: number
  /**
   * Brings a row into view, by the shortest way unless `align` is given. It is always the same function.
   *
   * If the list is hidden, the scroll takes effect when the list shows.
   */
  readonly scrollToIndex: (index: number, align?: 'nearest' | 'start' | 'center' | 'end') => void
  /** `scrollToIndex` for the row with a key. It does nothing if the view lacks that row. */
  readonly scrollToKey: (key: unknown, align?: 'nearest' | 'start' | 'center' | 'end') => void
}

/**
 * A virtual list of rows of one height, for you to render. It reads only the count and the rows that it
 * gives, so lazy sorts and `extended` stay lazy. Visible rows hold still while others come, go or move
 * above them. `null` and `undefined` have no rows. For rows that are not in a store, pass their number:
 * each item is then its index.
 *
 * Anchoring follows ids, so a number of rows is not anchored. After a new sort, looking for the rows that were
 * visible costs a lazy sort about three passes.
 *
 * @example const { ref, height, rows } = useVirtualList(store.flights, { rowHeight: 32 })
 */
export function useVirtualList<T = number>(
  view: LiveView<T> | number | null | undefined,
  options: VirtualListOptions,
): VirtualList<T> {
  const { rowHeight, headerHeight = 0, overscan = 4, count: size } = { ...options }
  checkArguments(view, { rowHeight, headerHeight, overscan, count: size })

  const [scroller] = useState(() => new Scroller())
  const visible = useSyncExternalStore(scroller.subscribe, scroller.get, scroller.get)
  const live = typeof view === 'number' ? undefined : view
  const length = typeof view === 'number' ? view : 0
  const pages = useMemo(() => live && new Pages(live, size), [live, size])
  const livePage = useLive(
    () => pages?.at(visible, overscan, scroller),
    [pages, visible, overscan, scroller],
  )
  const page = useMemo(
    () => livePage ?? (pageOfIndexes(length, visible, overscan, scroller) as Page<T>),
    [livePage, length, visible, overscan, scroller],
  )

  const { count } = page
  const shift = scroller.shiftFor(page)
  const height = parentHeight(count * rowHeight, shift)
  const rows = useMemo(
    () =>
      page.rows.map((row) => {
        const offset = row.index * rowHeight - shift
        // On a scaled scrollbar, the pinned row's true offset could lie past the parent's end, and
        // lengthen the scrollbar.
        return {
          ...row,
          offset: row === page.pinned ? Math.min(offset, height - rowHeight) : offset,
        }
      }),
    [page, rowHeight, shift, height],
  )

  // The element is state, as it may be mounted later than the hook, or be replaced.
  const [element, ref] = useState<HTMLElement | null>(null)
  const renderedView = useRef(view)
  // React 18 warns of a layout effect on a server.
  const useBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect
  useBeforePaint(() => (element ? scroller.attach(element) : undefined), [scroller, element])
  useBeforePaint(
    () =>
      element && headerHeight
        ? padForHeader(element, headerHeight, scroller.getScrollTop)
        : undefined,
    [scroller, element, headerHeight],
  )
  useBeforePaint(() => {
    renderedView.current = view
    if (element) scroller.rendered({ page, rows, height, shift, rowHeight, headerHeight })
  })

  const scrollToIndex = useCallback<VirtualList<T>['scrollToIndex']>(
    (index, align = 'nearest') => {
      check('scrollToIndex', index, Number.isInteger(index) || index === Infinity, 'a whole number')
      checkAlignment('scrollToIndex', align)
      scroller.request({ index: () => index, align, isTop: index <= 0 })
    },
    [scroller],
  )
  const scrollToKey = useCallback<VirtualList<T>['scrollToKey']>(
    (key, align = 'nearest') => {
      checkAlignment('scrollToKey', align)
      // Checked now, so that the caller gets the error. Thrown later, in an effect, it would unmount
      // the list.
      checkKeyed(renderedView.current)
      scroller.request({ index: () => indexOfKey(renderedView.current, key), align })
    },
    [scroller],
  )
  return { ref, height, rows, count, scrollToIndex, scrollToKey }
}

function indexOfKey(
  view: LiveView<unknown> | number | null | undefined,
  key: unknown,
): number | undefined {
  const index = view && typeof view === 'object' ? view.indexOfKey(key) : -1
  return index < 0 ? undefined : index
}
