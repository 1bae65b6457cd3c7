import { invariant } from '@segstore/iterable'
import type { Head, Op, RecordRange, Series, Transaction } from '@segstore/persist'
import { parseRecord } from './codec/parse'
import { stringifyRecord } from './codec/stringify'
import type { Tables } from './tables'

/** Another tab has written since a transaction read the head, so that transaction starts again. */
export class Conflict extends Error {}

const DONE = /* @__PURE__ */ Promise.resolve()

/**
 * Parses stored text. Damaged text is returned as it is, and the log then rejects it like any value of the
 * wrong form.
 */
function parsed(text: unknown, parse: (text: string) => unknown): unknown {
  try {
    return parse(text as string)
  } catch {
    // Expected: a parser's error, of any class, on damaged text.
    return text
  }
}

/**
 * A transaction under optimistic concurrency control. The log's code awaits, and calls the app's subscribers,
 * so it cannot run inside a SQLite transaction. Instead, each read is a short SQLite transaction, and the
 * writes are buffered for a last one. Every tab's write changes the head. So if each short transaction finds
 * the same head, together they are equivalent to one.
 */
export class OptimisticTransaction implements Transaction {
  readonly writes: (() => void)[] = []
  /** The text of the head at the first read, or `undefined` if there was no head. */
  before: string | undefined
  /** The text of the head once the buffered writes are made. */
  after: string | undefined
  private hasRead = false

  constructor(
    private readonly tables: Tables,
    /** Runs reads as one SQLite transaction. */
    private readonly atomically: <R>(work: () => R) => Promise<R>,
  ) {}

  /** Whether no other tab has written since the first read. Call it inside a SQLite transaction. */
  isCurrent(): boolean {
    const head = this.tables.head()
    if (!this.hasRead) this.before = this.after = head
    this.hasRead = true
    return head === this.before
  }

  async getHead(): Promise<unknown> {
    const text = await this.read(() => this.before)
    return text === undefined ? undefined : parsed(text, JSON.parse)
  }

  async getRecords(ranges: readonly RecordRange[]): Promise<unknown[][]> {
    const lists = await this.read(() => ranges.map((range) => this.tables.records(range)))
    return lists.map((texts) => texts.map((text) => parsed(text, parseRecord)))
  }

  hasRecords(): Promise<boolean> {
    return this.read(() => this.tables.hasRecords())
  }

  putHead(head: Head): Promise<void> {
    const text = (this.after = JSON.stringify(head))
    return this.write(() => this.tables.putHead(text))
  }

  addRecord(series: Series, number: number, ops: readonly Op[]): Promise<void> {
    const text = stringifyRecord(ops)
    return this.write(() => this.tables.addRecord(series, number, text))
  }

  deleteRecords(series: Series, last: number): Promise<void> {
    return this.write(() => this.tables.deleteRecords([series, 0, last]))
  }

  deleteSnapshotsExcept(id: number): Promise<void> {
    return this.write(() => this.tables.deleteSnapshotsExcept(id))
  }

  private read<R>(select: () => R): Promise<R> {
    invariant(!this.writes.length, 'a transaction reads before it writes')
    return this.atomically(() => {
      if (!this.isCurrent()) throw new Conflict()
      return select()
    })
  }

  private write(change: () => void): Promise<void> {
    invariant(this.hasRead, 'a transaction that writes has read the head')
    this.writes.push(change)
    return DONE
  }
}
