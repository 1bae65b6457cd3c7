import { collection, createHistory, createStore, optimistic, value, type Store } from 'segstore'

const store = createStore({ rows: collection<number>(), n: value(0) })
const save = () => Promise.resolve('saved')

const saved: Promise<string> = optimistic(store, () => store.rows.pop(), save)
void optimistic<string>(store, () => store.n.set(1), save)
void optimistic(store, (): unknown => saved, save)
// @ts-expect-error: a transaction cannot wait
void optimistic(store, async () => store.n.set(1), save)

createHistory(store, { parts: ['rows'] })
createHistory(store as Store, { limit: 3 })
// @ts-expect-error: there is no such part
createHistory(store, { parts: ['row'] })
