import { diff, Snapshot } from '@segstore/seglist'
import {
  commitOf,
  type AddonCommit,
  type StoreLink,
  type Json,
  type PartChange,
} from '@segstore/store'
import type { Moment } from '../travel'
import { truncate } from './truncate'

/** The field of each state that has the store's version. The monitor sends the state back with a jump. */
const VERSION_FIELD = '@version'

/** Patches are built for this many changed rows of a part, and the rest are only counted. */
const MAX_ROWS = 50

/** The most bytes that an action takes besides its patches, and that a state takes besides its parts. */
const ACTION_FRAME = 320
const STATE_FRAME = 32
const MAX_NAME = 100

/** A preview of a moment, in at most `room` bytes. */
export function stateOf(link: StoreLink, moment: Moment, version: number, room: number): Json {
  const parts = [...moment].map(([name, list]): [string, unknown] => [
    name,
    link.parts.get(name)!.single ? list.at(0).item : new Snapshot(list),
  ])
  return {
    ...(truncate(Object.fromEntries(parts), room - STATE_FRAME) as object),
    [VERSION_FIELD]: version,
  }
}

/** The version in a state that `stateOf` made. */
export function versionIn(text: string | undefined): number | undefined {
  try {
    return (JSON.parse(text!) as Record<string, number | undefined>)[VERSION_FIELD]
  } catch {
    // Expected: the message has no state, or a state that is not a JSON object.
    return undefined
  }
}

/** A part's change up to its `MAX_ROWS`-th row, and the number of changes after that. */
function firstRowsOf(change: PartChange): [PartChange, number] {
  const { part, before, after } = change
  let count = 0
  let end: unknown
  diff(before, after, (old, entry) => {
    if (count++ === MAX_ROWS) end = (old ?? entry)!.label
  })
  if (count <= MAX_ROWS) return [change, 0]
  const [from, to] = [before, after].map((list) => list.slice(0, list.rank(end)))
  return [{ part, before: from, after: to }, count - MAX_ROWS]
}

/** A commit as an action, in at most `room` bytes. */
export function actionOf(record: AddonCommit, room: number): Json {
  const cuts = record.changes.map(firstRowsOf)
  const changes = cuts.map(([change]) => change)
  const { label, origin, patches } = commitOf({ ...record, changes })
  const moreRows = cuts.reduce((sum, [, more]) => sum + more, 0)
  return {
    type: truncate(
      String(label || record.changes.map(({ part }) => part.name).join(', ')),
      MAX_NAME,
    ),
    origin: truncate(origin, MAX_NAME),
    patches: truncate(patches, room - ACTION_FRAME),
    ...(moreRows > 0 && { moreRows }),
  }
}
