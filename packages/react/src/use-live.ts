import type { Immutable, Live } from '@segstore/live'
import type { KeyedCollection } from '@segstore/store'
import { useMemo, useReducer, useSyncExternalStore, type DependencyList } from 'react'

interface Connection<T> {
  readonly subscribe: (onChange: () => void) => () => void
  readonly get: () => T
}

function connect<T>(live: Live<T>, reconnect: () => void): Connection<T> {
  let failure: { error: unknown } | undefined
  return {
    get() {
      if (failure) throw failure.error
      return live.get()
    },
    subscribe(onChange) {
      let subscribed = false
      const subscription = live.subscribe({
        // React checks for itself whether the value changed before it subscribed.
        next: () => subscribed && onChange(),
        error(error: unknown) {
          try {
            live.get()
          } catch {
            // The next render throws too or, if the data has been mended by then, subscribes again.
            return reconnect()
          }
          failure = { error }
          onChange()
        },
      })
      subscribed = true
      return () => subscription.unsubscribe()
    },
  }
}

/**
 * Reads a live value, and renders again when it changes. Its error reaches the nearest error boundary.
 * Given a function, it keeps the view that this makes until `deps` change.
 *
 * @example useLive(() => store.flights.filtered((f) => f.origin === airport), [airport])
 */
export function useLive<T>(live: Live<T>): T
export function useLive<T>(make: () => Live<T>, deps: DependencyList): T
export function useLive<T>(source: Live<T> | (() => Live<T>), deps?: DependencyList): T {
  const make = typeof source === 'function' ? source : () => source
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo -- The caller lists them.
  const live = useMemo(make, (make === source && deps) || [source])
  if (typeof live?.get !== 'function') {
    throw new TypeError(
      'useLive: that is not a live value. Pass the view itself, not its get(); bring a stream in with fromObservable().',
    )
  }
  const [attempt, reconnect] = useReducer((count: number) => count + 1, 0)
  // eslint-disable-next-line react-hooks/exhaustive-deps -- Each attempt needs a new subscription.
  const { subscribe, get } = useMemo(() => connect(live, reconnect), [live, attempt])
  return useSyncExternalStore(subscribe, get, get)
}

/**
 * Reads the item with a key, and renders again only when that item changes.
 *
 * @example const flight = useItem(store.flights, id)
 */
export function useItem<T, K>(collection: KeyedCollection<T, K>, key: K): Immutable<T> | undefined {
  return useLive(() => collection.byKey(key), [collection, key])
}
