import type { StoreError } from '@segstore/live'
import type { ItemsByPart } from '../backend'
import { messageOf, notStorable } from '../errors'
import { childrenOf } from '../replica/plain'
import type { Database } from './database'
import { putRecord } from './transaction'

const TAKEN = Symbol()

/** Whether an error may be about one value. WebKit says `UnknownError` of a Blob that it cannot keep. */
const mayBeRefusal = (error: unknown): boolean =>
  ['DataCloneError', 'UnknownError'].includes((error as Error | undefined)?.name as string)

/** Writes values in a transaction that it then aborts. Returns the browser's error if the browser refuses them. */
async function refusalOf(database: Database, values: unknown[]): Promise<unknown> {
  const outcome = await database
    .transact('readwrite', async (tx) => {
      await putRecord((record) => tx.objectStore('log').add(record, 0), values)
      // eslint-disable-next-line @typescript-eslint/only-throw-error -- It only aborts the transaction.
      throw TAKEN
    })
    .catch((error: unknown) => error)
  if (outcome !== TAKEN && !mayBeRefusal(outcome)) throw outcome
  return outcome === TAKEN ? undefined : outcome
}

async function pathIn(database: Database, value: unknown): Promise<unknown[]> {
  for await (const [[key, child]] of refusedAmong(database, childrenOf(value)))
    return [key, ...(await pathIn(database, child))]
  return []
}

/** Finds the refused values by halving, each with the browser's error. */
async function* refusedAmong<T>(database: Database, values: T[]): AsyncGenerator<[T, unknown]> {
  const cause = values.length && (await refusalOf(database, values))
  if (!cause) return
  if (values.length === 1) return void (yield [values[0], cause])
  const half = values.length >> 1
  yield* refusedAmong(database, values.slice(0, half))
  yield* refusedAmong(database, values.slice(half))
}

/** Asks the browser which of each part's items it refuses, since its error does not say. */
export async function findRefused(
  database: Database,
  error: unknown,
  unsaved: () => ItemsByPart,
): Promise<Map<unknown, StoreError>> {
  const refused = new Map<unknown, StoreError>()
  if (!mayBeRefusal(error)) return refused
  const parts = unsaved()
  // If the browser refuses even an empty record, no item is at fault.
  if (await refusalOf(database, [])) return refused
  for (const [part, items] of parts) {
    for await (const [item, cause] of refusedAmong(database, items)) {
      const what = `a value that this browser refuses (${messageOf(cause)})`
      const path = await pathIn(database, item)
      refused.set(item, notStorable(`${part} holds ${what}`, path, cause))
    }
  }
  return refused
}
