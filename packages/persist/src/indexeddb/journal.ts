import { decode, encode, isAddonList } from '@segstore/store'
import { DOCUMENT_PART, type JournalEntry, type JournalDiff } from '../format'
import { isJournalEntry } from '../format-checks'
import { localRecord } from '../replica/plain'
import { fullName, type Database, type Tx } from './database'
import { putRecord } from './transaction'

// A save reads before it writes, and an unloading page gets no answer to a read. So such a page writes to the
// unload journal. The journal is in localStorage, which is synchronous, or else in IndexedDB, by a write that
// waits for nothing.

/** More rows than this take too long to encode: a closing page has about half a second. */
const MAX_TEXT_ROWS = 5000

const keyOf = ({ writer, number }: JournalEntry): string => `${writer}:${number}`

export const journalPrefix = (name: string): string => `${fullName(name)}:parting:`

function webStorage(): Storage | undefined {
  try {
    return (globalThis as Partial<Pick<Window, 'document'>>).document?.defaultView?.localStorage
  } catch {
    // Expected: a `SecurityError`, where the browser denies access to localStorage.
    return undefined
  }
}

function textKeys(name: string): string[] {
  const prefix = journalPrefix(name)
  const isMine = (key: string): boolean =>
    key.startsWith(prefix) && /^\d+:\d+$/.test(key.slice(prefix.length))
  return Object.keys(webStorage() ?? {}).filter(isMine)
}

/** An add-on's record is one row, but its arrays may be about any number of rows. */
function arraysInRecords({ part, ops, edits }: JournalDiff): unknown[][] {
  if (!isAddonList(part) || part === DOCUMENT_PART) return []
  const added = ops.flatMap((op) => (op.op === 'insert' ? op.values : []))
  const records = [...added, ...edits.map(([, , after]) => after)] as Record<string, unknown>[]
  return records.flatMap((record) => Object.values(record).filter((it) => Array.isArray(it)))
}

function isLarge({ diffs }: JournalEntry): boolean {
  const lists = diffs.flatMap((it) => [
    it.edits,
    ...it.ops.map(({ refs }) => refs),
    ...arraysInRecords(it),
  ])
  return lists.reduce((sum, { length }) => sum + length, 0) > MAX_TEXT_ROWS
}

function addAsText(name: string, entry: JournalEntry): boolean {
  const storage = webStorage()
  if (!storage) return false
  try {
    const json = encode(entry, () => {
      throw new TypeError('It has no text form.')
    })
    storage.setItem(journalPrefix(name) + keyOf(entry), JSON.stringify(json))
    return true
  } catch {
    // Expected: a value with no text form, or a localStorage that is full or denied. The caller tries IndexedDB.
    return false
  }
}

/**
 * Writes an entry synchronously, and returns whether it could. The browser may still lose the entry, and then
 * `onLost` is called.
 */
export function addEntry(database: Database, entry: JournalEntry, onLost: () => void): boolean {
  const asText = !database.connection || !isLarge(entry)
  if (asText && addAsText(database.name, entry)) return true
  try {
    const tx = database.connection!.transaction('parting', 'readwrite')
    tx.done.catch(onLost)
    // A failed put also rejects `tx.done`.
    putRecord((it) => tx.store.put(it, keyOf(entry)), entry).catch(() => {})
    tx.commit()
    return true
  } catch {
    // Expected: the connection is not open, or the browser cannot clone a value. An unloading page has no
    // other way to save.
    return false
  }
}

function parsed(text: string | null): unknown {
  try {
    return decode(JSON.parse(text!))
  } catch {
    // Expected: the text is damaged, or another tab has just removed the entry. `readEntries` skips it.
    return undefined
  }
}

/**
 * Commits at once, so that the transaction needs nothing more from this page, and cannot block the page's
 * journal entry.
 */
function committed<R>(tx: Tx, requests: Promise<R>): Promise<R> {
  tx.commit()
  return requests
}

/** The journal's entries, oldest first. */
export async function readEntries(database: Database): Promise<JournalEntry[]> {
  const read = (tx: Tx): Promise<unknown[]> => committed(tx, tx.objectStore('parting').getAll())
  const cloned = await database.transact('readonly', read, ['parting'])
  const texts = textKeys(database.name).map((key) => parsed(webStorage()!.getItem(key)))
  return [...cloned.map(localRecord), ...texts]
    .filter(isJournalEntry)
    .sort((a, b) => a.at - b.at || a.number - b.number)
}

export async function removeEntries(
  database: Database,
  entries: readonly JournalEntry[],
): Promise<void> {
  for (const it of entries) webStorage()?.removeItem(journalPrefix(database.name) + keyOf(it))
  const remove = (tx: Tx): Promise<unknown> =>
    committed(tx, Promise.all(entries.map((it) => tx.objectStore('parting').delete(keyOf(it)))))
  await database.transact('readwrite', remove, ['parting'])
}

/** Removes the entries in localStorage, which deleting the database would leave behind. */
export function clearTextEntries(name: string): void {
  for (const key of textKeys(name)) webStorage()!.removeItem(key)
}
