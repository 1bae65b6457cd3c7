import { sync } from 'segstore/sync'
import { onTestFinished } from 'vitest'

/** Syncs a store's `rows`. Each call of `save` waits in `saves` for the test to answer it. */
export function synced(store, options?) {
  const saves = []
  const save = (changes, { id }) =>
    new Promise((resolve, reject) => saves.push({ changes, id, resolve, reject }))
  const remote = sync(store, { parts: ['rows'], save, ...options })
  onTestFinished(() => remote.close())
  return { remote, saves }
}
