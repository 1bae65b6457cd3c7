import { describe } from '@segstore/iterable'
import { checkCapacity, StoreError } from '@segstore/live'
import { isAddonList, isObject, own, passes, sameData, type Part } from '@segstore/store'
import type { Transaction } from '../backend'
import { messageOf } from '../errors'
import { firstHead, type Head } from '../format'
import { wholeOps } from '../replica/ops'
import { replay, tableOf, type StoredTable, type StoredTables } from '../replica/stored-table'
import { kindOf } from '../replica/stored-list'
import { append, readAll, writeHead } from './log'

export type Migrate = (state: Record<string, unknown>, fromVersion: number) => object

function plainOf({ kind, version }: StoredTable): unknown {
  const items = version.toArray().map(({ item }) => item)
  return kind === 'value' ? items[0] : items
}

/** The table for a part of a migrated state. The data of a declared part must be valid for the store. */
function tableFor(
  name: string,
  data: unknown,
  old?: StoredTable,
  rows?: Part,
  /**
   * Whether `migrate` left the part out. Its rows that fail the schema then stay stored, as they do without a
   * migration.
   */
  isLeftOut = false,
): StoredTable {
  const listed = Array.isArray(data) && old?.kind !== 'value'
  const kind = rows ? kindOf(rows) : listed ? 'list' : 'value'
  if (kind !== 'value' && !Array.isArray(data))
    throw new TypeError(`${name} is ${describe(data)}, and not an array.`)
  const given = kind === 'value' ? [data] : (data as unknown[])
  checkCapacity(name, given.length)
  const owned = given.map((item) => own(name, false, item))
  const parseIfValid = (item: unknown): unknown =>
    passes(rows!.schema, item) ? rows!.validator.parse(name, item) : item
  const items = !rows
    ? owned
    : isLeftOut
      ? owned.map(parseIfValid)
      : rows.validator.parseAll(name, owned)
  // Rows keep their refs where they can: only the shape could give an undeclared part its keys again.
  const keepsRefs = rows ? kind === 'list' && old?.kind === 'list' : true
  if (old && keepsRefs && sameData(plainOf(old), data)) return old
  return tableOf(name, kind, items, rows?.keys?.of)
}

function migrated(
  parts: readonly Part[],
  tables: StoredTables,
  migrate: Migrate,
  from: number,
): StoredTables {
  const stored = (): Record<string, unknown> =>
    Object.fromEntries([...tables].map(([name, table]) => [name, plainOf(table)]))
  const result: unknown = migrate(stored(), from)
  if (result instanceof Promise) {
    // The `TypeError` below is the error to report.
    result.catch(() => {})
    throw new TypeError(
      '`migrate` is async, and a migration is one transaction, which cannot wait.',
    )
  }
  if (!isObject(result) || Array.isArray(result))
    throw new TypeError(`\`migrate\` returned ${describe(result)}, and not the new state.`)

  const before = stored()
  const next: StoredTables = new Map()
  for (const [name, data] of Object.entries({ ...before, ...result })) {
    const old = tables.get(name)
    const rows = parts.find((it) => it.name === name)
    if (data !== undefined || (old && before[name] === undefined))
      next.set(name, tableFor(name, data, old, rows, !Object.hasOwn(result, name)))
  }
  return next
}

/**
 * Marks each of an add-on's records with the app version that wrote it, so that the add-on can convert the record.
 */
function markVersion(table: StoredTable, from: number): void {
  for (const { ref, item } of table.version.toArray()) table.set(ref, { from, ...(item as object) })
}

/** Rewrites everything for a later version. It is one transaction, so it happens once, or not at all. */
export async function migrateStored(
  tx: Transaction,
  head: Head,
  parts: readonly Part[],
  version: number,
  migrate: Migrate = () => ({}),
): Promise<void> {
  const failed = (cause: unknown): StoreError =>
    new StoreError(
      'MIGRATION_FAILED',
      `persist: migrating from version ${head.version} to ${version} failed, and the stored data is left as it was. Correct \`migrate\`. The cause: ${messageOf(cause)}`,
      { cause },
    )
  let tables = replay(await readAll(tx, head))
  const hidden = [...tables].filter(
    ([name]) => isAddonList(name) && !parts.some((it) => it.name === name),
  )
  for (const [name] of hidden) tables.delete(name)
  try {
    tables = migrated(parts, tables, migrate, head.version)
  } catch (error) {
    throw failed(error)
  }
  for (const [name, table] of hidden) {
    if (table.kind === 'keyed') markVersion(table, head.version)
    tables.set(name, table)
  }

  await Promise.all([tx.deleteRecords('log', head.last), tx.deleteSnapshotsExcept(0)])
  const { id, last, writers } = head
  let next: Head = { ...firstHead(version), id, base: last, last, writers }
  try {
    for (const [name, table] of tables)
      next = await append(tx, next, wholeOps(name, table, table.version))
  } catch (error) {
    throw error instanceof StoreError ? failed(error) : error
  }
  await writeHead(tx, next)
}
