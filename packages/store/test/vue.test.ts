import { reactive, readonly, ref } from '@vue/reactivity'
import { collection, createHistory, createStore, SegList, value } from 'segstore'
import { expect, it } from 'vitest'

const dataOf = () => ({
  id: 1,
  tags: ['a'],
  inner: { n: 1 },
  byId: new Map([[1, { n: 1 }]]),
  set: new Set([1]),
})

it.each([
  ['a spread of it', (form) => ({ ...form })],
  ['the form itself', (form) => form],
])("takes a copy of Vue's reactive form, given %s", (_, given) => {
  const form = reactive({ ...dataOf(), inner: { n: ref(1) } })
  const { rows } = createStore({ rows: collection() })
  rows.push(given(form))

  form.tags.push('b')
  form.inner.n++
  form.byId.get(1).n++
  form.set.add(2)
  expect(form.tags).toEqual(['a', 'b'])
  expect(structuredClone(rows.first().get())).toEqual(dataOf())
})

it.each([
  ['reactive', reactive],
  ['readonly', readonly],
  ['ref', (state) => ref(state).value],
])('survives %s, with its views, snapshots and handles', (_, wrap) => {
  const store = createStore({
    rows: collection({ items: [{ id: 1, n: 1 }] }).keyedBy((row) => row.id),
    limit: value(1),
  })
  const state = wrap({
    store,
    view: store.rows.filteredMut((row) => row.n > 0),
    index: store.rows.indexedBy((row) => row.n),
    snapshot: store.rows.get(),
    history: createHistory(store),
    list: SegList.from([1]),
  })
  const counts = []
  state.view.count().subscribe((count) => counts.push(count))

  state.store.rows.push({ id: 2, n: 2 })
  state.view.updateEach((row) => void row.n++)
  state.history.undo()
  state.list.push(2)
  expect(state.store).toBe(store)
  expect(counts).toEqual([1, 2])
  expect(state.index.equal(2).get().toArray()).toEqual([{ id: 2, n: 2 }])
  expect(state.snapshot.toArray()).toEqual([{ id: 1, n: 1 }])
  expect(state.history.canRedo.get()).toBe(true)
  expect(state.list.toArray()).toEqual([1, 2])
})
