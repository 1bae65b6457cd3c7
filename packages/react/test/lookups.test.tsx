// @vitest-environment happy-dom
import { act, cleanup, render, renderHook } from '@testing-library/react'
import { StrictMode } from 'react'
import { inspect } from 'segstore'
import { useLive } from 'segstore/react'
import { afterEach, describe, expect, it } from 'vitest'
import { countedStream, setN, ShowInline, storeOf } from './fixtures'

afterEach(cleanup)

const n = (row) => row.n
const idsOf = (view) => view.select((rows) => rows.map(({ id }) => id).join())

describe.each([
  ['inline', (index, key) => useLive(idsOf(index.equal(key)))],
  ['with deps', (index, key) => useLive(() => idsOf(index.equal(key)), [key])],
])('a lookup %s', (_, useFound) => {
  it('renders for its own rows and for a new key, and for no other rows', () => {
    const store = storeOf([1, 2, 3])
    const index = store.rows.indexedBy(n)
    const values = []
    const { rerender } = renderHook((key) => void values.push(useFound(index, key)), {
      initialProps: 1,
    })
    act(() => setN(store, 2, 4))
    act(() => setN(store, 2, 1))
    rerender(2)
    act(() => setN(store, 0, 5))
    act(() => setN(store, 0, 2))
    expect(values).toEqual(['0', '0,2', '1', '0,1'])
  })

  it('leaves nothing watched after it unmounts, in strict mode', () => {
    const store = storeOf([1])
    const index = store.rows.indexedBy(n)
    const { result, unmount } = renderHook(() => useFound(index, 2), { wrapper: StrictMode })
    act(() => setN(store, 0, 2))
    expect([result.current, inspect(store).views.length]).toEqual(['0', 1])
    unmount()
    expect(inspect(store).views).toEqual([])
  })
})

it('does not restart a stream before an index whose lookup is made anew on each render', () => {
  const store = storeOf([1, 2, 1])
  const { live, subject, counts } = countedStream(1)
  const index = store.rows.taken(live).indexedBy(n)
  const show = (key) => <ShowInline make={() => idsOf(index.equal(key))} />
  const { container, rerender, unmount } = render(show(1))
  act(() => subject.next(3))
  expect(container.textContent).toBe('0,2')
  rerender(show(2))
  expect([container.textContent, counts]).toEqual(['1', { open: 1, started: 1 }])
  unmount()
  expect(counts.open).toBe(0)
})
