import { checkCount, checkOptions } from '@segstore/iterable'
import { batch, Feed, SourceSignal, LiveValue, type Live, type StoreError } from '@segstore/live'
import { coreOf } from '../core/core'
import { partsNamed } from '../core/parts-option'
import type { Shape } from '../parts/shape'
import type { Store } from '../store'
import { refuseInTransaction } from '../transactions/transaction'
import type { Action } from './action'
import { Ledger, type LedgerListener } from './ledger'
import { Switch } from './switch'

type Direction = 'undo' | 'redo'

/** One commit, or those in a row that share a group. */
interface UndoStep {
  readonly actions: Set<Action>
  /** Rises with each new step. */
  readonly order: number
  /** The lists that it is in. That is both, once a server has refused its undo or redo for some rows only. */
  readonly lists: Set<Direction>
}

/** The steps that a pending optimistic commit took out of redo. Its failure puts them back. */
interface Shelf {
  steps: UndoStep[]
}

const opposite = (direction: Direction): Direction => (direction === 'undo' ? 'redo' : 'undo')

/** Removes an element, and tells whether the list had it. */
function remove<T>(list: T[], element: T): boolean {
  const at = list.indexOf(element)
  if (at >= 0) list.splice(at, 1)
  return at >= 0
}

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
  /** How many steps `limit` and `maxRows` have pushed out since `clear`, so that a page can say so. */
  readonly forgotten: Live<number>
}

/**
 * Records a store's local commits, up to `limit` steps (100 unless given), in its `parts` (all unless
 * given). A step costs as much time and memory as its change, and leaves alone any field that someone
 * else has written since. `maxRows` bounds that memory: the oldest steps go while all steps together
 * have written more rows. The newest step stays, whatever its size.
 *
 * @example const history = createHistory(store); store.flights.pop(); history.undo()
 */
