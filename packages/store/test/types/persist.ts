import { createStore, value } from 'segstore'
import { persist } from 'segstore/persist'

const store = createStore({ count: value(0) })

persist(store, { name: 'a', parts: ['count'], migrate: (state) => state })
persist(store, { name: 'a', migrate: ({ count }: { count: string }) => ({ count: +count }) })

// @ts-expect-error A migration is one transaction, which cannot wait.
persist(store, { name: 'a', migrate: async (state) => await Promise.resolve(state) })
// @ts-expect-error Nor can it wait for a promise.
persist(store, { name: 'a', migrate: () => Promise.resolve({ count: 1 }) })
