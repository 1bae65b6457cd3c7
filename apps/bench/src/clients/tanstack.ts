import { createTransaction, type Transaction } from '@tanstack/db'
import { open } from '../contestants/tanstack'
import type { Connect } from './client'

export const connect: Connect = (rows, screen) => {
  const { flights, receive, close } = open(rows, ['board'], screen)
  const transactions: Transaction[] = []
  return {
    receive,
    editPending(id, delay) {
      // It stays in the state `pending`. Once one is `persisting`, the collection holds back all
      // that it receives until that has settled, so there would be no result to time.
      const transaction = createTransaction({ autoCommit: false, mutationFn: async () => {} })
      transaction.mutate(() => flights.update(id, (f) => void (f.delay = delay)))
      transactions.push(transaction)
    },
    countPending: () => transactions.filter(({ state }) => state === 'pending').length,
    discard: () => transactions.shift()?.rollback(),
    close,
  }
}
