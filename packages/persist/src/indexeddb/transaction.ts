import type { RecordRange, Series, Transaction } from '../backend'
import { localRecord, withoutProxies } from '../replica/plain'
import type { Tx } from './database'

/** A range is read in up to this many requests, so that the page can run between them. */
const REQUESTS = 64

const storeOf = (series: Series): string => (series === 'log' ? 'log' : 'snapshot')

const keyOf = (series: Series, number: number): IDBValidKey =>
  series === 'log' ? number : [series, number]

const keysOf = (...[series, first, last]: RecordRange): IDBKeyRange =>
  IDBKeyRange.bound(keyOf(series, first), keyOf(series, last))

/**
 * Writes a record. If the browser cannot clone the record, proxies may be the cause, so it tries again with a copy.
 */
export function putRecord<R>(put: (record: unknown) => R, record: unknown): R {
  try {
    return put(record)
  } catch (error) {
    if ((error as Error).name !== 'DataCloneError') throw error
    return put(withoutProxies(record))
  }
}

async function getRange(tx: Tx, [series, first, last]: RecordRange): Promise<unknown[]> {
  const step = Math.ceil((last - first + 1) / REQUESTS)
  const requests: Promise<unknown[]>[] = []
  for (let from = first; from < last + 1; from += step) {
    const keys = keysOf(series, from, Math.min(from + step - 1, last))
    requests.push(tx.objectStore(storeOf(series)).getAll(keys))
  }
  return (await Promise.all(requests)).flat().map(localRecord)
}

export const transactionOf = (tx: Tx): Transaction => ({
  getHead: () => tx.objectStore('head').get('head'),
  getRecords: (ranges) => Promise.all(ranges.map((range) => getRange(tx, range))),
  hasRecords: async () =>
    !!((await tx.objectStore('log').count()) || (await tx.objectStore('snapshot').count())),

  putHead: (head) => tx.objectStore('head').put(head, 'head'),
  addRecord(series, number, ops) {
    const [store, key] = [tx.objectStore(storeOf(series)), keyOf(series, number)]
    // Only damage could leave a log key in use, and `add` then refuses to overwrite the record.
    return putRecord((it) => (series === 'log' ? store.add(it, key) : store.put(it, key)), ops)
  },
  deleteRecords: (series, last) => tx.objectStore(storeOf(series)).delete(keysOf(series, 0, last)),
  async deleteSnapshotsExcept(id) {
    await tx.objectStore('snapshot').delete(IDBKeyRange.upperBound([id]))
    await tx.objectStore('snapshot').delete(IDBKeyRange.lowerBound([id, Infinity]))
  },
})
