import { linkTo } from '@segstore/store'
import { collection, createStore } from 'segstore'
import { expect, it } from 'vitest'
import { Search } from '../src/inspector/search'
import { countedRows, shop } from './inspector-fixtures'

const rootOf = (store) => linkTo('test', store).parts.get('rows').committed.root
const never = () => false
const found = (search, root) =>
  Array.from({ length: search.count(root) }, (_, match) => search.indexOf(root, match))

const items = [
  { city: 'Oslo', n: 12, at: new Date('2024-03-01T12:30Z') },
  { city: 'Lima', n: 7n, tags: new Set(['Oslo']), rates: new Map([['EUR', NaN]]) },
  'a.b (c)',
  null,
]

it.each([
  ['OSLO', [0, 1]],
  ['oslo 7', [1]],
  ['city:oslo', [0]],
  ['City:oslo', [0]],
  ['n:12', [0]],
  ['01T12:30', [0]],
  ['eur nan', [1]],
  ['(c', [2]],
  ['null', [3]],
  ['city', []],
  ['n=1', []],
  ['n=12', [0]],
  ['city=osl', []],
  ['tags=oslo', [1]],
  ['"b (c"', [2]],
  ['"(c) a"', []],
  ['city="Oslo" 12', [0]],
])('%j finds the rows %j', (query, indexes) => {
  const root = rootOf(createStore({ rows: collection({ items }) }))
  const search = new Search(query)
  search.advance(root, never)
  expect(found(search, root)).toEqual(indexes)
})

it('stops when its time is up, reads each row once, and after a commit only the new segment', () => {
  const { rows, meter } = countedRows(6400)
  const store = shop(rows)
  const search = new Search('n:999')
  meter.reads = 0
  let segments = 20
  expect(search.advance(rootOf(store), () => segments-- === 0)).toBe(false)
  expect([meter.reads, found(search, rootOf(store))]).toEqual([20 * 64, [999]])
  expect(search.advance(rootOf(store), never)).toBe(true)
  expect(meter.reads).toBe(6400)

  store.rows.removeAt(1999)
  meter.reads = 0
  search.advance(rootOf(store), never)
  expect(meter.reads).toBe(63)
  expect(found(search, rootOf(store))).toEqual([999, 2998, 3998, 4998, 5998])
})
