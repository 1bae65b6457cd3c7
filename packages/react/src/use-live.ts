import type { Immutable, Live } from '@segstore/live'
import type { KeyedCollection } from '@segstore/store'
import { useEffect, useMemo, useState, useSyncExternalStore, type DependencyList } from 'react'
import { Subscription } from './subscription'

type Maybe<T> = T | null | undefined

/** Stands in where there is nothing to follow yet. */
const NOTHING = { get() {}, subscribe: () => ({ unsubscribe() {} }) } as unknown as Live<undefined>

/**
 * Reads a live value, and renders again when it changes. Its error reaches the nearest error boundary.
 * Given a function, it keeps the function's view until `deps` change. For `null` or `undefined`,
 * as in "nothing is selected yet", it gives `undefined`.
 *
 * @example useLive(() => store.flights.filtered((f) => f.origin === airport), [airport])
 */
export function useLive<T>(live: Live<T>): T
export function useLive<T>(make: () => Live<T>, deps: DependencyList): T
export function useLive<T>(live: Maybe<Live<T>>): T | undefined
export function useLive<T>(make: () => Maybe<Live<T>>, deps: DependencyList): T | undefined
export function useLive(
  source: Maybe<Live<unknown>> | (() => Maybe<Live<unknown>>),
  deps?: DependencyList,
): unknown {
  const make = typeof source === 'function' ? source : () => source
  // eslint-disable-next-line react-hooks/exhaustive-deps -- The caller lists the dependencies.
  const live = useMemo(make, (make === source && deps) || [source]) ?? NOTHING
  if (typeof live.get !== 'function' || typeof live.subscribe !== 'function') {
    throw new TypeError(
      'useLive: that is not a live value. Pass the view itself, not its get(); bring a stream in with fromObservable().',
    )
  }
  const [subscription] = useState(() => new Subscription())
  const interruption = useSyncExternalStore(
    subscription.subscribe,
    subscription.get,
    subscription.get,
  )
  if (interruption?.failure) throw interruption.failure.error
  const { subscribe, get, getServerSnapshot } = useMemo(
    () => subscription.storeFor(live),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Each interruption needs a new subscription.
    [subscription, live, interruption],
  )
  const value = useSyncExternalStore(subscribe, get, getServerSnapshot)
  useEffect(() => subscription.catchUp(get, value), [subscription, get, value])
  return value
}

/**
 * Reads the item with a key, and renders again only when that item changes.
 *
 * @example const flight = useItem(store.flights, id)
 */
export function useItem<T, K>(collection: KeyedCollection<T, K>, key: K): Immutable<T> | undefined {
  return useLive(() => collection.byKey(key), [collection, key])
}
