import type { RowsChange } from '../core/core'
import type { Rows } from '../rows/rows'
import type { Action } from './action'
import type { Layer } from './layer'
import type { Switch } from './switch'
import type { Track } from './track'
import type { Tracks } from './tracks'
import type { Translate } from './translation'

// A server's answer may refuse a write, or give a row its real key. If the answer were recorded on top of
// history, as other people's writes are, undo could no longer change those fields. Example: after a → b and a
// refused b → c, undo would leave b in place. So a correction changes the existing layers instead.

export interface Correction {
  /** Writes that count as never made. */
  readonly withdrawn: readonly Layer[]
  /** Refused undos and redos, each with the layers that it must switch back. */
  readonly refused: readonly (readonly [Switch, readonly Layer[]])[]
  /** Parts whose whole history is forgotten. */
  readonly forgotten: readonly Rows<unknown>[]
  /** Rows whose whole history is forgotten. */
  readonly forgottenRows: readonly (readonly [Rows<unknown>, key: unknown])[]
  /** Replaces keys in any data. */
  readonly translate: Translate | undefined
}

/**
 * Corrects the tracks after a commit with these changes. Whatever else the commit changed is recorded on top,
 * as someone else's write. Returns the corrected tracks, and the actions that have no write left.
 */
export function applyCorrection(
  { withdrawn, refused, forgotten, forgottenRows, translate }: Correction,
  byPart: ReadonlyMap<Rows<unknown>, Tracks>,
  changes: readonly RowsChange[],
  /** The slots that a refetch has already recorded. */
  refetched: ReadonlyMap<Rows<unknown>, ReadonlySet<unknown>>,
): { tracks: Set<Track>; emptied: Action[] } {
  if (translate) for (const ofPart of byPart.values()) ofPart.translate(translate)
  const layers = [
    ...forgotten.flatMap((rows) => byPart.get(rows)!.all()),
    ...forgottenRows.flatMap(([rows, key]) => byPart.get(rows)!.ofKey(key) ?? []),
  ]
    .flatMap((track) => track.layers)
    .concat(withdrawn)
  const actions = new Set(layers.flatMap(({ action }) => action ?? []))
  for (const layer of layers) layer.withdraw()
  for (const [it, ofSwitch] of refused) if (it.refuse(ofSwitch)) it.onRefused?.(it)
  const tracks = new Set(layers.map(({ track }) => track))
  // A row that was switched back may show the result of a later undo, which may be refused too. If that
  // result were recorded on top, the steps that the user is to try again could no longer change the row.
  const switchedBack = new Set(refused.flatMap(([, it]) => it.map(({ track }) => track)))

  for (const change of changes) {
    const ofPart = byPart.get(change.part)!
    if (ofPart.isEmpty) continue
    for (const [track, [before, after]] of ofPart.writesOf(
      change,
      false,
      refetched.get(change.part),
    )) {
      ofPart.place(track, after)
      if (!tracks.has(track) && !switchedBack.has(track))
        track.addFromElsewhere(ofPart.translation.row(before), after)
    }
  }
  for (const track of tracks) track.acceptPresent()
  return { tracks, emptied: [...actions].filter((action) => !action.tracks.size) }
}