export function createHistory<S extends Shape = Record<never, never>>(
  store: Store<S>,
  options?: { limit?: number; maxRows?: number; parts?: readonly NoInfer<keyof S & string>[] },
): History {
  const core = coreOf('createHistory', store)
  const { limit = 100, maxRows = Infinity, parts } = checkOptions('createHistory', options)
  checkCount('createHistory', limit)
  checkCount("createHistory's maxRows", maxRows)
  const ledger = Ledger.of(core)
  const life = { disposed: core.disposed }
  const feed = new Feed(life)
  const lists: Record<Direction, UndoStep[]> = { undo: [], redo: [] }
  /** Oldest first. */
  const shelves: Shelf[] = []
  const shelfOf = new WeakMap<Action, Shelf>()
  const stepOf = new Map<Action, UndoStep>()
  /** How many rows each action of `stepOf` has written, and the sum of those counts. */
  const rowsOf = new Map<Action, number>()
  let heldRows = 0
  let forgotten = 0
  let order = 0
  /** The `order` of the last step that `clear` has forgotten. */
  let cleared = 0
  /** The group of the last step while more may join it, and the step's newest action on each part. */
  let group: { readonly name: string; readonly newest: Map<unknown, Action> } | undefined

  const countRows = (action: Action, rows = action.tracks.size): void => {
    heldRows += rows - (rowsOf.get(action) ?? 0)
    if (rows) rowsOf.set(action, rows)
    else rowsOf.delete(action)
  }
  const hold = (action: Action, step: UndoStep): void => {
    stepOf.set(action, step)
    countRows(action)
  }
  const release = (actions: readonly Action[]): void => {
    for (const action of actions) countRows(action, 0)
    ledger.release(actions.filter((action) => stepOf.delete(action)))
    feed.changed()
  }
  /** Hears that steps have left a list, and lets go of those that are in no other. */
  const forget = (steps: UndoStep[], list: Direction): void => {
    for (const step of steps) step.lists.delete(list)
    release(steps.flatMap(({ actions, lists }) => (lists.size ? [] : [...actions])))
  }
  const forgetShelves = (count = shelves.length): void =>
    forget(
      shelves.splice(0, count).flatMap(({ steps }) => steps),
      'redo',
    )
  const keepLimits = (): void => {
    while (lists.undo.length > limit || (heldRows > maxRows && lists.undo.length > 1)) {
      forgotten++
      forget([lists.undo.shift()!], 'undo')
    }
    feed.changed()
  }

  const unlist = (step: UndoStep, list: Direction): void => {
    if (step.lists.delete(list) && !remove(lists[list], step))
      shelves.some(({ steps }) => remove(steps, step))
  }

  const strikeOut = (failed: readonly Action[]): void => {
    const last = lists.undo.at(-1)
    for (const action of failed) {
      const step = stepOf.get(action)
      if (!step?.actions.delete(action) || step.actions.size) continue
      if (step === last) group = undefined
      for (const list of step.lists) unlist(step, list)
    }
    release(failed)
  }

  /** Puts a step back in its place in a list, as a server has refused its undo or redo for some rows, or all. */
  const putBack = (step: UndoStep, list: Direction, switched: Switch): void => {
    if (step.order <= cleared) return
    // A write since the undo has made history let go of the step.
    for (const action of step.lists.size ? [] : step.actions) {
      if (!action.holders || !action.tracks.size) step.actions.delete(action)
      else {
        action.holders++
        hold(action, step)
      }
    }
    const isUndo = list === 'undo'
    if (!step.lists.has(list)) {
      const below = lists[list].findLastIndex((it) => it.order < step.order === isUndo)
      lists[list].splice(below + 1, 0, step)
      step.lists.add(list)
    }
    if (switched.isAllBack()) unlist(step, opposite(list))
    keepLimits()
  }

  const listener: LedgerListener = {
    parts: partsNamed('createHistory', core, parts),
    take(actions, options) {
      const name = options?.group
      const open = group && group.name === name ? lists.undo.at(-1) : undefined
      if (!open) group = name === undefined ? undefined : { name, newest: new Map() }
      shelves.push({ steps: lists.redo.splice(0) })
      if (actions[0].save) shelfOf.set(actions[0], shelves.at(-1)!)
      else forgetShelves()
      const step = open ?? { actions: new Set(), order: ++order, lists: new Set(['undo']) }
      for (const action of actions) {
        const earlier = group?.newest.get(action.rows)
        if (earlier && step.actions.has(earlier) && earlier.absorb(action)) {
          countRows(earlier)
          continue
        }
        step.actions.add(action)
        hold(action, step)
        group?.newest.set(action.rows, action)
      }
      if (!open) lists.undo.push(step)
      keepLimits()
    },
    saved(actions, failed) {
      const shelf = actions.map((action) => shelfOf.get(action)).find(Boolean)
      const at = shelf ? shelves.indexOf(shelf) : -1
      if (!failed) return forgetShelves(at + 1)
      strikeOut(actions)
      if (at < 0) return
      const [{ steps }] = shelves.splice(at, 1)
      if (shelves[at]) shelves[at].steps = steps.concat(shelves[at].steps)
      else lists.redo = steps.concat(lists.redo)
    },
  }

  const travel = (from: Direction): boolean => {
    refuseInTransaction(from)
    const step = lists[from].pop()
    if (!step) return false
    const to = opposite(from)
    group = undefined
    batch(() => {
      try {
        ledger.switch(
          from,
          new Switch([...step.actions], from === 'redo', (it) => putBack(step, from, it)),
        )
      } catch (error) {
        // A step that the schema refuses now would block all that lie behind it.
        if ((error as StoreError)?.code === 'WRITE_LOOP') lists[from].push(step)
        else forget([step], from)
        throw error
      }
      unlist(step, to)
      lists[to].push(step)
      step.lists.add(to).delete(from)
      feed.changed()
    })
    return true
  }

  const clear = (): void =>
    batch(() => {
      group = undefined
      cleared = order
      forgotten = 0
      forgetShelves()
      for (const list of ['undo', 'redo'] as const) forget(lists[list].splice(0), list)
    })
  const live = <T>(name: string, read: () => T): Live<T> =>
    new LiveValue(new SourceSignal(name, read, feed))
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
    undo: () => travel('undo'),
    redo: () => travel('redo'),
    clear,
    dispose,
    canUndo: live('canUndo', () => lists.undo.length > 0),
    canRedo: live('canRedo', () => lists.redo.length > 0),
    forgotten: live('forgotten', () => forgotten),
  }
}
