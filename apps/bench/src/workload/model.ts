import assert from 'node:assert/strict'
import type { Session } from '../contestants/contestant'
import { flight, flights, type Flight } from './flights'
import { seededRandom } from './random'
import { LATE, TOP, type Scenario, type Screen, type Shown } from './screen'

const NEWEST = 200

/** A plain array that makes up the seeded writes, and knows the results that they must give. */
export class Model {
  readonly rows: Flight[]
  private readonly size: number
  private lastId: number
  private readonly random = seededRandom()
  private picks = 0

  constructor(size: number) {
    this.rows = flights(size)
    this.size = this.lastId = size
  }

  /** Every other pick falls among the newest rows. */
  pickIndex(): number {
    const { length } = this.rows
    return length - 1 - this.random(this.picks++ % 2 ? length : Math.min(NEWEST, length))
  }

  /** Gives a row another real flight's delay, so that the share of late flights stays as it is. */
  nextEdit(): Shown {
    const row = this.rows[this.pickIndex()]
    const before = row.delay
    while (row.delay === before) row.delay = flight(1 + this.random(this.size)).delay
    return { id: row.id, delay: row.delay }
  }

  nextFlight(): Flight {
    return flight(++this.lastId)
  }

  /** Makes `count` edits here, and gives a function that makes them in the session. */
  edits(session: Session, count: number): () => void {
    const edits = Array.from({ length: count }, () => this.nextEdit())
    return () => {
      for (const { id, delay } of edits) session.edit(id, delay)
    }
  }

  checkBoardRows({ board }: Screen): void {
    const newest = this.rows
      .filter((f) => f.delay > LATE)
      .slice(-TOP)
      .reverse()
    assert.deepEqual(
      board.ids,
      newest.map((f) => f.id),
    )
    assert.deepEqual(
      board.delays,
      newest.map((f) => f.delay),
    )
  }

  check(screen: Screen, scenarios: readonly Scenario[]): void {
    if (scenarios.includes('board')) {
      assert.equal(screen.lateCount, this.rows.filter((f) => f.delay > LATE).length)
      this.checkBoardRows(screen)
    }
    if (scenarios.includes('worst')) {
      // Contestants may break ties as they like, so long as each row is real and shown once.
      const longest = Array.from(
        Int32Array.from(this.rows, (f) => f.delay)
          .sort()
          .slice(-TOP),
      ).reverse()
      const ids = new Set(screen.worst.ids)
      const delays = new Map(this.rows.filter((f) => ids.has(f.id)).map((f) => [f.id, f.delay]))
      assert.deepEqual(screen.worst.delays, longest)
      assert.deepEqual(
        screen.worst.ids.map((id) => delays.get(id)),
        longest,
      )
      assert.equal(ids.size, longest.length)
    }
    if (scenarios.includes('totals')) {
      const totals = new Map<string, number>()
      for (const f of this.rows) totals.set(f.origin, (totals.get(f.origin) ?? 0) + f.delay)
      assert.deepEqual(screen.totals, totals)
    }
  }

  /**
   * Checks the result, then moves a row into, within and out of every view, since random edits
   * seldom reach the worst. Nothing is awaited, so a subscriber that is told late fails.
   */
  probe(session: Session, screen: Screen, scenarios: readonly Scenario[]): void {
    this.check(screen, scenarios)
    const row = this.rows[this.rows.length - 1]
    for (const delay of [10_000, 10_001, 0]) {
      session.edit(row.id, (row.delay = delay))
      this.check(screen, scenarios)
    }
  }
}
