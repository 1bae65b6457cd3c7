import { StoreError } from '../error'

/** What every live value shares. Reads are synchronous, so one record serves all stores. */
export const clock = {
  /** Rises whenever a source may have changed. A signal checked at this epoch is up to date. */
  epoch: 0,
  /** Rises whenever a signal changes its inputs. */
  wiring: 0,
  /** How many transactions have begun. */
  transactions: 0,
  /** Whether a read is running users' callbacks. */
  computing: false,
  /** Whether a transaction is open. Its drafts change without notice, so no epoch lasts. */
  inTransaction: false,
  /** What sources show: the open transaction's writes, the last commit, or what a server rendered. */
  moment: 'now' as 'now' | 'committed' | 'start',
}

type Clock = Pick<typeof clock, 'computing' | 'inTransaction'>

function register(own: Clock): Clock[] {
  const realm = globalThis as Record<symbol, Clock[] | undefined>
  const all = (realm[Symbol.for('segstore.clocks')] ??= [])
  all.push(own)
  return all
}

/** The clock of each copy of the package that is loaded. Other releases read the fields of `Clock`. */
export const clocks = /* @__PURE__ */ register(clock)

export function refuseInCallback(operation: string): void {
  if (!clock.computing && !(clocks.length > 1 && clocks.some((it) => it.computing))) return
  throw new StoreError(
    'IMPURE_CALLBACK',
    `${operation}: called inside a view's callback, whose result would go stale. Callbacks must be pure: bring in other live values with switchView() or combine().`,
  )
}

/** Runs a read that may call users' callbacks. */
export function evaluate<T>(readable: { read(): T }): T {
  if (clock.inTransaction) clock.epoch++
  clock.computing = true
  try {
    return readable.read()
  } finally {
    clock.computing = false
  }
}
