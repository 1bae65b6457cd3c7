import { combine, inspect, range } from 'segstore'
import { checkView, record } from 'segstore/testing'
import { expect, it } from 'vitest'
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
