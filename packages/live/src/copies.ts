import { isLive, LIVE, StoreError } from '@segstore/iterable'
import { adapter } from './adapters'
import { runtime, runtimes } from './graph/runtime'
import type { Handle } from './handle'

// A bundler may load the package twice. Each copy has its own graph and its own transaction.

const REMEDY = 'Load one copy: `npm ls segstore` shows who brings the other.'

/** Throws if `value` is a live value of another copy, whose changes this one would never hear of. */
export function refuseOtherCopy(operation: string, value: unknown): void {
  if (!isLive(value) || (value as { [LIVE]: unknown })[LIVE] === adapter) return
  throw new StoreError(
    'TWO_COPIES',
    `${operation}: it was given something that a second copy of segstore made. ${REMEDY}`,
  )
}

/** Throws if another copy has a transaction open, whose rollback would not take back a write here. */
export function refuseOtherCopysTransaction(operation: string): void {
  if (runtimes.length < 2 || !runtimes.some((it) => it !== runtime && it.transaction)) return
  throw new StoreError(
    'TWO_STORES',
    `${operation}: a store of a second copy of segstore has a transaction open. Write after that update() has returned. ${REMEDY}`,
  )
}

/** The inner side of a user's value, or `undefined` if the value is not live. */
export function handleOf(operation: string, value: unknown): Handle | undefined {
  if ((value as { [LIVE]?: unknown } | undefined)?.[LIVE] === adapter) return value as Handle
  return void refuseOtherCopy(operation, value)
}
