import { refuseInCallback, snapshotOf, StoreError } from '@segstore/live'
import type { Snapshot } from '@segstore/seglist'
import { reconcile } from '../rows/reconcile'
import type { Rows } from '../rows/rows'
import type { WriteOptions } from '../types'
import type { Core } from './core'
import { transact } from '../transactions/transaction'

/** For each snapshot, its store and the writes that restore each part. */
const restorers = new WeakMap<object, [Core, (() => void)[]]>()

type Show = (list: Snapshot<unknown>) => unknown

/** An object with each value, and with what `show` makes of each collection. */
export function stateOf(operation: string, core: Core, show: Show): object {
  refuseInCallback(operation)
  const entries = [...core.parts].map(([name, rows]): [string, unknown] => {
    const version = rows.read()
    return [name, rows.single ? version.at(0).item : show(snapshotOf(version))]
  })
  return Object.fromEntries(entries)
}

export function takeSnapshot(core: Core): object {
  const snapshot = Object.freeze(stateOf('snapshot', core, (list) => list))
  restorers.set(snapshot, [core, [...core.parts.values()].map(restorerOf)])
  return snapshot
}

export function restore(core: Core, snapshot: object, options?: WriteOptions): void {
  const [owner, writes] = restorers.get(snapshot) ?? []
  if (owner !== core) {
    throw new StoreError(
      'INVALID_SNAPSHOT',
      'restore: that is not a snapshot() of this store. To load plain state, use createStore(shape, { state }), or applyPatches() with the path [].',
    )
  }
  transact(core, 'restore', () => writes!.forEach((write) => write()), options)
}

function restorerOf(rows: Rows<unknown>): () => void {
  // A version that devtools show may come from a file, and so may not have this list's slots.
  const shown = rows.versions.past()
  if (shown) return () => reconcile('restore', rows, shown)
  const version = rows.drafts.checked()
  return () => {
    rows.versions.onUse?.all()
    rows.touch()
    if (!version.size) rows.intents.listed([])
    rows.reset(version)
  }
}
