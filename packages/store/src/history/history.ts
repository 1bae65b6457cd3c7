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

/** One commit, or consecutive commits that share a group. */
interface UndoStep {
  readonly actions: Set<Action>
  /** Rises with each new step. */
  readonly order: number
  /**
   * The lists that have the step. A step is in both once a server has refused its undo or redo for only some rows.
   */
  readonly lists: Set<Direction>
}

/** The steps that a pending optimistic commit took out of the redo list. If the save fails, they go back. */
interface RedoStash {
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
  /**
   * Takes back the last step in one commit, and tells whether there was one.
   *
   * The commit is labelled `'undo'`, and that of a redo `'redo'`. Either ends the current `group`. If others
   * have overwritten the whole step, there is no commit, and the result is still `true`. If another row has
   * taken a rekeyed row's old key, the row keeps its new key.
   */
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
  const stashes: RedoStash[] = []
  const stashOf = new WeakMap<Action, RedoStash>()
  const stepOf = new Map<Action, UndoStep>()
  /** How many rows each action of `stepOf` has written, and the sum of those counts. */
  const rowsOf = new Map<Action, number>()
  let retainedRows = 0
  let forgotten = 0
  let order = 0
  /** The `order` of the last step that `clear` has forgotten. */
  let cleared = 0
  /** The group of the last step, while more commits may join that step, and the step's newest action on each part. */
  let group: { readonly name: string; readonly newest: Map<unknown, Action> } | undefined

  const countRows = (action: Action, rows = action.tracks.size): void => {
    retainedRows += rows - (rowsOf.get(action) ?? 0)
    if (rows) rowsOf.set(action, rows)
    else rowsOf.delete(action)
  }
  const retain = (action: Action, step: UndoStep): void => {
    stepOf.set(action, step)
    countRows(action)
  }
  const release = (actions: readonly Action[]): void => {
    for (const action of actions) countRows(action, 0)
    ledger.release(actions.filter((action) => stepOf.delete(action)))
    feed.changed()
  }
  /** Called when steps have left a list. Releases the steps that are not in the other list. */
  const forget = (steps: UndoStep[], list: Direction): void => {
    for (const step of steps) step.lists.delete(list)
    release(steps.flatMap(({ actions, lists }) => (lists.size ? [] : [...actions])))
  }
  const forgetStashes = (count = stashes.length): void =>
    forget(
      stashes.splice(0, count).flatMap(({ steps }) => steps),
      'redo',
    )
  const keepLimits = (): void => {
    while (lists.undo.length > limit || (retainedRows > maxRows && lists.undo.length > 1)) {
      forgotten++
      forget([lists.undo.shift()!], 'undo')
    }
    feed.changed()
  }

  const unlist = (step: UndoStep, list: Direction): void => {
    if (step.lists.delete(list) && !remove(lists[list], step))
      stashes.some(({ steps }) => remove(steps, step))
  }

  const removeFailed = (failed: readonly Action[]): void => {
    const last = lists.undo.at(-1)
    for (const action of failed) {
      const step = stepOf.get(action)
      if (!step?.actions.delete(action) || step.actions.size) continue
      if (step === last) group = undefined
      for (const list of step.lists) unlist(step, list)
    }
    release(failed)
  }

  /** Puts a step back in its place in a list, because a server has refused its undo or redo for some or all rows. */
  const putBack = (step: UndoStep, list: Direction, switched: Switch): void => {
    if (step.order <= cleared) return
    // If a write came after the undo, history has released the step, and must retain its actions again.
    for (const action of step.lists.size ? [] : step.actions) {
      if (!action.refCount || !action.tracks.size) step.actions.delete(action)
      else {
        action.refCount++
        retain(action, step)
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
      stashes.push({ steps: lists.redo.splice(0) })
      if (actions[0].save) stashOf.set(actions[0], stashes.at(-1)!)
      else forgetStashes()
      const step = open ?? { actions: new Set(), order: ++order, lists: new Set(['undo']) }
      for (const action of actions) {
        const earlier = group?.newest.get(action.rows)
        if (earlier && step.actions.has(earlier) && earlier.absorb(action)) {
          countRows(earlier)
          continue
        }
        step.actions.add(action)
        retain(action, step)
        group?.newest.set(action.rows, action)
      }
      if (!open) lists.undo.push(step)
      keepLimits()
    },
    saved(actions, failed) {
      const stash = actions.map((action) => stashOf.get(action)).find(Boolean)
      const at = stash ? stashes.indexOf(stash) : -1
      if (!failed) return forgetStashes(at + 1)
      removeFailed(actions)
      if (at < 0) return
      const [{ steps }] = stashes.splice(at, 1)
      if (stashes[at]) stashes[at].steps = steps.concat(stashes[at].steps)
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
        // A step that the schema now refuses is dropped. Otherwise it would block all the steps behind it.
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
      forgetStashes()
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
