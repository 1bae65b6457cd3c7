// @vitest-environment happy-dom
import { act, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server'
import { describe, expect, it, vi } from 'vitest'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

async function load() {
  vi.resetModules()
  return {
    ...(await import('segstore')),
    ...(await import('segstore/react')),
    ...(await import('segstore/testing')),
    ...(await import('segstore/persist')),
  }
}
const A = await load()
const B = await load()
const storeOf = ({ createStore, collection, value }, options?) =>
  createStore({ list: collection({ items: [1, 2, 3] }), n: value(2) }, options)
const itself = (item) => item

describe('with two copies of the package', () => {
  it("plain steps read and write the other's views", () => {
    expect(A.view).not.toBe(B.view)
    const other = A.view([1, 2, 3])
    expect(B.view(other).taken(5).toArray()).toEqual([1, 2, 3])
    expect(B.view([0]).chained(other).sum()).toBe(6)
    expect(B.view([other]).flattened().toArray()).toEqual([1, 2, 3])
    expect(B.view([3]).joined(other, itself, itself).toArray()).toEqual([[3, 3]])
    expect(storeOf(B).list.chained(storeOf(A).list.get()).get().size).toBe(6)

    const items = [1, 2]
    B.viewMut(A.viewMut(items)).updateEach((n) => n * 10)
    for (const cell of B.viewMut(A.viewMut(items)).iterMut()) cell.value++
    expect(items).toEqual([11, 21])
  })

  it("a write inside the other's transaction is refused, and so outlasts no rollback", () => {
    const [a, b] = [storeOf(A), storeOf(B)]
    expect(() => a.update(() => (a.n.set(5), b.n.set(5)))).toThrow('second copy')
    expect([a.n.get(), b.n.get()]).toEqual([2, 2])
    a.n.subscribe((n) => b.n.set(n))
    a.n.set(6)
    expect(b.n.get()).toBe(6)
  })

  it("a read inside the other's callback is refused", () => {
    const [a, b] = [storeOf(A), storeOf(B)]
    expect(() => a.list.filtered((n) => n > b.n.get()).get()).toThrow('must be pure')
  })

  it.each([
    ['combine', (a) => B.combine([a.n], itself)],
    ['switchView', (a, b) => b.n.switchView(() => a.list).get()],
    ['taken', (a, b) => b.list.taken(a.n)],
    ['sortedBy', (a, b) => b.list.sortedBy(itself, a.n)],
    ['chained', (a, b) => b.list.chainedMut(a.list)],
    ['zipped', (a, b) => b.list.zipped(a.list)],
    ['joined', (a, b) => b.list.joined(a.list, itself, itself)],
    ['groupedBy', (a, b) => b.list.groupedBy(itself, () => a.n).get()],
    ['checkView', (a) => B.checkView(a.list)],
    ['createHistory', (a) => B.createHistory(a)],
    ['inspect', (a) => B.inspect(a)],
    ['persist', (a) => B.persist(a, { name: 'copies' })],
  ])('%s names the second copy', (operation, run) => {
    expect(() => run(storeOf(A), storeOf(B))).toThrow(new RegExp(`^${operation}: .*second copy`))
  })

  it("a store takes the other's opaque object as one value", () => {
    const ref = A.opaque({ current: 0 })
    ref.self = ref
    const { n } = storeOf(B)
    n.set({ ref })
    expect(n.get().ref).toBe(ref)
    expect(Object.isFrozen(ref)).toBe(false)
  })

  it("fromObservable follows the other's live value", () => {
    const a = storeOf(A)
    const { values } = B.record(B.fromObservable(a.n, 0))
    a.n.set(3)
    expect(values).toEqual([2, 3])
  })

  it("useLive hydrates and follows the other's live value", () => {
    const Count = ({ store }) => <p>{B.useLive(() => store.list.count(), [store])}</p>
    const container = document.createElement('div')
    container.innerHTML = renderToString(<Count store={storeOf(A)} />)
    const store = storeOf(A, { state: storeOf(A).toJSON() })
    store.list.push(4)
    const onRecoverableError = vi.fn()
    render(<Count store={store} />, { container, hydrate: true, onRecoverableError })
    act(() => store.list.push(5))
    expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['5', []])
  })
})

it('takes no row with a switchView field for a live value', () => {
  expect(() => A.view([{ switchView: true }]).sum()).toThrow('an object is not a number')
})
