import { inspect, stripVTControlCharacters } from 'node:util'
import { collection, createStore } from 'segstore'
import { afterEach, expect, it, vi } from 'vitest'
import { processError } from 'vitest/internal/browser'

const listOf = (items) => createStore({ rows: collection({ items }) }).rows
const numbers = Array.from({ length: 1000 }, (_, n) => n)

afterEach(() => vi.unstubAllGlobals())

it('prints a snapshot as its size and first rows', () => {
  const text = (value) => inspect(value).replace(/\s+/g, ' ')
  expect(text(listOf([{ id: 1 }]).get())).toBe('Snapshot(1) [ { id: 1 } ]')
  expect(text({ all: listOf(numbers).reversed().get() })).toBe(
    '{ all: Snapshot(1000) [ 999, 998, 997, 996, 995, 994, 993, 992, 991, 990, ... 990 more items ] }',
  )
})

it('gives a snapshot own fields for a browser’s console, which no comparison sees', () => {
  const unseen = listOf(numbers).get()
  vi.stubGlobal('document', {})
  const snapshot = listOf(numbers).get()
  expect(Object.getOwnPropertyNames(snapshot)).toEqual(['size', 'firstRows'])
  expect(snapshot.firstRows).toEqual(numbers.slice(0, 10))
  expect(snapshot).toStrictEqual(unseen)
})

it('compares snapshots by their items, however they came about', () => {
  const odd = listOf(numbers).filtered((n) => n % 2)
  const same = listOf(numbers.filter((n) => n % 2).reverse()).reversed()
  expect(odd.get()).toEqual(same.get())
  expect({ rows: odd.get() }).toStrictEqual({ rows: same.get() })
  expect(odd.get()).not.toEqual(same.skipped(1).get())
  expect(listOf([{ a: 1 }]).get()).not.toEqual(listOf([{ a: 2 }]).get())
})

it('shows the rows when a comparison fails', () => {
  const rowsOf = (title) => listOf([...numbers.map((id) => ({ id })), { id: -1, title }]).get()
  let diff
  try {
    expect(rowsOf('Mine')).toEqual(rowsOf('Theirs'))
  } catch (error) {
    diff = stripVTControlCharacters(processError(error).diff)
  }
  expect(diff).toMatch(/- +"title": "Theirs",\n\+ +"title": "Mine"/)
})
