import { map, Subject } from 'rxjs'
import { collection, combine, createStore, fromObservable, inspect, range, value } from 'segstore'
import { checkView, record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { held } from '../../live/test/collected'
import { counting } from '../../live/test/watch'
import { numbers, table } from './fixtures'

const odd = (x) => x % 2
const viewsOf = (store) => inspect(store).views
const workOf = ({ steps }) => Object.fromEntries(steps.map(({ step, work }) => [step, work]))

it('lists the parts with their kinds and sizes', () => {
  expect(inspect(table().store)).toEqual({
    parts: [
      { name: 'rows', kind: 'keyed', size: 3 },
      { name: 'other', kind: 'collection', size: 0 },
      { name: 'box', kind: 'value', size: 1 },
    ],
    views: [],
  })
})

it('lists a view once while it is watched, with its steps, size and subscribers', () => {
  const store = numbers([1, 2, 3, 5])
  const top = store.list.filtered(odd).taken(store.n)
  top.get()
  expect(viewsOf(store)).toEqual([])

  const recorders = [top, top].map(record)
  const [{ steps, ...view }, ...others] = viewsOf(store)
  const names = new Map(steps.map(({ id, step }) => [id, step]))
  expect([view, others]).toMatchObject([{ name: undefined, size: 2, subscribers: 2 }, []])
  expect(steps.map(({ step, inputs }) => [step, ...inputs.map((id) => names.get(id))])).toEqual([
    ['list'],
    ['filtered', 'list'],
    ['n'],
    ['taken', 'filtered', 'n'],
  ])

  for (const { stop } of recorders) stop()
  expect(viewsOf(store)).toEqual([])
})

it('lists a named view for its own store only, and does not compute it', () => {
  const [store, other] = [numbers(), numbers()]
  const test = counting(odd)
  const odds = store.list.filtered(test).named('odds')
  expect(viewsOf(store)).toMatchObject([{ name: 'odds', size: undefined, subscribers: 0 }])
  expect([test.calls, viewsOf(other)]).toEqual([0, []])
  odds.get()
  expect(viewsOf(store)).toMatchObject([{ size: 2 }])
})

it('does not keep a named view alive', async () => {
  const store = numbers()
  const refs = [new WeakRef(store.list.filtered(odd).named('odds'))]
  expect([await held(refs), viewsOf(store)]).toEqual([[false], []])
})

it('gives a shared step one id, and lists watchers of a key and of two stores', () => {
  const { store, rows } = table()
  const other = numbers()
  const late = rows.filtered((row) => row.n > 1)
  for (const live of [late.count(), combine([late, other.n], () => 0), rows.byKey(1)]) record(live)
  const views = viewsOf(store)
  expect(views.map(({ steps }) => steps.at(-1).step)).toEqual(['count', 'combine', 'byKey'])
  expect(views[0].steps[1]).toEqual(views[1].steps[1])
  expect(viewsOf(other)).toHaveLength(1)
})

it('follows a switch to its present view', () => {
  const store = numbers()
  record(store.n.switchView((n) => (n === 2 ? store.list.reversed() : store.list.taken(1))))
  const shown = () => viewsOf(store).map(({ steps, size }) => [steps.at(-2).step, size])
  expect(shown()).toEqual([['reversed', 3]])
  store.n.set(3)
  expect(shown()).toEqual([['taken', 1]])
})

it('lists a named switch that only a later step reads', () => {
  const store = createStore({ list: collection({ items: [1, 2, 3] }) })
  const { least } = createStore({ least: value(1) })
  const above = least.switchView((min) => store.list.filtered((n) => n > min)).named('above')
  above.taken(1).subscribe()
  const { steps } = inspect(store).views.find(({ name }) => name === 'above')
  expect(steps.map(({ step }) => step)).toEqual(['least', 'list', 'filtered', 'switchView'])
})

it('counts the work of each step for the last commit alone', () => {
  const store = numbers(range(0, 10_000).toArray())
  const [test, map, term] = [odd, (x) => x * 2, (x) => x].map(counting)
  const sum = store.list.filtered(test).mapped(map).sum(term)
  record(sum)
  test.calls = map.calls = term.calls = 0
  store.list.set(5000, 7)
  const [view] = viewsOf(store)
  expect(workOf(view)).toEqual({ list: 0, filtered: 1, mapped: 1, sum: term.calls })
  expect(view.work).toBe(test.calls + map.calls + term.calls)

  checkView(sum)
  expect(viewsOf(store)).toEqual([view])
  store.n.set(3)
  expect(viewsOf(store)[0].work).toBe(0)
})

it('counts the work of summaries as that of groupedBy, and one more for each group it reads', () => {
  const store = numbers([1, 2, 3, 4])
  const [key, term] = [odd, (x) => x].map(counting)
  record(store.list.groupedBy(key, (group) => group.sum(term)))
  key.calls = term.calls = 0
  store.list.push(5)
  expect(workOf(viewsOf(store)[0])).toEqual({ list: 0, groupedBy: key.calls + term.calls + 1 })
})

it('shows an index as one step for all kinds of lookup, and each watched lookup as a view', () => {
  const store = numbers([1, 2, 2, 3])
  const key = counting((x) => x)
  const index = store.list.indexedBy(key)
  for (const lookup of [index.equal(2), index.oneOf([1, 3]), index.between(2, 9)]) record(lookup)
  index.equal(3).get()
  key.calls = 0
  store.list.push(2)
  const views = viewsOf(store)
  const sizes = views.map(({ steps }) => steps.map(({ step, size }) => `${step} ${size}`).join())
  expect(sizes.sort()).toEqual([
    'list 5,indexedBy 5,between 4',
    'list 5,indexedBy 5,equal 3',
    'list 5,indexedBy 5,oneOf 2',
  ])
  for (const { steps } of views) {
    expect(steps[1]).toEqual(views[0].steps[1])
    expect(steps[2].inputs).toEqual([steps[1].id])
  }
  expect(views[0].steps[1].work).toBeGreaterThan(0)
})

it('lists a named lookup without building its index', () => {
  const store = numbers()
  const key = counting(odd)
  const odds = store.list.indexedBy(key).equal(1).named('odds')
  expect([viewsOf(store)[0].steps[1].size, key.calls]).toEqual([undefined, 0])
  odds.get()
  expect(viewsOf(store)[0].steps[1].size).toBe(3)
})

function inStream() {
  const values = new Subject<number>()
  return { live: fromObservable(values, 0), set: (n) => values.next(n) }
}
const inStore = ({ n }) => ({ live: n, set: n.set })

describe.each([
  ['the store', inStore],
  ['another store', () => inStore(numbers())],
  ['a stream', inStream],
])('with a parameter in %s', (_, make) => {
  const costs = (store) => viewsOf(store).map(({ work, parameterWork }) => [work, parameterWork])

  it('counts the work of its last value alone, and keeps that when rows change', () => {
    const store = numbers(range(0, 100).toArray())
    const { live, set } = make(store)
    record(store.list.filtered(live.select((least) => (x) => x >= least)))
    record(store.list.filtered(odd))
    store.list.set(0, 1)
    expect(costs(store)).toEqual([
      [1, 0],
      [1, 0],
    ])
    set(10)
    set(20)
    expect(costs(store)).toEqual([
      [100, 100],
      [0, 0],
    ])
    store.list.set(0, 3)
    store.list.set(0, 5)
    numbers().n.set(9)
    expect(costs(store)).toEqual([
      [1, 100],
      [1, 0],
    ])
  })

  it('counts the search for a new bound, and nothing for the index', () => {
    const store = numbers(range(0, 1000).toArray())
    const { live, set } = make(store)
    const key = counting((x) => x)
    record(store.list.indexedBy(key).between(live, 900))
    set(10)
    key.calls = 0
    set(20)
    expect(workOf(viewsOf(store)[0])).toMatchObject({ indexedBy: 0, between: key.calls })
    expect(costs(store)).toEqual([[key.calls, key.calls]])
    expect(key.calls).toBeGreaterThan(0)
  })
})

it("sums a view's work for one change of a parameter, and not for two", () => {
  const store = numbers(range(0, 100).toArray())
  const [first, second] = [inStream(), inStream()]
  const above = ({ live }) => live.select((least) => (x) => x >= least)
  record(store.list.filtered(above(first)).filtered(above(second)))
  first.set(60)
  second.set(70)
  const [{ steps, parameterWork }] = viewsOf(store)
  const filters = steps.filter(({ step }) => step === 'filtered')
  expect([parameterWork, ...filters.map((it) => it.parameterWork)]).toEqual([40, 100, 40])
})

it('does not take a later first read for the work of a parameter', () => {
  const store = numbers([1, 2, 3])
  store.n.set(3)
  record(store.list.filtered(odd))
  expect(viewsOf(store)).toMatchObject([{ work: 3, parameterWork: 0 }])
})

it('takes a commit of rows and a value for no change of a parameter', () => {
  const store = numbers([1, 2, 3])
  record(store.list.filtered(store.n.select((least) => (x) => x >= least)))
  store.update(() => (store.list.push(4), store.n.set(3)))
  expect(viewsOf(store)).toMatchObject([{ work: 4, parameterWork: 0 }])
})

it("counts a stream's answer to a commit as part of that commit", () => {
  const store = numbers([1, 2, 3])
  const count = fromObservable(store.list.count().pipe(map(Number)), 0)
  record(store.list.filtered(odd).taken(count))
  store.list.push(5)
  expect(viewsOf(store).find(({ size }) => size === 3)).toMatchObject({ work: 1, parameterWork: 0 })
})

it('lists a named view for as long as a chain reads it', async () => {
  const store = numbers()
  record(store.list.filtered(odd).named('odd').count())
  await held([])
  expect(viewsOf(store).map(({ name }) => name)).toContain('odd')
})

it('refuses what is not a store', () => {
  expect(() => inspect(numbers().list)).toThrow('inspect: a part or view is not a store')
  expect(() => inspect({})).toThrow('inspect: an object is not a store')
})
