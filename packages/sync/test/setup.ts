import { collection, createHistory, createStore, value } from 'segstore'
import { sync } from 'segstore/sync'
import { expect, onTestFinished } from 'vitest'

/** Lets every promise that can settle do so. */
export const settled = async () => {
  for (let i = 0; i < 30; i++) await Promise.resolve()
}

export const issue = (id, title = `issue ${id}`, rest = {}) => ({ id, title, ...rest })

/** The ids that React would use as keys. */
export const idsOf = (view) => view.get().map((_, __, id) => id)

/** Matches a `StoreError`. */
export const coded = (code) => expect.objectContaining({ code })

/** What a save was given, in short, as in `'update issues 1'`. */
export const summary = ({ changes }) =>
  changes.map(({ type, part, key }) => `${type} ${part} ${key}`)

/** Begins a load, and gives a function that delivers its rows. */
export function beginLoad({ store, remote }, apply = (rows) => store.issues.replaceAll(rows)) {
  let deliver
  const loading = remote.load(() => new Promise((resolve) => (deliver = resolve)), apply)
  return (rows) => (deliver(rows), loading)
}

/** A synced store, whose saves wait in `calls` until the test ends them. */
export function setUp({
  issues = [issue(1), issue(2), issue(3)],
  comments = [],
  shape = {},
  ...options
} = {}) {
  const store = createStore({
    issues: collection({ items: issues }).keyedBy((it) => it.id),
    comments: collection({ items: comments }).keyedBy((it) => it.id),
    selected: value(null),
    ...shape,
  })
  const history = createHistory(store)
  const calls = []
  const refusals = []
  const remote = sync(store, {
    parts: ['issues', 'comments'],
    save: (changes, context) =>
      new Promise((resolve, reject) => calls.push({ changes, ...context, resolve, reject })),
    onRefused: (refusal, changes) => refusals.push({ refusal, changes }),
    ...options,
  })
  onTestFinished(() => remote.close())
  const end = (how) => async (result) => {
    await settled()
    calls.at(-1)[how](result)
    await settled()
  }
  const retitle = (id, title, writeOptions) =>
    store.update(() => store.issues.updateByKey(id, (it) => void (it.title = title)), writeOptions)
  const titles = () => store.toJSON().issues.map(({ title }) => title)
  return {
    store,
    history,
    remote,
    calls,
    refusals,
    retitle,
    titles,
    answer: end('resolve'),
    fail: end('reject'),
  }
}
