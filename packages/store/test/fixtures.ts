import { collection, createStore, optimistic, value } from 'segstore'
import { expect } from 'vitest'
import { record } from 'segstore/testing'

export { codeOf, numbers, watch } from '../../live/test/watch'

/** A store of keyed rows, a second list and a value, with the commits that it makes. */
export function table(items = [1, 2, 3].map((id) => ({ id, n: id })), options = {}) {
  const store = createStore(
    {
      rows: collection({ items }).keyedBy((row) => row.id),
      other: collection(),
      box: value({ n: 0 }),
    },
    options,
  )
  return { store, rows: store.rows, commits: record(store.commits).values }
}

export function errorOf(write) {
  try {
    write()
  } catch (error) {
    return error
  }
}

export function fail() {
  throw new Error('no')
}

export const OFFLINE = new Error('offline')

/** Starts an optimistic write, and gives the two ways to end its save. */
export function pending(store, recipe, options?) {
  let ends
  const saving = optimistic(store, recipe, () => new Promise((...both) => (ends = both)), options)
  return {
    succeed: () => (ends[0](), saving),
    fail: () => (ends[1](OFFLINE), expect(saving).rejects.toBe(OFFLINE)),
  }
}
