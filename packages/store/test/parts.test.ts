import 'fake-indexeddb/auto'
import { collection, createHistory, createStore, value } from 'segstore'
import { persist } from 'segstore/persist'
import { record } from 'segstore/testing'
import { expect, it } from 'vitest'

async function open() {
  const store = createStore({
    rows: collection({ items: [{ id: 1 }, { id: 2 }] }).keyedBy((row) => row.id),
    selected: value('none yet'),
  })
  const saved = persist(store, { name: 'parts', parts: ['rows'] })
  await saved.ready
  return { store, saved }
}

it('removes a stored row and clears an unstored selection in one action', async () => {
  const { store, saved } = await open()
  const history = createHistory(store, { parts: ['rows'] })
  store.selected.set(1)
  expect(history.canUndo.get()).toBe(false)
  const commits = record(store.commits).values

  store.update(() => {
    store.rows.removeByKey(1)
    store.selected.set(null)
  })
  expect(commits.map(({ patches }) => patches.map(({ path }) => path[0]))).toEqual([
    ['rows', 'selected'],
  ])
  await saved.flush()
  await saved.close()

  const later = await open()
  expect(later.store.toJSON()).toEqual({ rows: [{ id: 2 }], selected: 'none yet' })
  await later.saved.close()

  history.undo()
  expect(store.toJSON()).toEqual({ rows: [{ id: 1 }, { id: 2 }], selected: null })
})
