import { checkCount, checkOptions } from '@segstore/iterable'
import { batch, Feed, Held, LiveValue, type Live, type StoreError } from '@segstore/live'
import { coreOf } from '../core/core'
import { partsNamed } from '../core/parts-option'
import type { Shape } from '../parts/shape'
import type { Store } from '../store'
import { refuseInTransaction } from '../core/transaction'
import { Ledger, type LedgerListener } from './ledger'
import type { Action } from './track'

/** One commit, or those in a row that share a group. */
type UndoStep = Action[]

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
 * Records a store's local commits, up to `limit` steps (100 unless given), in its `parts` (all unless
 * given). A step costs as much time and memory as its change, and leaves alone any field that someone
 * else has written since.
 *
 * @example const history = createHistory(store); store.flights.pop(); history.undo()
 */
export function createHistory<S extends Shape = Record<never, never>>(
  store: Store<S>,
  options?: { limit?: number; parts?: readonly NoInfer<keyof S & string>[] },
): History {
  const core = coreOf('createHistory', store)
  const { limit = 100, parts } = checkOptions('createHistory', options)
  checkCount('createHistory', limit)
  const ledger = Ledger.of(core)
  const life = { disposed: core.disposed }
  const feed = new Feed(life)
  let done: UndoStep[] = []
  let undone: UndoStep[] = []
  /** The steps that pending optimistic commits took out of redo, oldest first. A failure puts them back. */
  const shelves: { readonly by: Action; steps: UndoStep[] }[] = []
  let group: string | undefined

  const forget = (steps: UndoStep[]): void => {
    ledger.release(steps.flat())
    feed.changed()
  }
  const forgetShelves = (count = shelves.length): void =>
    forget(shelves.splice(0, count).flatMap(({ steps }) => steps))

  const strikeOut = (failed: readonly Action[]): void => {
    if (done.at(-1)?.every((action) => failed.includes(action))) group = undefined
    const without = (steps: UndoStep[]): UndoStep[] => {
      forget([steps.flat().filter((action) => failed.includes(action))])
      return steps
        .map((step) => step.filter((action) => !failed.includes(action)))
        .filter(({ length }) => length)
    }
    done = without(done)
    undone = without(undone)
    for (const shelf of shelves) shelf.steps = without(shelf.steps)
  }

  const listener: LedgerListener = {
    parts: partsNamed('createHistory', core, parts),
    take(actions, options) {
      const step = group !== undefined && options?.group === group ? done.at(-1) : undefined
      group = options?.group
      shelves.push({ by: actions[0], steps: undone.splice(0) })
      if (!actions[0].save) forgetShelves()
      if (step) {
        for (const action of actions) {
          const earlier = step.findLast(({ rows }) => rows === action.rows)
          if (!earlier || !ledger.join(earlier, action)) step.push(action)
        }
      } else done.push(actions)
      forget(done.length > limit ? [done.shift()!] : [])
    },
    saved(actions, failed) {
      const at = shelves.findIndex(({ by }) => actions.includes(by))
      if (!failed) return forgetShelves(at + 1)
      strikeOut(actions)
      if (at < 0) return
      const [{ steps }] = shelves.splice(at, 1)
      if (shelves[at]) shelves[at].steps = [...steps, ...shelves[at].steps]
      else undone = [...steps, ...undone]
    },
  }

  const travel = (operation: 'undo' | 'redo', from: UndoStep[], to: UndoStep[]): boolean => {
    refuseInTransaction(operation)
    const step = from.pop()
    if (!step) return false
    group = undefined
    batch(() => {
      try {
        ledger.switch(operation, step, operation === 'redo')
      } catch (error) {
        // A step that the schema refuses now would block all that lie behind it.
        if ((error as StoreError)?.code === 'WRITE_LOOP') from.push(step)
        else forget([step])
        throw error
      }
      to.push(step)
      feed.changed()
    })
    return true
  }

  const clear = (): void =>
    batch(() => {
      forgetShelves()
      forget([...done.splice(0), ...undone.splice(0)])
    })
  const has = (name: string, steps: () => UndoStep[]): Live<boolean> =>
    new LiveValue(new Held(name, () => steps().length > 0, feed))
  const dispose = (): void => {
    life.disposed = true
    ledger.listeners.delete(listener)
    core.closers.delete(dispose)
    clear()
    batch(() => feed.complete())
  }

  ledger.listeners.add(listener)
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
