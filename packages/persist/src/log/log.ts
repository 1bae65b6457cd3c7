import type { RecordRange, Transaction } from '../backend'
import { damaged } from '../errors'
import type { Head, Op } from '../format'
import { isHead, isRecord } from '../format-checks'
import { cutIntoRecords } from '../replica/records'

/** The head, unless nothing is stored. */
export async function readHead(tx: Transaction): Promise<Head | undefined> {
  const head = await tx.getHead()
  if (isHead(head)) return head
  if (head !== undefined) throw damaged('its head is unreadable')
  if (await tx.hasRecords()) throw damaged('its head is missing')
  return undefined
}

export async function writeHead(tx: Transaction, head: Head): Promise<Head> {
  await tx.putHead(head)
  return head
}

/** The ops of the records that were read for a range, which must all be there. */
function opsOf(records: unknown[], [series, first, last]: RecordRange): Op[] {
  const where = series === 'log' ? 'log' : 'snapshot'
  if (records.length !== last - first + 1) throw damaged(`a record of its ${where} is missing`)
  const bad = records.findIndex((record) => !isRecord(record))
  if (bad >= 0) throw damaged(`record ${first + bad} of its ${where} is unreadable`)
  return (records as Op[][]).flat()
}

/** The ops of the log's records after the one numbered `seen`. */
export async function readLog(tx: Transaction, { last }: Head, seen: number): Promise<Op[]> {
  const range: RecordRange = ['log', seen + 1, last]
  const [records] = await tx.getRecords([range])
  return opsOf(records, range)
}

/** The ops that make the whole state. */
export async function readAll(tx: Transaction, { snapshot, base, last }: Head): Promise<Op[]> {
  const ranges: RecordRange[] = [
    [snapshot.id, 1, snapshot.records],
    ['log', base + 1, last],
  ]
  const [beyond, ...lists] = await tx.getRecords([['log', last + 1, Infinity], ...ranges])
  if (beyond.length) throw damaged('its log goes on beyond its head')
  return lists.flatMap((records, index) => opsOf(records, ranges[index]))
}

/** Adds ops to the log, and returns the head to write for them. */
export async function append(
  tx: Transaction,
  head: Head,
  ops: Iterable<Op>,
  growth = 0,
): Promise<Head> {
  let { last, bytes, live } = head
  let writing: Promise<unknown> | undefined
  // A back end may write one record while the next is made.
  for (const record of cutIntoRecords(ops)) {
    await writing
    writing = tx.addRecord('log', ++last, record.ops)
    // If this write fails, so does the transaction.
    writing.catch(() => {})
    bytes += record.bytes
    live += record.inserted
  }
  return { ...head, last, bytes, live: Math.max(0, live + growth) }
}
