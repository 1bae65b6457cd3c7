import { StoreError } from '@segstore/live'
import { messageOf, unavailable } from '@segstore/persist'

/** SQLite's primary result codes, of those that matter here. */
const CODES = { ERROR: 1, BUSY: 5, LOCKED: 6, READONLY: 8, CORRUPT: 11, FULL: 13, NOTADB: 26 }

/** The name of an error's primary result code. Each library reports that in a way of its own. */
export function resultCodeOf(error: unknown): keyof typeof CODES | undefined {
  const { code, errcode } = Object(error) as { code?: unknown; errcode?: unknown }
  // better-sqlite3 and bun:sqlite have a name, such as SQLITE_BUSY_SNAPSHOT.
  const name = /^SQLITE_([A-Z]+)/.exec(String(code))?.[1]
  // node:sqlite has a number. expo-sqlite has it only in the message, and in older versions for Android as a character.
  const [, digits, character] = /Error code (?:(\d+)|([^]):)/.exec(messageOf(error)) ?? []
  const number = Number(errcode ?? digits ?? character?.charCodeAt(0)) & 0xff
  const names = Object.keys(CODES) as (keyof typeof CODES)[]
  return names.find((it) => it === name || CODES[it] === number)
}

/** The database is in use, in a way that SQLite has no result code for. */
export class Busy extends Error {}

export const isBusy = (error: unknown): boolean =>
  error instanceof Busy || ['BUSY', 'LOCKED'].includes(resultCodeOf(error)!)

export function explain(cause: unknown): StoreError {
  if (cause instanceof StoreError) return cause
  const code = resultCodeOf(cause)
  if (code === 'FULL') {
    const message =
      'persist: the database or its disk is full. Free some space, and saving resumes.'
    return new StoreError('STORAGE_FULL', message, { cause })
  }
  if (code === 'NOTADB' || code === 'CORRUPT') {
    const fault = code === 'NOTADB' ? 'is not a SQLite database, or is encrypted' : 'is corrupt'
    const message = `persist: the file ${fault}. It is left as it is. Open another file, or restore this one.`
    return new StoreError('DAMAGED', message, { cause })
  }
  const fault =
    code === 'READONLY'
      ? 'the database is read-only. Saving resumes once it can be written'
      : `SQLite failed (${messageOf(cause)}). Saving resumes once the database is open and working`
  return unavailable(fault, cause)
}
