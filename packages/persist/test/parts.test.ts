import { createStore } from 'segstore'
import { persist } from 'segstore/persist'
import { expect, it } from 'vitest'
import { loaded, newName } from './setup'
import { reopened, shapeOf } from './tabs'

it('neither loads nor stores other parts, and leaves what is stored for them', async () => {
  const name = newName()
  await reopened({ name }, shapeOf({ todos: [{ id: 1 }], prefs: { size: 1 } }))
  const { store, states, flush } = await loaded({ name, version: 2, parts: ['todos'] })
  expect(store.toJSON()).toEqual({ todos: [{ id: 1 }], notes: [], prefs: {} })
  store.prefs.set({ onPick() {} })
  expect(states).toEqual(['loading', 'saved'])
  store.update(() => [store.todos.removeByKey(1), store.prefs.set({ size: 3 })])
  await flush()
  expect(await reopened({ name, version: 2 })).toEqual({ todos: [], notes: [], prefs: { size: 1 } })
})

it('refuses a name that is no part, and leaves the store free', async () => {
  const store = createStore(shapeOf())
  expect(() => persist(store, { name: newName(), parts: ['todo'] })).toThrow('is no part')
  await persist(store, { name: newName() }).close()
})
