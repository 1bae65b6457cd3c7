import type { RowsChange } from '../core/core'
import type { Rows } from '../rows/rows'
import type { Action } from './action'
import type { Layer } from './layer'
import type { Switch } from './switch'
import type { Track } from './track'
import type { Tracks } from './tracks'
import type { Translate } from './translation'

// A server's answer may take a write back, or give a row its real key. If that went on top of history
// like anyone else's write, it would shield those fields: after a → b, and a refused b → c, undo would
// leave b alone. So it is made to the layers themselves.

export interface Correction {
  /** Writes that count as never made. */
  readonly withdrawn: readonly Layer[]
  /** Undos and redos that count as never made, each to some of its layers. */
  readonly refused: readonly (readonly [Switch, readonly Layer[]])[]
  /** Parts whose whole history is forgotten. */
  readonly forgotten: readonly Rows<unknown>[]
  /** Rows whose whole history is forgotten. */
  readonly forgottenRows: readonly (readonly [Rows<unknown>, key: unknown])[]
  /** Replaces keys in any data. */
  readonly translate: Translate | undefined
}

/**
 * Corrects the tracks, after a commit with these changes. What the commit did beyond the correction goes
 * on top. It gives the tracks that it corrected, and the actions that have no write left.
 */
export function applyCorrection(
  { withdrawn, refused, forgotten, forgottenRows, translate }: Correction,
  byPart: ReadonlyMap<Rows<unknown>, Tracks>,
  changes: readonly RowsChange[],
  /** The slots that a refetch has seen to. */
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
  // Such a row may show the result of a later undo, which may be refused in turn. Put on top, that result would
  // shield the row from the very steps that are to be tried again.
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
  for (const track of tracks) track.concede()
  return { tracks, emptied: [...actions].filter((action) => !action.tracks.size) }
}
