import { checkFunction, refuse } from '@segstore/iterable'
import { handleOf } from './copies'
import { Derived } from './graph/signal'
import { LiveValue } from './live'
import type { Live } from './types'

type Values<L> = { [K in keyof L]: L[K] extends Live<infer T> ? T : never }

/**
 * Derives one live value from several. It never shows half a commit.
 *
 * @example combine([late.count(), store.flights.count()], (late, all) => late / all)
 */
export function combine<const L extends readonly Live<unknown>[], R>(
  lives: L,
  fn: (...values: Values<L>) => R,
): Live<R> {
  checkFunction('combine', fn)
  const signals = lives.map(
    (live) =>
      handleOf('combine', live)?.signal ??
      refuse(TypeError, 'combine', live, 'a live value. Bring a stream in with fromObservable()'),
  )
  return new LiveValue(new Derived('combine', signals, (...values) => fn(...(values as Values<L>))))
}
