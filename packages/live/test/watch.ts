import { map } from 'rxjs'
import { collection, createStore, StoreError, value } from 'segstore'
import { record } from 'segstore/testing'

export const numbers = (items = [1, 2, 3]) =>
  createStore({ list: collection({ items }), n: value(2) })

/** `record`, with snapshots kept as arrays. */
export const watch = (observable) =>
  record(observable.pipe(map((it) => (it?.idAt ? it.toArray() : it))))

/** The code of the StoreError that `run` throws. Any other error is thrown on. */
export function codeOf(run) {
  try {
    run()
  } catch (error) {
    if (error instanceof StoreError) return error.code
    throw error
  }
}

/** Gives a function that runs a write, and returns what `changes()` emitted for it. */
export function changesOf(view) {
  const { values } = record(view.changes())
  return (write) => {
    values.length = 0
    write()
    return [...values]
  }
}

export const itemsOf = (view) => view.get().toArray()
export const idsOf = (view) => view.get().map((_, __, id) => id)

/** A callback that counts its `calls`, and keeps no arguments. */
export function counting(f) {
  const counted = (...args) => (counted.calls++, f(...args))
  counted.calls = 0
  return counted
}
