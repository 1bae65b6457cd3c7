import { checkFunction, isLive, refuse } from '@segstore/iterable'
import { handleOf } from './copies'
import { Derived } from './graph/signal'
import { LiveValue } from './live'
import type { Live } from './types'

type Values<L> = { -readonly [K in keyof L]: L[K] extends Live<infer T> ? T : never }
type Lives = readonly Live<unknown>[] | { readonly [name: string]: Live<unknown> }

/**
 * Derives one live value from several, given as an array or a record. It never shows half a commit.
 * Without a function, it is the array or record of their values.
 *
 * @example combine([late.count(), store.flights.count()], (late, all) => late / all)
 * @example combine({ text, status }).select(({ text, status }) => matcher(text, status))
 */
export function combine<L extends Record<keyof L, Live<unknown>>, R>(
  lives: L,
  fn: (values: Values<L>) => R,
): Live<R>
export function combine<const L extends readonly Live<unknown>[] | Record<keyof L, Live<unknown>>>(
  lives: L,
): Live<Values<L>>
// Last, because `Parameters<typeof combine>` reads only the last overload.
export function combine<const L extends readonly Live<unknown>[], R>(
  lives: L,
  fn: (...values: Values<L>) => R,
): Live<R>
export function combine(lives: Lives, given?: unknown): Live<unknown> {
  const fn = given as ((...values: unknown[]) => unknown) | undefined
  if (fn !== undefined) checkFunction('combine', fn)
  if (
    typeof lives !== 'object' ||
    !lives ||
    Symbol.iterator in lives !== Array.isArray(lives) ||
    isLive(lives)
  )
    refuse(TypeError, 'combine', lives, 'an array or a record of live values')
  const names = Array.isArray(lives) ? undefined : Object.keys(lives)
  const signals = Array.from(
    names ? Object.values(lives) : (lives as Live<unknown>[]),
    (live) =>
      handleOf('combine', live)?.signal ??
      refuse(TypeError, 'combine', live, 'a live value. Bring a stream in with fromObservable()'),
  )
  const compute = (...values: unknown[]): unknown => {
    if (!names) return fn ? fn(...values) : values
    const record = Object.fromEntries(names.map((name, index) => [name, values[index]]))
    return fn ? fn(record) : record
  }
  return new LiveValue(new Derived('combine', signals, compute))
}
