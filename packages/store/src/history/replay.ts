import { isData } from '../data/data'
import { fieldsOf } from '../data/fields'
import { squash, withFields, type Change } from '../merge/change'
import { traceCopies } from '../merge/match'
import type { Action } from './action'
import type { Layer } from './layer'
import { changeOfRow, composeRowChanges, sameRow, withRowChange, type RowState } from './row-state'
import type { Track } from './track'

/** A pending write, to be replayed on top of a refetch. */
interface ReplayedWrite {
  readonly layer: Layer
  /** The write without the fields that later confirmed writes have overwritten. */
  readonly intended: Change
  /** `intended`, adapted to the row that it is applied to. */
  readonly change: Change
}

/**
 * The layers that take a track to another confirmed state, and keep its pending writes on top. A replay only
 * adds layers, so undo still finds each write at its original position.
 */
export class Replay {
  /** The track's state with those layers. */
  readonly state: RowState
  /**
   * The part of the refetch that the user has not seen. Undo leaves those fields alone, as with anyone else's write.
   */
  readonly #unseen: Change | undefined
  /**
   * The part of the refetch that repeats a pending write. It applies only if a save fails, so undo works
   * after a success.
   */
  readonly #echo: Change | undefined
  readonly #replayed: readonly ReplayedWrite[] = []

  /**
   * The confirmed row goes `from` one state `to` another. If the replayed row fails `isValid`, the fetched row wins.
   */
  constructor(
    private readonly track: Track,
    from: RowState,
    to: RowState,
    isValid: (item: unknown) => boolean,
  ) {
    const shown = (this.state = track.state)
    if (sameRow(from, to)) return
    // A row that a pending write added keeps its id when it arrives.
    if (!from && to && shown) to = { ...to, id: shown.id }
    const writes = pendingWritesOf(track)
    // Match the fetched array elements with those of the pending writes, newest write first. An element that
    // a pending write added must count once, even if it arrives with a later write's edit. An element that
    // stands where a pending write removed another must not be taken for the removed one.
    for (const [, { after }] of writes.toReversed())
      traceCopies((after as RowState)?.item, to?.item, from?.item)
    const fetched = changeOfRow(from, to)
    let unseen = shown ? changeOfRow(shown, withRowChange(shown, fetched)) : to && fetched
    let state = withRowChange(shown, unseen)
    const replayed = writes.map(([layer, intended]) => {
      const change = fitted(intended, state)
      if (layer.effect) state = withRowChange(state, change)
      return { layer, intended, change }
    })
    const fetchedWins = !!state && !isValid(state.item)
    if (fetchedWins) unseen = changeOfRow(shown, to)
    this.state = fetchedWins ? to : state

    this.#unseen = unseen
    const confirmed = withRowChange(track.confirmed, unseen)
    if (!sameRow(confirmed, to)) this.#echo = changeOfRow(confirmed, to)
    // A refetch of other fields needs no copies of the pending layers. Under a stream of pushes, copies would
    // pile up.
    const overlapsPending =
      this.#echo || replayed.some(({ intended }) => overlap(intended, fetched))
    if (overlapsPending && !fetchedWins) this.#replayed = replayed
  }

  /** Adds the layers. The refetch has an `action` if it is a step of history. */
  record(action: Action | undefined): void {
    const { track } = this
    if (this.#unseen) track.add(this.#unseen, action)
    if (this.#echo) track.add(this.#echo, action, track.pendingOutcome(false, undefined))
    for (const { layer, intended, change } of this.#replayed) track.replay(layer, intended, change)
  }
}

/** A track's pending writes, oldest first, each without what a later confirmed write has overwritten. */
function pendingWritesOf({ layers }: Track): [Layer, Change][] {
  const writes: [Layer, Change][] = []
  let later: Change | undefined
  for (const layer of layers.toReversed()) {
    const { confirmedEffect, action, change, toReplay = change } = layer
    if (confirmedEffect)
      later = later ? composeRowChanges(confirmedEffect, later, squash) : confirmedEffect
    if (later?.inside === 'whole') break
    if (action?.save !== 'pending' || !toReplay) continue
    const [before, after] = [toReplay.before, toReplay.after] as RowState[]
    writes.push([layer, changeOfRow(withRowChange(before, later), withRowChange(after, later))])
  }
  return writes.reverse()
}

function overlap({ inside }: Change, { inside: other }: Change): boolean {
  if (!(inside instanceof Map && other instanceof Map)) return true
  return [...inside].some(([key, change]) => other.has(key) && overlap(change, other.get(key)!))
}

/**
 * Adapts a pending insertion to a row that has arrived meanwhile. The insertion sets its own fields, and
 * leaves the row's place and the fields that the server added.
 */
function fitted(change: Change, row: RowState): Change {
  const added = change.inside === 'whole' && (change.after as RowState)
  if (!added || !row) return change
  const hasFields = (item: unknown): item is object =>
    isData(item) && !Array.isArray(item) && !(item instanceof Set)
  const item =
    hasFields(row.item) && hasFields(added.item)
      ? withFields(row.item, fieldsOf(added.item), (_, field) => field)
      : added.item
  return changeOfRow(row, { ...row, item })
}
