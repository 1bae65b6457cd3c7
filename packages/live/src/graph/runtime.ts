import { StoreError } from '@segstore/iterable'

/** What a commit may leave out of date: a watcher, in practice. */
export interface Refreshable {
  stale: boolean
  /** `flush` calls this once after `markStale`, outside any transaction. It must not throw. */
  refresh(): void
}

/** Times signals for devtools. `start` gives the function to call with the signal, once that has computed. */
export interface Stopwatch {
  start(): (signal: never) => void
}

/** All the state that live values share. Reads and transactions are synchronous, so one record serves all stores. */
export const runtime = {
  // Reading.

  /** Rises whenever a source may have changed. A signal checked at this epoch is up to date. */
  epoch: 0,
  /** Rises whenever a signal changes its inputs. */
  graphVersion: 0,
  /** Whether a read is running users' callbacks. */
  computing: false,
  /**
   * Which state sources return: with the open transaction's writes, as last committed, or as a server
   * rendered it.
   */
  moment: 'now' as 'now' | 'committed' | 'start',
  /** How many items users' callbacks have looked at: for the signal that is computing, and ever. */
  work: 0,
  totalWork: 0,
  /** How many `extended` steps are computing, one inside another, and an error that aborts all of them. */
  depth: 0,
  fatal: undefined as { readonly error: unknown } | undefined,
  /**
   * Identifies the change that work is counted for. Rises with each transaction, and each value of a
   * stream.
   */
  cause: 0,
  /** Set while subscribers catch up with a change of single values and no collection, such as a slider's. */
  isParameter: false,
  /** Set only while an Inspector is open, so that no clock is read otherwise. */
  stopwatch: undefined as Stopwatch | undefined,

  // Scheduling.

  stale: [] as Refreshable[],
  /** The calls of subscribers that are due, in order. */
  queue: [] as (() => void)[],
  /** While this is above 0, `flush` does nothing. */
  batchDepth: 0,
  /** How many rounds of the queue the running delivery has begun, or 0 outside one. */
  round: 0,
  /** How many commits subscribers have made in answer to other subscribers' commits. */
  chainedCommits: 0,

  // The transaction.

  /**
   * The one open transaction, among all stores. Its drafts change without notice, so each read in it
   * starts a new epoch.
   */
  transaction: undefined as object | undefined,
  /** From the first write on: what `saveForRollback` has saved, and how to undo changes to signals' Maps. */
  journal: undefined as
    | { saved: Map<object, [fields: object, always: boolean]> | undefined; undos: (() => void)[] }
    | undefined,
}

type Runtime = typeof runtime

function register(own: Runtime): Runtime[] {
  const realm = globalThis as Record<symbol, Runtime[] | undefined>
  const all = (realm[Symbol.for('segstore.runtimes')] ??= [])
  all.push(own)
  return all
}

/** The runtime of each copy of the package that is loaded. */
export const runtimes = /* @__PURE__ */ register(runtime)

export function refuseInCallback(operation: string): void {
  if (!runtime.computing && !(runtimes.length > 1 && runtimes.some((it) => it.computing))) return
  throw new StoreError(
    'IMPURE_CALLBACK',
    `${operation}: called inside a view's callback. Its result would go stale. Callbacks must be pure: bring in other live values with switchView() or combine(), or return them as fields of extended().`,
  )
}

/** Runs a read that may call users' callbacks. */
export function evaluate<T>(readable: { read(): T }): T {
  if (runtime.transaction) runtime.epoch++
  runtime.computing = true
  try {
    return readable.read()
  } finally {
    runtime.computing = false
  }
}
