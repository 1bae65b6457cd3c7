import { checkCount, checkOptions } from '@segstore/iterable'
import { batch, Feed, Held, LiveValue, type Live, type StoreError } from '@segstore/live'
import { coreOf } from '../core'
import type { Store } from '../store'
import { refuseInTransaction } from '../transaction'
import { Ledger, type Claimant, type Step } from './ledger'

/** Undo and redo for one store. */
export interface History {
  /** Takes back the last step in one commit, and tells whether there was one. */
  undo(): boolean
  /** Makes the last undone step again, and tells whether there was one. */
  redo(): boolean
  /** Forgets every step. The state stays as it is. */
  clear(): void
  /** Forgets every step, and stops recording. */
  dispose(): void
  readonly canUndo: Live<boolean>
  readonly canRedo: Live<boolean>
}

/**
 * Records a store's local commits, up to `limit` steps (100 unless given). A step costs as much time and
 * memory as its change, and leaves alone any field that someone else has written since.
 *
 * @example const history = createHistory(store); store.flights.pop(); history.undo()
 */
export function createHistory(store: Store, options?: { limit?: number }): History {
  const core = coreOf('createHistory', store)
  const { limit = 100 } = checkOptions('createHistory', options)
  checkCount('createHistory', limit)
  const ledger = Ledger.of(core)
  const life = { disposed: core.disposed }
  const feed = new Feed(life)
  /** An entry is one step of history: one commit, or those in a row that share a group. */
  let done: Step[][] = []
  let undone: Step[][] = []
  let group: string | undefined

  const forget = (entries: Step[][]): void => {
    for (const step of entries.flat()) ledger.release(step)
    feed.changed()
  }

  const claimant: Claimant = {
    wants: ({ options }) => (options?.origin ?? 'local') === 'local' && options?.history !== false,
    take(step, { options }) {
      const entry = group !== undefined && options?.group === group ? done.at(-1) : undefined
      group = options?.group
      forget(undone.splice(0))
      if (!entry) done.push([step])
      else if (!ledger.join(entry.at(-1)!, step)) entry.push(step)
      if (done.length > limit) forget([done.shift()!])
    },
    lose(lost) {
      if (done.at(-1)?.every((step) => step === lost)) group = undefined
      if ([...done, ...undone].some((entry) => entry.includes(lost))) forget([[lost]])
      const without = (entries: Step[][]): Step[][] =>
        entries.map((entry) => entry.filter((step) => step !== lost)).filter(({ length }) => length)
      done = without(done)
      undone = without(undone)
    },
  }

  const travel = (operation: 'undo' | 'redo', from: Step[][], to: Step[][]): boolean => {
    refuseInTransaction(operation)
    const entry = from.pop()
    if (!entry) return false
    group = undefined
    batch(() => {
      try {
        ledger.switch(operation, entry, operation === 'redo', { label: operation, history: false })
      } catch (error) {
        // A step that the schema refuses now would block all that lie behind it.
        if ((error as StoreError)?.code === 'WRITE_LOOP') from.push(entry)
        else forget([entry])
        throw error
      }
      to.push(entry)
      feed.changed()
    })
    return true
  }

  const clear = (): void => batch(() => forget([...done.splice(0), ...undone.splice(0)]))
  const has = (name: string, entries: () => Step[][]): Live<boolean> =>
    new LiveValue(new Held(name, () => entries().length > 0, feed)) as unknown as Live<boolean>
  const dispose = (): void => {
    life.disposed = true
    ledger.claimants.delete(claimant)
    core.closers.delete(dispose)
    clear()
    batch(() => feed.complete())
  }

  ledger.claimants.add(claimant)
  core.closers.add(dispose)
  return {
    undo: () => travel('undo', done, undone),
    redo: () => travel('redo', undone, done),
    clear,
    dispose,
    canUndo: has('canUndo', () => done),
    canRedo: has('canRedo', () => undone),
  }
}
