import type { Context } from '../measurement'
import { timeBatches } from '../timing'
import { flight, flights, type Flight } from '../workload/flights'
import { Model } from '../workload/model'
import { seededRandom } from '../workload/random'
import { Screen } from '../workload/screen'
import type { FlightList, FlightWindow, Windows } from './window'

export interface Edits {
  list: FlightList
  write: keyof FlightWindow
  /** Whether every edit gives a random row the longest delay so far. */
  entering?: boolean
}

/** Longer than any real delay, in minutes. */
const LONGEST = 10_000

function withDelay(id: number, delay: number): Flight {
  const row = flight(id)
  row.delay = delay
  return row
}

/** The time of one edit under a window of flights. The new row and the old one are made off the clock. */
export async function timeEdit(
  contestant: Windows,
  { list, write, entering }: Edits,
  context: Context,
): Promise<number> {
  const model = new Model(context.rows)
  const screen = new Screen()
  const stored = flights(context.rows)
  const window = contestant.openFlights(stored.slice(), list, screen)
  const apply: FlightWindow['upsert'] = window[write] ?? window.upsert
  const random = seededRandom()
  let longest = LONGEST

  function prepare(id: number, delay: number): [row: Flight, old: Flight] {
    const old = stored[id - 1]
    model.rows[id - 1].delay = delay
    return [(stored[id - 1] = withDelay(id, delay)), old]
  }
  function next(): [row: Flight, old: Flight] {
    if (entering) return prepare(1 + random(context.rows), ++longest)
    const { id, delay } = model.nextEdit()
    return prepare(id, delay)
  }
  const check = () =>
    list === 'board' ? model.checkBoardRows(screen) : model.check(screen, [list])

  const time = await timeBatches(context, (length) => {
    const edits = Array.from({ length }, next)
    return () => {
      for (const edit of edits) apply(edit[0], edit[1])
    }
  })
  check()
  // The newest row moves into, within and out of the window. Nothing is awaited, so a subscriber that is told late fails.
  for (const delay of [longest + 1, longest + 2, 0]) {
    apply(...prepare(context.rows, delay))
    check()
  }
  return time
}
