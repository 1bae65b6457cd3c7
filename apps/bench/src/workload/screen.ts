export const SCENARIOS = ['board', 'worst', 'totals'] as const
export type Scenario = (typeof SCENARIOS)[number]

/** A flight is late if its delay is more minutes than this. */
export const LATE = 15
/** The length of the board, and of the list of the worst. */
export const TOP = 50

export interface Shown {
  readonly id: number
  readonly delay: number
}

/** Reading a list is reading the `id` and `delay` of each of its rows. */
class List {
  readonly ids: number[] = []
  readonly delays: number[] = []

  show(rows: readonly Shown[]): void {
    this.ids.length = this.delays.length = rows.length
    for (let i = 0; i < rows.length; i++) {
      this.ids[i] = rows[i].id
      this.delays[i] = rows[i].delay
    }
  }
}

/** What the subscribers have read. The checks look here, and never into a contestant's store. */
export class Screen {
  readonly board = new List()
  readonly worst = new List()
  lateCount = 0
  totals = new Map<string, number>()
}
