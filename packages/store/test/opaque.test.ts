// @vitest-environment happy-dom
import { encode, isData } from '@segstore/store'
import { act, cleanup, render } from '@testing-library/react'
import { createContext, createElement, forwardRef, lazy, memo } from 'react'
import { opaque } from 'segstore'
import { useLive } from 'segstore/react'
import { afterEach, expect, it } from 'vitest'
import { table } from './fixtures'

afterEach(cleanup)

function cyclic() {
  const object = { n: 0, list: [] }
  object.list.push(object)
  return opaque(object)
}

it('renders elements and component types that rows hold, in development', () => {
  const Context = createContext('')
  const Badge = memo(forwardRef((_, ref) => createElement('b', { ref }, 'badge')))
  const { rows } = table([{ id: 1, n: 0, icon: createElement('i', null, 'icon'), Badge, Context }])
  const List = () =>
    useLive(rows).map((row) =>
      createElement(
        row.Context,
        { key: row.id, value: '' },
        row.icon,
        createElement(row.Badge),
        row.n,
      ),
    )
  const { container } = render(createElement(List))
  expect(container.textContent).toBe('iconbadge0')
  act(() =>
    rows.updateByKey(1, (row) => {
      row.n++
      row.icon = createElement('p', null, row.icon, createElement(row.Badge))
    }),
  )
  expect(container.textContent).toBe('iconbadgebadge1')
  expect(isData(lazy(() => new Promise(() => {})))).toBe(false)
})

it('hands a recipe the object itself, wherever it is', () => {
  const it = cyclic()
  const { rows, commits } = table([
    { id: 1, it, list: [it], map: new Map([[1, { it }]]), set: new Set([it]) },
  ])
  rows.updateByKey(1, (row) => {
    const found = [row.it, row.list[0], [...row.map.values()][0].it, ...row.set]
    expect(found.map((each) => each === it)).toEqual([true, true, true, true])
    row.it.n = 1
  })
  expect([it.n, Object.isFrozen(it), commits.length]).toEqual([1, false, 0])
})

it('keeps an assigned one through reads and patches, and replaces it whole', () => {
  const [first, second] = [cyclic(), cyclic()]
  const { store, rows, commits } = table([{ id: 1, box: { it: first } }])
  store.update(() => {
    for (const row of rows.iterMut()) row.box.it = second
    expect(rows.get().at(0).box.it).toBe(second)
  })
  expect(commits[0].patches.map(({ path }) => path)).toEqual([['rows', 0, 'box', 'it']])
  store.applyPatches(commits[0].inversePatches)
  expect(rows.get().at(0).box.it).toBe(first)
  rows.updateByKey(1, (row) => void (row.box = { inner: [second] }))
  expect(rows.get().at(0).box.inner[0]).toBe(second)
  expect([first, second, second.list].some(Object.isFrozen)).toBe(false)
})

it('has no encoding', () => {
  expect(encode({ it: opaque({ n: 1 }) }, (_, path) => path.join())).toEqual({ it: 'it' })
})
