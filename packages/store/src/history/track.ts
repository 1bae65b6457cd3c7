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
export function changeOfRow(before: RowState, after: RowState): Change {
  if (!before || !after) return replacement(after)
  const inside = new Map<unknown, Change>()
  if (before.id !== after.id) inside.set('id', replacement(after.id))
  if (before.label !== after.label) inside.set('label', replacement(after.label))
  const edit = changeOf(before.item, after.item)
  if (edit) inside.set('item', edit)
  return { before, after, inside }
}

const isFailed = ({ save }: Action): boolean => save === 'failed'
const isActive = ({ action, backs }: Layer): boolean =>
  action?.active !== false && backs?.some(isFailed) !== false
const isFinal = (layer?: Layer): layer is Layer => !!layer && !layer.action && !layer.backs

/** An edit of a row that is not there does nothing. */
function extend(first: Change, later: Change): void {
  if (first.after || later.inside === 'whole') append(first, later)
}

function translateChange(change: Change | undefined, translate: (value: unknown) => unknown): void {
  if (!change) return
  change.before = translate(change.before)
  change.after = translate(change.after)
  if (!(change.inside instanceof Map)) return
  for (const inner of change.inside.values()) translateChange(inner, translate)
  change.inside = new Map([...change.inside].map(([key, inner]) => [translate(key), inner]))
}

/**
 * A row with writes that may yet be taken back. The row is `base` with its active layers on top, so
 * switching any layer off or on, in any order, changes just the fields that no later one has written.
 */
export class Track {
  #layers: Layer[] = []
  /** The row's last key if it has one, and else its slot. `Tracks` keeps this and `slot` up to date. */
  identity: unknown
  /** The row's slot, while it is in its list. */
  slot: number | undefined
  /** Whether an action has changed its key. */
  rekeyed = false
  /** Whether the store falls short of `state`, as another row has the key that this one needs. */
  blocked = false

  constructor(
    readonly rows: Rows<unknown>,
    private base: RowState,
  ) {}

  /** Whether nothing is left that could change the row. */
  get isEmpty(): boolean {
    return !this.#layers.length && !this.blocked
  }

  get state(): RowState {
    let state = this.base
    let edits: Change[] = []
    for (const layer of this.#layers) {
      if (!isActive(layer)) continue
      const { change } = layer
      if (change.inside === 'whole') [state, edits] = [change.after as RowState, []]
      else if (state) edits.push(change)
    }
    return withChanges(state, edits) as RowState
  }

  /** The row as the store holds it, which is equal to `state` unless it is `blocked`. */
  get present(): RowState {
    return this.slot === undefined ? undefined : this.rows.slots.get(this.slot)
  }

  /** Gives up what is blocked: it counts from now on as overwritten by someone else. */
  concede(): void {
    const { state, present } = this
    if (state || present) this.add(changeOfRow(state, present))
    this.blocked = false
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

  /**
   * Keeps the layers of the row in its slot, and gives a track of the rest: the rows that had its key
   * before it, or would after a redo. A rekey must not take those along.
   */
  splitOff(): Track {
    const others = new Track(this.rows, undefined)
    others.identity = this.identity
    others.rekeyed = this.rekeyed
    const trackOf = (slot: unknown): Track => (slot === this.slot ? this : others)
    // The slot that the layers so far lead to: all of them, and the active ones.
    let slot = this.base?.id
    let shown = slot
    if (slot !== this.slot) [others.base, this.base] = [this.base, undefined]
    for (const layer of this.#layers.splice(0)) {
      const { action, change, backs } = layer
      const after = change.after as RowState
      if (change.inside instanceof Map && !change.inside.has('id')) {
        // An edit of a row whose insertion failed has gone on to the row that came back in its place.
        const own = after!.id === this.slot || (isActive(layer) ? shown : slot) === this.slot
        ;(own ? this : others).add(change, action, backs)
        continue
      }
      const owner = trackOf(after?.id ?? slot)
      const crosses = slot !== undefined && trackOf(slot) !== owner
      if (crosses) trackOf(slot).add(replacement(undefined), action, backs)
      owner.add(crosses ? replacement(after) : change, action, backs)
      slot = after?.id
      if (isActive(layer)) shown = slot
    }
    if (others.state) others.concede()
    return others
  }

  /** Removes the layers of some actions, as if they had never written this row, and gives those that had. */
  withdraw(isMeant: (action: Action) => boolean): Action[] {
    const actions = this.#layers.flatMap(({ action }) => (action && isMeant(action) ? action : []))
    this.#layers = this.#layers.filter(({ action }) => !action || !isMeant(action))
    for (const action of actions) action.tracks.delete(this)
    return actions
  }

  /** Passes all its data through a function that replaces keys. */
  translate(translate: (value: unknown) => unknown): void {
    const row = (state: unknown): RowState =>
      state
        ? { ...(state as Entry<unknown>), item: translate((state as RowState)!.item) }
        : undefined
    this.base = row(this.base)
    for (const { change } of this.#layers) {
      change.before = row(change.before)
      change.after = row(change.after)
      if (change.inside instanceof Map) translateChange(change.inside.get('item'), translate)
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
