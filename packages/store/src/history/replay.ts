import { isData } from '../data/data'
import { fieldsOf } from '../data/fields'
import { squash, withFields, type Change } from '../merge/change'
import { traceCopies } from '../merge/match'
import type { Action } from './action'
import type { Layer } from './layer'
import { changeOfRow, composeRowChanges, sameRow, withRowChange, type RowState } from './row-state'
import type { Track } from './track'

/** A pending write, to be made again above a refetch. */
interface Again {
  readonly layer: Layer
  /** What is left of it beneath the confirmed writes that came later. */
  readonly meant: Change
  /** The same, fitted to the row that it goes on. */
  readonly change: Change
}

/**
 * The layers that take a track to another confirmed state, and keep its pending writes on top. Layers are only
 * ever added, so that undo still finds each write where it was made.
 */
export class Replay {
  /** The track's state with those layers. */
  readonly state: RowState
  /** What is new to the user. Like anyone else's write, it keeps its fields through an undo. */
  readonly #news: Change | undefined
  /** The rest, which repeats a pending write. It counts only if a save fails, so that undo works after a success. */
  readonly #echo: Change | undefined
  readonly #again: readonly Again[] = []

  /** The confirmed row goes `from` one state `to` another. If the result is not `isValid`, the pending writes give way. */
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
    // An element that a pending write added to an array must count once, even if it arrives as a later one edited it,
    // and one that stands where a pending write removed another must not pass for that. The newest write knows best.
    for (const [, { after }] of writes.toReversed())
      traceCopies((after as RowState)?.item, to?.item, from?.item)
    const fetched = changeOfRow(from, to)
    let news = shown ? changeOfRow(shown, withRowChange(shown, fetched)) : to && fetched
    let state = withRowChange(shown, news)
    const again = writes.map(([layer, meant]) => {
      const change = fitted(meant, state)
      if (layer.effect) state = withRowChange(state, change)
      return { layer, meant, change }
    })
    const givesWay = !!state && !isValid(state.item)
    if (givesWay) news = changeOfRow(shown, to)
    this.state = givesWay ? to : state

    this.#news = news
    const confirmed = withRowChange(track.confirmed, news)
    if (!sameRow(confirmed, to)) this.#echo = changeOfRow(confirmed, to)
    // News of other fields needs no copies, which would pile up under a feed.
    const isInTheWay = this.#echo || again.some(({ meant }) => overlap(meant, fetched))
    if (isInTheWay && !givesWay) this.#again = again
  }

  /** Adds the layers. The refetch has an `action` if it is a step of history. */
  record(action: Action | undefined): void {
    const { track } = this
    if (this.#news) track.add(this.#news, action)
    if (this.#echo) track.add(this.#echo, action, track.pending(false, undefined))
    for (const { layer, meant, change } of this.#again) track.replay(layer, meant, change)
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

/** An insertion of a row that has arrived meanwhile sets its own fields, and leaves the place and those that the server added. */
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
