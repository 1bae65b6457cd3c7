import type { Subscription } from 'rxjs'
import { collection, createStore, type Commit, type Patch } from 'segstore'
import { store } from './store'

export interface LogEntry {
  version: number
  label: string
  origin: string
  /** Known for the commits that this page made. */
  milliseconds: number | undefined
  /** Whether the commit is known to write few rows, so that its patches can be shown unasked. */
  isSmall: boolean
  /** A commit builds its patches when they are first read, which for very many rows takes seconds. */
  readPatches: () => Patch[]
}

// The limit is per origin, so that a running feed never pushes the user's own edits out.
const ENTRIES_PER_ORIGIN = 20
const FEW_ROWS = 1000

/** Commits that come from elsewhere have no label of their own. */
const labels: Partial<Record<string, string>> = {
  storage: 'Open saved flights',
  tab: 'From another tab',
  yjs: 'Shared change',
}

const log = createStore({ entries: collection<LogEntry>() })

export const allEntries = log.entries.reversed()
export const localEntries = allEntries.filtered((entry) => entry.origin === 'local')

let writing: { rows: number; start: number } | undefined

/** Logs every commit of the board's store, whoever makes it. */
export function connectLog(): Subscription {
  return store.commits.subscribe(append)
}

/** Times the commit that `write` makes, of at most `rows` rows, and tells whether it made one. */
export function timed(rows: number, write: () => unknown): boolean {
  writing = { rows, start: performance.now() }
  try {
    write()
    return writing === undefined
  } finally {
    writing = undefined
  }
}

function append(commit: Commit) {
  const { version, origin, label = labels[origin] ?? 'Update' } = commit
  const milliseconds = writing && performance.now() - writing.start
  const isSmall = writing !== undefined && writing.rows <= FEW_ROWS
  writing = undefined
  const readPatches = () => commit.patches
  log.update(() => {
    log.entries.push({ version, label, origin, milliseconds, isSmall, readPatches })
    log.entries
      .filteredMut((entry) => entry.origin === origin)
      .reversedMut()
      .skippedMut(ENTRIES_PER_ORIGIN)
      .removeAll()
  })
}
