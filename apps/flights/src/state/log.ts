import { collection, createStore, type Commit, type Immutable, type Patch } from 'segstore'
import { store } from './store'

export interface LogEntry {
  version: number
  label: string
  origin: string
  milliseconds: number
  /** The first few patches and the number of all of them, unless they were left unread. */
  patches?: { first: readonly Immutable<Patch>[]; count: number }
}

const PATCHES_SHOWN = 3
// The limit is per origin, so that a running feed never pushes the user's own edits out.
const ENTRIES_PER_ORIGIN = 20

const { entries } = createStore({ entries: collection<LogEntry>() })

export const allEntries = entries.reversed()
export const localEntries = allEntries.filtered((entry) => entry.origin === 'local')

/** Runs `store.update` and logs its commit. The time includes bringing every view up to date. */
export function loggedUpdate(
  options: { label: string; origin?: string },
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
  for (const commit of commits) append(commit, milliseconds)
}

function append(commit: Commit, milliseconds: number) {
  const { version, label = 'Update', origin } = commit
  // A bulk write builds its patches only when they are read, so a load never pays for them.
  const patches =
    origin === 'load'
      ? undefined
      : { first: commit.patches.slice(0, PATCHES_SHOWN), count: commit.patches.length }

  entries.push({ version, label, origin, milliseconds, patches })
  entries
    .filteredMut((entry) => entry.origin === origin)
    .reversedMut()
    .skippedMut(ENTRIES_PER_ORIGIN)
    .removeAll()
}
