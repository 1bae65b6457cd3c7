import { act, cleanup, fireEvent, render } from '@testing-library/react'
import { afterEach, beforeEach, vi } from 'vitest'
import { useVirtualList } from 'segstore/react'

export const upTo = (end, start = 0) => Array.from({ length: end - start }, (_, i) => start + i)

// happy-dom lays nothing out, so the tests say how tall the element is.
let clientHeight
export const observers = new Set()
export const resize = (height) =>
  act(() => {
    clientHeight = height
    observers.forEach((observer) => observer.callback())
  })

beforeEach(() => {
  clientHeight = 100
  vi.spyOn(HTMLElement.prototype, 'clientHeight', 'get').mockImplementation(() => clientHeight)
  vi.stubGlobal(
    'ResizeObserver',
    class {
      constructor(public callback) {}
      observe = () => observers.add(this)
      disconnect = () => observers.delete(this)
    },
  )
})
afterEach(() => {
  cleanup()
  vi.useRealTimers()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

/** Renders a list in which ten rows fit, and keeps what each render was given. */
export function mount(view, options?, wrapper?) {
  const renders = []
  function List({ view, elementKey = 0, ...options }) {
    const given = typeof view === 'function' ? view() : view
    const list = useVirtualList(given, { rowHeight: 10, overscan: 0, ...options })
    renders.push(list)
    const { ref, height, rows } = list
    if (elementKey === null) return null
    return (
      <div key={elementKey} ref={ref}>
        <div style={{ height }}>
          {rows.map(({ id }) => (
            <input key={id} />
          ))}
        </div>
      </div>
    )
  }
  const { container, rerender, unmount } = render(<List view={view} {...options} />, { wrapper })
  const now = () => renders.at(-1)
  const element = () => container.firstChild
  const scroll = (scrollTop) => fireEvent.scroll(element(), { target: { scrollTop } })
  return {
    renders,
    now,
    element,
    unmount,
    scroll,
    scrollBy: (pixels) => scroll(element().scrollTop + pixels),
    scrollToIndex: (...args) => act(() => now().scrollToIndex(...args)),
    indexes: () => now().rows.map(({ index }) => index),
    ids: () => now().rows.map(({ id }) => id),
    /** The element of the nth row that is rendered. */
    row: (nth) => element().firstChild.children[nth],
    numbers: () => now().rows.map(({ item }) => item.n),
    /** How far the rows have scrolled, as a viewer sees it. */
    place: () => now().rows[0].index * 10 - now().rows[0].offset + element().scrollTop,
    change: (props) => rerender(<List view={view} {...options} {...props} />),
  }
}
