import { FORMAT, newer, type RecordRange, type Series } from '@segstore/persist'
import type { Database } from './database'
import type { Parameter } from './driver'
import { resultCodeOf } from './errors'

// The tables, as docs/formats.md describes them. All SQL that names one is in this file.

const SCHEMA = [
  `CREATE TABLE IF NOT EXISTS segstore_heads (
  name TEXT NOT NULL PRIMARY KEY, format INTEGER NOT NULL, head TEXT NOT NULL)`,
  `CREATE TABLE IF NOT EXISTS segstore_records (
  name TEXT NOT NULL, snapshot INTEGER NOT NULL, number INTEGER NOT NULL, ops TEXT NOT NULL,
  PRIMARY KEY (name, snapshot, number))`,
  `CREATE TABLE IF NOT EXISTS segstore_leases (
  name TEXT NOT NULL, lock TEXT NOT NULL, owner INTEGER NOT NULL, since INTEGER NOT NULL,
  until INTEGER NOT NULL, PRIMARY KEY (name, lock))`,
]

/** The log's records have the snapshot 0. */
const snapshotOf = (series: Series): number => (series === 'log' ? 0 : series)

const IN_RANGE = 'name = ? AND snapshot = ? AND number BETWEEN ? AND ?'

/**
 * The rows of one name. Call its methods inside a transaction. The tables are created by the first
 * write, and read as empty until then, so that a read-only file can be opened.
 */
export class Tables {
  private readonly name: string

  constructor(
    private readonly database: Database,
    name: string,
  ) {
    // As UTF-8 or as a C string, names with a lone surrogate or a NUL would become other names.
    this.name = JSON.stringify(name).slice(1, -1)
  }

  head(): string | undefined {
    const [row] = this.select('SELECT format, head FROM segstore_heads WHERE name = ?')
    if (row && Number(row[0]) > FORMAT) throw newer(`format ${Number(row[0])}`)
    return row && String(row[1])
  }

  records(range: RecordRange): unknown[] {
    const sql = `SELECT ops FROM segstore_records WHERE ${IN_RANGE} ORDER BY number`
    return this.select(sql, ...parametersOf(range)).map(([ops]) => ops)
  }

  hasRecords(): boolean {
    return this.select('SELECT 1 FROM segstore_records WHERE name = ? LIMIT 1').length > 0
  }

  putHead(head: string): void {
    const sql = `INSERT INTO segstore_heads VALUES (?, ?, ?)
      ON CONFLICT (name) DO UPDATE SET format = excluded.format, head = excluded.head`
    this.change(sql, FORMAT, head)
  }

  addRecord(series: Series, number: number, ops: string): void {
    this.change('INSERT INTO segstore_records VALUES (?, ?, ?, ?)', snapshotOf(series), number, ops)
  }

  deleteRecords(range: RecordRange): void {
    this.change(`DELETE FROM segstore_records WHERE ${IN_RANGE}`, ...parametersOf(range))
  }

  deleteSnapshotsExcept(id: number): void {
    const sql = 'DELETE FROM segstore_records WHERE name = ? AND snapshot > 0 AND snapshot != ?'
    this.change(sql, id)
  }

  clear(): void {
    this.change('DELETE FROM segstore_records WHERE name = ?')
    this.change('DELETE FROM segstore_heads WHERE name = ?')
  }

  /** A lease that starts in the future counts as expired: the clock was set back, and the owner may be long dead. */
  isLeasedToOther(lock: string, owner: number): boolean {
    const sql = `SELECT 1 FROM segstore_leases
      WHERE name = ? AND lock = ? AND owner != ? AND ? BETWEEN since AND until`
    return this.select(sql, lock, owner, Date.now()).length > 0
  }

  putLease(lock: string, owner: number, ms: number): void {
    const now = Date.now()
    this.change('REPLACE INTO segstore_leases VALUES (?, ?, ?, ?, ?)', lock, owner, now, now + ms)
  }

  deleteLease(lock: string, owner: number): void {
    this.change(
      'DELETE FROM segstore_leases WHERE name = ? AND lock = ? AND owner = ?',
      lock,
      owner,
    )
  }

  private select(sql: string, ...parameters: Parameter[]): unknown[][] {
    try {
      return this.database.all(sql, this.name, ...parameters)
    } catch (error) {
      if (this.isForLackOfTables(error)) return []
      throw error
    }
  }

  private change(sql: string, ...parameters: Parameter[]): void {
    try {
      this.database.run(sql, this.name, ...parameters)
    } catch (error) {
      if (!this.isForLackOfTables(error)) throw error
      for (const statement of SCHEMA) this.database.run(statement)
      this.database.run(sql, this.name, ...parameters)
    }
  }

  /**
   * Checking for the tables only after an error costs a save nothing, and also notices tables that were
   * dropped since.
   */
  private isForLackOfTables(error: unknown): boolean {
    const sql = `SELECT 1 FROM sqlite_master
      WHERE name IN ('segstore_heads', 'segstore_records', 'segstore_leases')`
    return resultCodeOf(error) === 'ERROR' && this.database.all(sql).length < SCHEMA.length
  }
}

const parametersOf = ([series, first, last]: RecordRange): number[] => [
  snapshotOf(series),
  first,
  Math.min(last, Number.MAX_SAFE_INTEGER),
]
