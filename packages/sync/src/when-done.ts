import type { Transaction } from '@segstore/store'

/** Runs `done` once a transaction has succeeded, before any subscriber hears of it. */
export function whenDone(transaction: Transaction, done: () => void): void {
  const { onEnd } = transaction
  transaction.onEnd = (succeeded) => {
    onEnd?.(succeeded)
    if (succeeded) done()
  }
}
