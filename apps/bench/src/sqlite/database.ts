import { createRequire } from 'node:module'
import path from 'node:path'
import type { Context } from '../measurement'

/** What is used here of a database of better-sqlite3, whose types are not in the workspace. */
export interface Database {
  exec(sql: string): void
  prepare(sql: string): { all(...values: unknown[]): unknown[]; run(...values: unknown[]): unknown }
  close(): void
}

export function openDatabase(file: string, { root }: Context): Database {
  const require = createRequire(path.join(root, 'tooling/sqlite/package.json'))
  const Sqlite = require('better-sqlite3') as new (file: string) => Database
  return new Sqlite(file)
}
