import assert from 'node:assert/strict'
import { checkGreatest, countByOrigin } from '../workload/expected'
import type { Flight } from '../workload/flights'

/** The range holds the delays from its start up to, but not including, this many minutes more. */
export const WIDTH = 60

export const inRange =
  (from: number) =>
  (f: Flight): boolean =>
    f.delay >= from && f.delay < from + WIDTH

/** What a dashboard shows of the flights in a range of delays. */
export class Display {
  count = 0
  byOrigin = new Map<string, number>()
  longest: readonly Flight[] = []

  check(rows: readonly Flight[], from: number): void {
    const within = rows.filter(inRange(from))
    assert.equal(this.count, within.length)
    assert.deepEqual(this.byOrigin, countByOrigin(within))
    checkGreatest(this.longest, within, (f) => f.distance)
  }
}

/** Its range starts at 0. The display is up to date when a call returns. */
export interface Dashboard {
  moveTo(from: number): void
}

export interface WritableDashboard extends Dashboard {
  /** Puts each flight in the place of the one with its id. */
  replace(changed: Flight[]): void
}

/** How Segstore selects the range. */
export type Way = 'index' | 'switch' | 'live' | 'filtered'
