// @vitest-environment happy-dom
import { act, cleanup, render, renderHook } from '@testing-library/react'
import {
  Activity,
  memo,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useLayoutEffect,
  useState,
} from 'react'
import { BehaviorSubject } from 'rxjs'
import { createStore, fromObservable, value } from 'segstore'
import { useItem, useLive } from 'segstore/react'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { countedStream, setN, Show, ShowInline, storeOf } from './fixtures'

afterEach(cleanup)

function rendersOf(hook, options?) {
  const values = []
  return { values, ...renderHook((props) => void values.push(hook(props)), options) }
}

const positives = (store) =>
  store.rows
    .mapped((row) => row.n)
    .filtered((n) => n > 0)
    .toArray()

describe.each([
  [
    'a shared view',
    (store) => {
      const live = positives(store)
      return () => useLive(live)
    },
  ],
  ['an inline view', (store) => () => useLive(positives(store))],
  ['a view with deps', (store) => () => useLive(() => positives(store), [])],
])('%s', (_, hookFor) => {
  it('renders once on mounting, and once per commit', () => {
    const store = storeOf([1, 0])
    const { values } = rendersOf(hookFor(store))
    act(() => setN(store, 1, 2))
    act(() =>
      store.update(() => {
        setN(store, 0, 3)
        setN(store, 1, 4)
      }),
    )
    expect(values).toEqual([[1], [1, 2], [3, 4]])
  })

  it('does not render for a row that it leaves out, or for a rollback', () => {
    const store = storeOf([1, 0])
    const { values } = rendersOf(hookFor(store))
    act(() => setN(store, 1, -1))
    const fail = () => {
      setN(store, 0, 9)
      throw new Error('no')
    }
    act(() => expect(() => store.update(fail)).toThrow('no'))
    expect(values).toEqual([[1]])
  })
})

describe('useLive', () => {
  it('does not loop on an inline selector that makes a new object', () => {
    const store = storeOf([])
    const { values } = rendersOf(() => useLive(store.limit.select((limit) => ({ limit }))))
    act(() => store.limit.set(3))
    expect(values).toEqual([{ limit: 2 }, { limit: 3 }])
  })

  it('makes its view again only when deps change, and then leaves the old one', () => {
    const store = storeOf([1, 2])
    const make = vi.fn((index) => store.rows.mapped((row) => row.n).at(index))
    const { values, rerender } = rendersOf((index) => useLive(() => make(index), [index]), {
      initialProps: 0,
    })
    rerender(0)
    rerender(1)
    act(() => setN(store, 0, 10))
    act(() => setN(store, 1, 20))
    expect(make.mock.calls).toEqual([[0], [1]])
    expect(values).toEqual([1, 1, 2, 20])
  })

  it('sees a write made between its render and its subscription', () => {
    const store = storeOf([])
    const { values } = rendersOf(() => {
      useLayoutEffect(() => store.limit.set(5), [])
      return useLive(store.limit)
    })
    expect(values).toEqual([2, 5])
  })

  it('shows what a stream emits on subscription', () => {
    const live = fromObservable(new BehaviorSubject('now'), 'initial')
    expect(rendersOf(() => useLive(live)).values).toEqual(['initial', 'now'])
  })

  it('keeps showing a disposed store', () => {
    const store = storeOf([])
    const { values, rerender } = rendersOf(() => useLive(store.limit))
    act(() => store.dispose())
    rerender()
    expect(values).toEqual([2, 2])
  })

  it.each([undefined, null])('takes %o for nothing yet, and follows only what it has', (none) => {
    const { n } = createStore({ n: value(1) })
    let renders = 0
    const { result, rerender } = renderHook(
      ({ live }) => (renders++, [useLive(live), useLive(() => live, [live])]),
      { initialProps: { live: none } },
    )
    expect(result.current).toEqual([undefined, undefined])
    rerender({ live: n })
    act(() => n.set(2))
    expect(result.current).toEqual([2, 2])
    rerender({ live: none })
    renders = 0
    act(() => n.set(3))
    expect([result.current, renders]).toEqual([[undefined, undefined], 0])
  })

  it.each([false, 3, new Map(), new BehaviorSubject(1), () => []])('refuses %o', (given) => {
    expect(() => renderHook(() => useLive(given))).toThrow('useLive: that is not a live value')
  })
})

