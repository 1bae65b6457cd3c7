// @vitest-environment happy-dom
import { act, cleanup, render, renderHook } from '@testing-library/react'
import { Suspense, useLayoutEffect, useMemo } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { createStoreContext, useLive } from 'segstore/react'
import { afterEach, describe, expect, it, onTestFinished } from 'vitest'
import { countedStream, setN, Show, storeOf } from './fixtures'

afterEach(cleanup)

const { Provider, useStore } = createStoreContext()
const List = () => (
  <ul>
    {useLive(useStore().rows).map(({ n }, _, id) => (
      <li key={id}>{n}</li>
    ))}
  </ul>
)

function App({ store, onMount, children = <List /> }) {
  useLayoutEffect(() => void onMount?.(store), [store, onMount])
  return <Provider store={store}>{children}</Provider>
}

function serve(children?) {
  const server = storeOf([1, 2])
  server.rows.insertAt(0, { id: 9, n: 0 })
  const container = document.createElement('div')
  container.innerHTML = renderToString(<App store={server}>{children}</App>)
  const store = storeOf([], { state: JSON.parse(JSON.stringify(server)) })
  const errors = []
  const hydrate = (onMount?) =>
    act(async () => {
      const root = hydrateRoot(
        container,
        <App store={store} onMount={onMount}>
          {children}
        </App>,
        {
          onRecoverableError: (error) => errors.push(error.message),
        },
      )
      onTestFinished(() => act(() => root.unmount()))
    })
  return { store, container, errors, hydrate, list: container.firstChild }
}

describe('on the server', () => {
  it('a view renders as it is now', () => {
    expect(serve().container.innerHTML).toBe('<ul><li>0</li><li>1</li><li>2</li></ul>')
  })

  it('a stream shows its initial value, and is not subscribed', () => {
    const { live, counts } = countedStream('initial')
    expect([renderToString(<Show live={live} />), counts.started]).toEqual(['<p>initial</p>', 0])
  })
})

describe('hydration', () => {
  it("from the server's state keeps its elements, and then follows writes", async () => {
    const { store, container, errors, hydrate, list } = serve()
    await hydrate()
    act(() => setN(store, 1, 7))
    expect([container.textContent, errors]).toEqual(['017', []])
    expect(container.firstChild).toBe(list)
  })

  it('shows a write that an effect makes meanwhile, without a mismatch', async () => {
    const { container, errors, hydrate, list } = serve()
    await hydrate((store) => setN(store, 1, 7))
    expect([container.textContent, errors]).toEqual(['017', []])
    expect(container.firstChild).toBe(list)
  })

  it('of a Suspense boundary after such a write has no mismatch either', async () => {
    const { container, errors, hydrate } = serve(
      <Suspense>
        <List />
      </Suspense>,
    )
    await hydrate((store) => setN(store, 1, 7))
    expect(errors).toEqual([])
    expect(container.textContent).toBe('017')
  })

  it('after a write keeps the elements, and then shows the newest data', async () => {
    const { store, container, errors, hydrate, list } = serve()
    setN(store, 1, 7)
    await hydrate()
    expect([container.textContent, errors]).toEqual(['017', []])
    expect(container.firstChild).toBe(list)
    act(() => setN(store, 0, 5))
    expect(container.textContent).toBe('057')
  })
})

it('hydrates an item, a count and a mapped view that have all changed since the server', async () => {
  function Summary() {
    const { rows } = useStore()
    const doubled = useLive(() => rows.mapped(({ n }) => n * 2), [rows])
    return <p>{`${useLive(rows.byKey(1))?.n} ${useLive(rows.count())} ${doubled.toArray()}`}</p>
  }
  const { store, container, errors, hydrate } = serve(<Summary />)
  expect(container.textContent).toBe('2 3 0,2,4')
  store.rows.removeByKey(1)
  await hydrate()
  expect([container.textContent, errors]).toEqual(['undefined 2 0,2', []])
})

it('hydrates lookups and a sorted window whose rows and question have changed since the server', async () => {
  function Found() {
    const { rows, limit } = useStore()
    const index = useMemo(() => rows.indexedBy(({ n }) => n), [rows])
    const lists = [
      useLive(() => index.equal(limit), [index]),
      useLive(() => index.oneOf([0, 1]), [index]),
      useLive(
        () =>
          index
            .between(undefined, limit)
            .sortedBy(({ n }) => n, 'desc')
            .taken(2),
        [index],
      ),
    ]
    return <p>{lists.map((list) => list.map(({ id }) => id)).join(' ')}</p>
  }
  const { store, container, errors, hydrate } = serve(<Found />)
  expect(container.textContent).toBe('1 9,0 0,9')
  store.update(() => [setN(store, 9, 3), store.limit.set(3)])
  await hydrate()
  expect([container.textContent, errors]).toEqual(['9 0 1,0', []])
  act(() => setN(store, 0, 3))
  expect(container.textContent).toBe('9,0  1')
})

describe('createStoreContext', () => {
  it('gives each tree its own store', () => {
    const [a, b] = [storeOf([1]), storeOf([2])]
    const { container } = render(
      <>
        <App store={a} />
        <App store={b} />
      </>,
    )
    act(() => setN(b, 0, 3))
    expect(container.textContent).toBe('13')
  })

  it('follows a new store, and leaves the old one', () => {
    const [a, b] = [storeOf([1]), storeOf([2])]
    const { container, rerender } = render(<App store={a} />)
    rerender(<App store={b} />)
    act(() => setN(a, 0, 3))
    expect(container.textContent).toBe('2')
  })

  it('says what to do when there is no Provider of its own', () => {
    const other = createStoreContext()
    const wrapper = ({ children }) => <Provider store={storeOf([])}>{children}</Provider>
    expect(() => renderHook(other.useStore, { wrapper })).toThrow('inside <Provider store={store}>')
  })
})
