import { checkFunction } from '@segstore/iterable'
import { runtime } from '@segstore/live'
import { batch, BATCH_SIZE } from '../arrays/batch'
import type { Matches } from '../table/matches'
import type { Positions } from '../table/positions'
import { callFor } from '../user-call'
import type { Filter } from './filter'

type Test = (item: unknown) => unknown

export const checkTest = (operation: string, test: unknown): Test | undefined =>
  test == null ? undefined : checkFunction(operation, test as Test)

/** Passes a row that passes a test. It has no column, and keeps only its bit of the masks. */
export class TestFilter implements Filter<Test> {
  #test: Test | undefined

  constructor(
    readonly bit: number,
    private readonly operation: string,
  ) {}

  get isActive(): boolean {
    return !!this.#test
  }

  update(): void {}

  accepts(_: number, item: unknown, next: Test | undefined): boolean {
    // A test that is about to be replaced never sees the row. The pass for the next one sets its bit.
    if (next !== this.#test) return true
    runtime.work++
    return !!callFor(this.operation, next!, item)
  }

  choose(test: Test | undefined, positions: Positions, matches: Matches): void {
    const { bit, operation } = this
    const { alive } = positions
    const { masks } = matches
    let count = 0
    // `flip` counts these as work.
    let flipped = 0
    this.#test = test
    positions.forEachItem(0, positions.size, (item, position) => {
      if (!alive.has(position)) return
      if (!(masks[position] & bit) === (!test || !!callFor(operation, test, item))) return
      batch[count++] = position
      flipped++
      if (count < BATCH_SIZE) return
      matches.flip(bit, count)
      count = 0
    })
    matches.flip(bit, count)
    if (test) runtime.work += positions.source.size - flipped
  }
}
