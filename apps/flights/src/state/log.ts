import { collection, createStore, type Commit, type Immutable, type Patch } from 'segstore'
import { store } from './store'

export interface LogEntry {
  version: number
  label: string
  origin: string
  milliseconds: number
  /** The first few patches and the number of all of them, once they have been read. */
  patches?: { first: readonly Immutable<Patch>[]; count: number }
  /** Gives the commit of a bulk write, whose patches wait until the user asks for them. */
  unread?: () => Commit
}

const PATCHES_SHOWN = 3
// The limit is per origin, so that a running feed never pushes the user's own edits out.
const ENTRIES_PER_ORIGIN = 20
// A commit builds its patches when they are first read, which for very many rows takes seconds.
const BULK_ROWS = 1000
// An unread commit keeps the rows that it replaced in memory.
const UNREAD_KEPT = 5

const { entries } = createStore({
  entries: collection<LogEntry>().keyedBy((entry) => entry.version),
})

export const allEntries = entries.reversed()
export const localEntries = allEntries.filtered((entry) => entry.origin === 'local')

/**
 * Runs `store.update` and logs its commit. The time includes bringing every view up to date.
 * `rows` is how many rows the recipe writes.
 */
export function loggedUpdate(
  { rows = 1, ...options }: { label: string; origin?: string; rows?: number },
  recipe: () => unknown,
): void {
  const commits: Commit[] = []
  const subscription = store.commits.subscribe((commit) => commits.push(commit))
  const start = performance.now()
  try {
    store.update(recipe, options)
  } finally {
    subscription.unsubscribe()
  }
  const milliseconds = performance.now() - start
  for (const commit of commits) append(commit, milliseconds, rows > BULK_ROWS)
}

export function readPatches(version: number): void {
  const entry = entries.byKey(version).get()
  if (entry?.unread)
    entries.upsert({ ...entry, patches: preview(entry.unread()), unread: undefined })
}

function preview({ patches }: Commit) {
  return { first: patches.slice(0, PATCHES_SHOWN), count: patches.length }
}

function append(commit: Commit, milliseconds: number, isBulk: boolean) {
  const { version, label = 'Update', origin } = commit
  const details = isBulk ? { unread: () => commit } : { patches: preview(commit) }
  entries.push({ version, label, origin, milliseconds, ...details })
  entries
    .filteredMut((entry) => entry.unread)
    .reversedMut()
    .skippedMut(UNREAD_KEPT)
    .updateEach((entry) => void (entry.unread = undefined))
  entries
    .filteredMut((entry) => entry.origin === origin)
    .reversedMut()
    .skippedMut(ENTRIES_PER_ORIGIN)
    .removeAll()
}