describe('subscriptions', () => {
  it('are one in StrictMode, and none after unmounting', () => {
    const { live, subject, counts } = countedStream('a')
    const { container, unmount } = render(
      <StrictMode>
        <Show live={live} />
        <Show live={live} />
      </StrictMode>,
    )
    act(() => subject.next('b'))
    expect([container.textContent, counts.open]).toEqual(['bb', 1])
    unmount()
    expect(counts.open).toBe(0)
  })

  it('do not start a stream again when an inline view of it renders', () => {
    const { live, subject, counts } = countedStream(1)
    const { container, unmount } = render(<ShowInline make={() => live.select((n) => n * 10)} />)
    act(() => subject.next(2))
    act(() => subject.next(3))
    expect([container.textContent, counts]).toEqual(['30', { open: 1, started: 1 }])
    unmount()
    expect(counts.open).toBe(0)
  })

  it('move to another live value', () => {
    const [a, b] = [countedStream('a'), countedStream('b')]
    render(<Show live={a.live} />).rerender(<Show live={b.live} />)
    expect([a.counts.open, b.counts.open]).toEqual([0, 1])
  })

  it.skipIf(!Activity)('end while an Activity is hidden, and start again when it shows', () => {
    const { live, subject, counts } = countedStream('a')
    const tree = (mode) => (
      <Activity mode={mode}>
        <Show live={live} />
      </Activity>
    )
    const { container, rerender } = render(tree('visible'))
    rerender(tree('hidden'))
    expect(counts.open).toBe(0)
    rerender(tree('visible'))
    act(() => subject.next('b'))
    expect([container.textContent, counts.open]).toEqual(['b', 1])
  })
})

describe('useItem', () => {
  it('renders only for its own row, also when that comes and goes', () => {
    const store = storeOf([1, 2])
    const { values } = rendersOf(() => useItem(store.rows, 1)?.n)
    act(() => setN(store, 0, 10))
    act(() => store.rows.move(1, 0))
    act(() => setN(store, 1, 20))
    act(() => void store.rows.removeByKey(1))
    act(() => store.rows.push({ id: 1, n: 30 }))
    expect(values).toEqual([2, 20, undefined, 30])
  })

  it('follows a new key', () => {
    const store = storeOf([1, 2])
    const { values, rerender } = rendersOf((id) => useItem(store.rows, id).n, { initialProps: 0 })
    rerender(1)
    act(() => setN(store, 0, 10))
    expect(values).toEqual([1, 2])
  })

  it('never renders a mounted row that was removed', () => {
    const store = storeOf([1, 2, 3])
    const Row = memo(({ id }) => <i>{useItem(store.rows, id).n}</i>)
    const List = () => useLive(store.rows).map(({ id }) => <Row key={id} id={id} />)
    const { container } = render(<List />)
    act(() => void store.rows.removeByKey(1))
    expect(container.textContent).toBe('13')
  })
})

describe('a transition', () => {
  it('shows one version when a write comes between two of its components', async () => {
    const store = storeOf([])
    const screens = []
    // Stands for a write that arrives while React has yielded in mid-render.
    const Interruption = () => void store.limit.set(3)
    const Page = () => {
      useLayoutEffect(() => void screens.push(document.body.textContent))
      return (
        <>
          <Show live={store.limit} />
          <Interruption />
          <Show live={store.limit} />
        </>
      )
    }
    const { rerender } = render(null)
    await act(async () => startTransition(() => rerender(<Page />)))
    expect(screens).toEqual(['33'])
  })

  it('that is suspended leaves the old view live, and ends on the newest data', async () => {
    const store = storeOf([1, 2])
    let finish, choose, loaded
    const loading = new Promise((resolve) => (finish = resolve)).then(() => (loaded = true))
    const Page = () => {
      const [id, setId] = useState(0)
      useLayoutEffect(() => void (choose = setId), [])
      const { n } = useItem(store.rows, id)
      // React 18 has no `use`, and suspends on a thrown promise.
      if (id && use) use(loading)
      else if (id && !loaded) throw loading
      return n
    }
    const { container } = render(
      <Suspense>
        <Page />
      </Suspense>,
    )
    await act(async () => startTransition(() => choose(1)))
    await act(async () => void store.rows.updateEach((row) => void (row.n *= 10)))
    expect(container.textContent).toBe('10')
    await act(async () => finish())
    expect(container.textContent).toBe('20')
  })
})
