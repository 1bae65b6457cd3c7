// @vitest-environment happy-dom
import { linkTo } from '@segstore/store'
import { act, cleanup, render } from '@testing-library/react'
import fc from 'fast-check'
import { createHistory } from 'segstore'
import { useItem, useLive } from 'segstore/react'
import { afterEach, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { presentOf, show } from '../src/travel'
import { rowsUpTo, setN, shop } from './inspector-fixtures'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
afterEach(cleanup)

function setUp(items?) {
  const store = shop(items)
  const link = linkTo('test', store)
  return { store, link, start: presentOf(link) }
}

function heard(live) {
  const values = []
  live.subscribe((value) => values.push(value))
  return values
}

it('shows views another moment in one emission, and makes no commit', () => {
  const { store, link, start } = setUp()
  setN(store, 1, 10)
  store.page.set(3)
  const sums = heard(store.rows.taken(store.page).sum((row) => row.n))
  const commits = heard(store.commits)
  link.attach(
    {
      role: 'tool',
      partNames: new Set(link.parts.keys()),
      onCommit: (commit) => commits.push(commit),
    },
    'test',
  )
  show(link, start)
  show(link, undefined)
  expect(sums).toEqual([12, 0, 12])
  expect(commits).toEqual([])
})

it('tells byKey of rows that were edited, removed or added since, and no others', () => {
  const { store, link, start } = setUp()
  setN(store, 1, 10)
  store.rows.removeByKey(2)
  store.rows.push({ id: 3, n: 3 })
  const seen = [0, 1, 2, 3].map((id) => heard(store.rows.byKey(id).select((row) => row?.n)))
  show(link, start)
  show(link, undefined)
  expect(seen).toEqual([[0], [10, 1, 10], [undefined, 2, undefined], [3, undefined, 3]])
})

it('sends writes to the present, through views too, and shows them on return', () => {
  const { store, link, start } = setUp()
  setN(store, 0, 50)
  const large = store.rows.filteredMut((row) => row.n > 1)
  const seen = heard(large.mapped((row) => row.n).toArray())
  show(link, start)
  large.updateEach((row) => void row.n++)
  expect(seen).toEqual([[50, 2], [2]])
  show(link, undefined)
  expect(seen).toEqual([[50, 2], [2], [51, 3]])
})

it('adds nothing to history, whose undo works on the present', () => {
  const { store, link, start } = setUp()
  const history = createHistory(store)
  setN(store, 0, 10)
  setN(store, 0, 20)
  show(link, start)
  history.undo()
  show(link, undefined)
  expect(store.rows.byKey(0).get().n).toBe(10)
  expect([history.undo(), history.undo()]).toEqual([true, false])
})

it('makes the past the present when a snapshot of it is restored', () => {
  const { store, link, start } = setUp()
  store.rows.clear()
  show(link, start)
  store.restore(store.snapshot())
  show(link, undefined)
  expect(store.toJSON().rows).toEqual(rowsUpTo(3))
})

it('renders React readers once for each move', () => {
  const { store, link, start } = setUp()
  setN(store, 1, 10)
  store.rows.pop()
  const count = store.rows.count()
  const renders = []
  function Reader() {
    renders.push([useLive(count), useItem(store.rows, 1).n])
    return null
  }
  render(<Reader />)
  act(() => show(link, start))
  act(() => setN(store, 1, 20))
  act(() => show(link, undefined))
  expect(renders).toEqual([
    [2, 10],
    [3, 1],
    [2, 20],
  ])
})

it("keeps views right through random writes and jumps, to another store's moments too", () => {
  const action = fc.tuple(
    fc.constantFrom('edit', 'remove', 'add', 'move', 'jump', 'back'),
    fc.nat(500),
  )
  const property = fc.property(fc.array(action, { maxLength: 30 }), (actions) => {
    const { store, link, start } = setUp(rowsUpTo(150))
    const foreign = setUp(rowsUpTo(200).reverse()).start
    const moments = [start, foreign]
    const even = (row) => row.n % 2 === 0
    const view = heard(
      store.rows
        .filtered(even)
        .sortedBy((row) => row.n)
        .toArray(),
    )
    const row = heard(store.rows.byKey(7))
    let shown
    actions.forEach(([kind, n], step) => {
      if (kind === 'edit') store.rows.updateAt(n % 10, (it) => void (it.n = n))
      else if (kind === 'remove') store.rows.removeAt(n % 10)
      else if (kind === 'add') store.rows.insertAt(n % 100, { id: 1000 + step, n })
      else if (kind === 'move') store.rows.move(n % 10, n % 100)
      else show(link, (shown = kind === 'jump' ? moments[n % moments.length] : undefined))
      moments.push(presentOf(link))
      const rows = (shown ?? presentOf(link)).get('rows').toArray()
      expect(view.at(-1)).toEqual(rows.filter(even).sort((a, b) => a.n - b.n))
      expect(row.at(-1)).toBe(rows.find(({ id }) => id === 7))
    })
  })
  fc.assert(property, seeded(60))
})

it('tells byKey of both keys of a row that was rekeyed since', () => {
  const { store, link, start } = setUp()
  const row = store.rows.byKey(1).get()
  store.rows.rekey(1, { ...row, id: 99 })
  const seen = [1, 99].map((key) => heard(store.rows.byKey(key).select((it) => it?.id)))
  show(link, start)
  show(link, undefined)
  expect(seen).toEqual([
    [undefined, 1, undefined],
    [99, undefined, 99],
  ])
})
