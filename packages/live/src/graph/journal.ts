import { runtime } from './runtime'

// The rollback journal. After a rollback, a view that was read inside the transaction could recover by
// the diff alone. But it would have new mapped objects and a new snapshot, and so seem to have changed.
// The journal restores each signal's exact state instead.

type Fields = Record<string, unknown>

/** Starts recording, unless it has started. Called at every write. */
export function openJournal(): void {
  runtime.journal ??= { saved: undefined, undos: [] }
}

/**
 * Call this before changing a signal's fields, which must hold only immutable values and JournaledMaps.
 * With `always`, the fields are restored even if the transaction commits.
 */
export function saveForRollback(signal: object, always = false): void {
  const { journal } = runtime
  if (!journal) return
  const saved = (journal.saved ??= new Map())
  if (!saved.has(signal)) saved.set(signal, [{ ...signal }, always])
}

/** Lets a signal keep its present fields, whatever becomes of the transaction. */
export function dropFromJournal(signal: object): void {
  runtime.journal?.saved?.delete(signal)
}

export function closeJournal(rollBack: boolean): void {
  const { journal } = runtime
  runtime.journal = undefined
  if (!journal?.saved?.size) return
  for (const [signal, [fields, always]] of journal.saved) {
    // Fields that were first set during the transaction become `undefined`.
    if (rollBack || always)
      for (const key in signal) (signal as Fields)[key] = (fields as Fields)[key]
  }
  if (!rollBack) return
  for (const undo of journal.undos.reverse()) undo()
  runtime.graphVersion++
}

/** A Map for signals to keep: a rollback takes back its changes. */
export class JournaledMap<K, V> extends Map<K, V> {
  override set(key: K, value: V): this {
    if (runtime.journal) this.#save(key)
    return super.set(key, value)
  }

  override delete(key: K): boolean {
    if (runtime.journal) this.#save(key)
    return super.delete(key)
  }

  #save(key: K): void {
    const had = this.has(key)
    const old = this.get(key) as V
    runtime.journal!.undos.push(() => (had ? super.set(key, old) : super.delete(key)))
  }
}
