import type { Entry } from '@segstore/seglist'
import { append, changeOf, replacement, withChanges, type Change } from '../merge/change'
import type { Rows } from '../rows/rows'

/** A row's slot, place and item, or `undefined` while it is not in its list. */
export type RowState = Entry<unknown> | undefined

/** What one commit did to one part. It can be switched off and on for as long as someone holds it. */
export class Action {
  active = true
  holders = 0
  /** How its save is going, if it is optimistic. */
  save: 'pending' | 'done' | 'failed' | undefined
  readonly tracks = new Set<Track>()

  constructor(readonly rows: Rows<unknown>) {}
}

interface Layer {
  /** The action that it belongs to, or none once it is for good. */
  action: Action | undefined
  readonly change: Change
  /**
   * Set on a write of what was there already, thanks to these pending actions. It counts only once
   * one of them has failed: if they succeed, undo must still be able to take them back.
   */
  backs?: readonly Action[]
}

/** The change from one state of a row to another. The slot and the place are fields like the item's. */
export function rowChange(before: RowState, after: RowState): Change {
  if (!before || !after) return replacement(after)
  const inside = new Map<unknown, Change>()
  if (before.id !== after.id) inside.set('id', replacement(after.id))
  if (before.label !== after.label) inside.set('label', replacement(after.label))
  const edit = changeOf(before.item, after.item)
  if (edit) inside.set('item', edit)
  return { before, after, inside }
}

const isFailed = ({ save }: Action): boolean => save === 'failed'
const isFinal = (layer?: Layer): layer is Layer => !!layer && !layer.action && !layer.backs

/** An edit of a row that is not there does nothing. */
function extend(first: Change, later: Change): void {
  if (first.after || later.inside === 'whole') append(first, later)
}

/**
 * A row with writes that may yet be taken back. The row is `base` with its active layers on top, so
 * switching any layer off or on, in any order, changes just the fields that no later one has written.
 */
export class Track {
  #layers: Layer[] = []

  constructor(
    readonly rows: Rows<unknown>,
    /** The row's key if it has one, and else its slot. */
    readonly identity: unknown,
    private base: RowState,
  ) {}

  get isEmpty(): boolean {
    return !this.#layers.length
  }

  get state(): RowState {
    let state = this.base
    let edits: Change[] = []
    for (const { action, change, backs } of this.#layers) {
      if (action?.active === false || backs?.some(isFailed) === false) continue
      if (change.inside === 'whole') [state, edits] = [change.after as RowState, []]
      else if (state) edits.push(change)
    }
    return withChanges(state, edits) as RowState
  }

  /** The row as the store holds it, which is equal to `state`. */
  get present(): RowState {
    const { keys, slots } = this.rows
    const slot = keys ? keys.slotOf(this.identity) : (this.identity as number)
    return slot === undefined ? undefined : slots.get(slot)
  }

  /** The actions whose saves are pending: all of them, or those that added or removed the row. */
  pending(wholeOnly = false): Action[] {
    return this.#layers.flatMap(({ action, change }) =>
      action?.save === 'pending' && action.active && (!wholeOnly || change.inside === 'whole')
        ? action
        : [],
    )
  }

  /** Puts a write on top. Without an action it is for good, and such writes in a row are one layer. */
  add(change: Change, action?: Action, backs?: readonly Action[]): void {
    const layer = { action, change, backs }
    const last = this.#layers.at(-1)
    action?.tracks.add(this)
    if (!isFinal(layer) || (last && !isFinal(last))) this.#layers.push(layer)
    else if (last) extend(last.change, change)
    else if (change.inside === 'whole') this.base = change.after as RowState
    else this.base &&= withChanges(this.base, [change]) as RowState
  }

  /** Ends the layers of actions that nobody holds: for good if active, and else as if they had never been. */
  tidy(): void {
    const layers = this.#layers
    this.#layers = []
    for (const { action, change, backs } of layers) {
      const waiting = backs?.some(isFailed) ? undefined : backs
      if (waiting?.every(({ save }) => save === 'done')) continue
      if (action?.holders) this.add(change, action, waiting)
      else if (action?.active !== false) this.add(change, undefined, waiting)
    }
  }

  /** Whether the top layer can go to an earlier action: no other may lie between them. */
  canJoin(earlier: Action): boolean {
    const [below, top] = [this.#layers.at(-2), this.#layers.at(-1)!]
    return !top.backs && (!earlier.tracks.has(this) || (below?.action === earlier && !below.backs))
  }

  join(earlier: Action): void {
    const { change } = this.#layers.pop()!
    if (earlier.tracks.has(this)) extend(this.#layers.at(-1)!.change, change)
    else this.add(change, earlier)
  }
}
