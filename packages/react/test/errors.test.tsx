// @vitest-environment happy-dom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { startTransition } from 'react'
import { BehaviorSubject, defer, Subject, throwError } from 'rxjs'
import { fromObservable } from 'segstore'
import { afterEach, describe, expect, it } from 'vitest'
import { Boundary, countedStream, setN, Show, ShowInline, storeOf } from './fixtures'

afterEach(cleanup)

const text = () => document.body.textContent
const reset = () => fireEvent.click(screen.getByRole('button'))

function checked({ n }) {
  if (n < 0) throw new Error('negative')
  return n
}

describe.each([
  ['a shared view', (make) => <Show live={make()} />],
  ['an inline view', (make) => <ShowInline make={make} />],
])('with %s', (_, show) => {
  const mount = (make) => render(<Boundary>{show(make)}</Boundary>, { onCaughtError() {} })

  it("a callback's error on the first render reaches the boundary", () => {
    const store = storeOf([-1])
    mount(() => store.rows.sum(checked))
    expect(text()).toBe('negative')
  })

  it("a callback's later error reaches the boundary, and a reset works once the data is mended", () => {
    const store = storeOf([1])
    mount(() => store.rows.sum(checked))
    act(() => setN(store, 0, -1))
    reset()
    expect(text()).toBe('negative')
    act(() => setN(store, 0, 2))
    reset()
    expect(text()).toBe('2')
    act(() => setN(store, 0, 3))
    expect(text()).toBe('3')
  })

  it.each([
    ['', (write) => write()],
    [' in a transition', startTransition],
  ])(
    'an error mended before the next render%s is never shown, and the view stays live',
    (_, run) => {
      const store = storeOf([1])
      mount(() => store.rows.sum(checked))
      act(() =>
        run(() => {
          setN(store, 0, -1)
          setN(store, 0, 1)
        }),
      )
      expect(text()).toBe('1')
      act(() => setN(store, 0, 2))
      expect(text()).toBe('2')
    },
  )

  it('an error that an earlier subscriber mends is never shown', () => {
    const store = storeOf([1])
    store.rows.subscribe((rows) => rows.first().n < 0 && setN(store, 0, 0))
    mount(() => store.rows.sum(checked))
    act(() => setN(store, 0, -1))
    expect(text()).toBe('0')
    act(() => setN(store, 0, 2))
    expect(text()).toBe('2')
  })

  it("a reset recovers from a stream's bad value, once the stream has a good one", () => {
    const subject = new BehaviorSubject({ n: 1 })
    const live = fromObservable(subject, { n: 0 })
    mount(() => live.select(checked))
    act(() => subject.next({ n: -1 }))
    expect([text(), subject.observed]).toEqual(['negative', false])
    reset()
    expect(text()).toBe('negative')
    act(() => subject.next({ n: 2 }))
    reset()
    expect(text()).toBe('2')
  })

  it('a reset starts from the initial value if the stream does not repeat its last', () => {
    const { live, subject, counts } = countedStream({ n: 0 })
    mount(() => live.select(checked))
    act(() => subject.next({ n: -1 }))
    expect([text(), counts.open]).toEqual(['negative', 0])
    reset()
    expect(text()).toBe('0')
    act(() => subject.next({ n: 2 }))
    expect([text(), counts.open]).toEqual(['2', 1])
  })

  it("a stream's error reaches the boundary, and leaves no subscription", () => {
    const { live, subject, counts } = countedStream(1)
    mount(() => live.select(String))
    act(() => subject.error(new Error('offline')))
    expect([text(), counts]).toEqual(['offline', { open: 0, started: 1 }])
  })

  it("a stream's error on subscription reaches the boundary, and a reset subscribes again", () => {
    const subject = new Subject()
    const attempts = [throwError(() => new Error('offline')), subject]
    const live = fromObservable(
      defer(() => attempts.shift()),
      'none',
    )
    mount(() => live.select(String))
    expect(text()).toBe('offline')
    reset()
    act(() => subject.next('online'))
    expect(text()).toBe('online')
  })
})

it('other components go on when one view fails', () => {
  const store = storeOf([1])
  render(
    <>
      <Boundary>
        <Show live={store.rows.sum(checked)} />
      </Boundary>
      <Show live={store.rows.sum(({ n }) => n)} />
    </>,
    { onCaughtError() {} },
  )
  act(() => setN(store, 0, -1))
  expect(text()).toBe('negative-1')
})
