import { collection, createStore, value } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'

describe('a loop through flattenedMut', () => {
  const nested = (items) => createStore({ lists: collection({ items }) })

  it('visits each primitive once while it removes others through the view', () => {
    const store = nested([[1, 2, 3]])
    const flat = store.lists.flattenedMut()
    store.update(() => {
      for (const cell of flat.cells()) {
        if (cell.value === 1) flat.removeAt(0)
        else cell.value *= 10
      }
    })
    expect(store.toJSON().lists).toEqual([[20, 30]])
  })

  it('follows objects, and passes over a removed one, when their array is spliced', () => {
    const store = nested([[{ n: 1 }, { n: 2 }, { n: 3 }]])
    const changed = store.lists.flattenedMut().updateEach(({ n }) => {
      if (n === 1) store.lists.updateAt(0, (list) => void list.splice(1, 1, { n: 7 }, { n: 8 }))
      return { n: n * 10 }
    })
    expect([changed, store.toJSON().lists]).toEqual([
      2,
      [[{ n: 10 }, { n: 7 }, { n: 8 }, { n: 30 }]],
    ])
  })

  it('refuses to guess where a primitive went when its array is spliced', () => {
    const store = nested([[1, 2, 3]])
    const shifting = (n) => {
      store.lists.updateAt(0, (list) => void list.shift())
      return n * 10
    }
    expect(() => store.lists.flattenedMut().updateEach(shifting)).toThrow('was spliced meanwhile')
    expect(store.toJSON().lists).toEqual([[1, 2, 3]])
  })
})

describe('an open draft', () => {
  const items = [1, 2, 3].map((id) => ({ id, done: false, tags: ['a'] }))
  const todos = () => createStore({ todos: collection({ items }).keyedBy((todo) => todo.id) })

  it('outlasts a refetch that moves and edits its row', () => {
    const store = todos()
    const refetched = items.toReversed().map((todo) => ({ ...todo, tags: ['b'] }))
    store.update(() => {
      const drafts = [...store.todos.iterMut()]
      store.todos.replaceAll(refetched)
      for (const draft of drafts) draft.done = true
    })
    expect(store.toJSON().todos).toEqual(refetched.map((todo) => ({ ...todo, done: true })))
  })

  it('outlasts a patch of its row', () => {
    const store = todos()
    store.todos.updateByKey(1, (draft) => {
      store.applyPatches([{ op: 'add', path: ['todos', 0, 'tags', 1], value: 'b' }])
      draft.tags.push('c')
      draft.done = true
    })
    expect(store.todos.byKey(1).get()).toEqual({ id: 1, done: true, tags: ['a', 'b', 'c'] })
  })
})

describe('a slip', () => {
  const numbers = () => createStore({ list: collection({ items: [1, 2] }), size: value(1) })

  it('of a fold that fills its starting value is refused, each time', () => {
    const all = numbers().list.fold(new Map(), (map, n) => map.set(n, true))
    expect(() => all.get()).toThrow('fold: the callback changed the starting value')
    expect(() => all.get()).toThrow('fold: the callback changed the starting value')
  })

  it('of pushing two items, or of assigning to a part, changes nothing', () => {
    const store = numbers()
    expect(() => store.list.push(3, 4)).toThrow('Use pushAll()')
    expect(() => (store.size = 5)).toThrow(TypeError)
    expect(JSON.stringify([store.list, store.size])).toBe('[[1,2],1]')
  })

  it('of passing a view for its items points to get()', () => {
    const store = numbers()
    expect(() => store.list.pushAll(store.list)).toThrow('call get() on it')
  })
})

it('switchView follows the selected row, and hears nothing of the others', () => {
  const store = createStore({
    rows: collection({ items: [{ id: 1 }, { id: 2 }] }).keyedBy((row) => row.id),
    selected: value(1),
  })
  const heard = record(store.selected.switchView((id) => store.rows.byKey(id))).values
  store.rows.upsert({ id: 2, n: 1 })
  store.selected.set(2)
  store.rows.upsert({ id: 1, n: 2 })
  store.rows.upsert({ id: 2, n: 3 })
  expect(heard).toEqual([{ id: 1 }, { id: 2, n: 1 }, { id: 2, n: 3 }])
})
