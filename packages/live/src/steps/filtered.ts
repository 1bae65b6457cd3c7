import { checkFunction } from '@segstore/iterable'
import {
  boundsAfterCut,
  diff,
  Edits,
  EMPTY,
  filterItems,
  type Id,
  type Version,
} from '@segstore/seglist'
import { saveForRollback } from '../graph/journal'
import { runtime } from '../graph/runtime'
import type { Signal } from '../graph/signal'
import { attempt, Failure, passingFailures, throwIfFailed } from '../stages/failure'
import { Itemwise, shouldRebuild } from '../stages/itemwise'
import { indexOfEntry, positionAt, type Position } from '../stages/position'
import type { Stage } from '../stages/stage'
import { argument, type Step } from '../step'
import type { Immutable, Test } from '../types'

/** The members of `T` that a type guard over their read-only forms lets through. */
type Narrowed<T, S> = T extends unknown
  ? Immutable<T> extends S
    ? T
    : S extends T
      ? S
      : never
  : never

declare module '../types' {
  interface LiveSteps<T> {
    /** The items that pass a test. If that is live, a new one passes over the input once. */
    filtered<S extends T>(test: MaybeLive<(item: T) => item is S>): LiveView<S>
    filtered(test: MaybeLive<Test<T>>): LiveView<T>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `filtered`. */
    filteredMut<S extends Immutable<T> & Row>(
      // Only a view that is not extended can be chained with the collection's own rows.
      this: { chainedMut: (other: LiveViewMut<T>) => unknown },
      // The first overload types the parameter of a live test, even where a later one is chosen.
      test: MaybeLive<(item: Immutable<T> & Row) => item is S>,
    ): LiveViewMut<Narrowed<T, S>, unknown, Input>
    filteredMut<S extends RowOf<T, Row>>(
      test: MaybeLive<(item: RowOf<T, Row>) => item is S>,
    ): LiveViewMut<T, S, Input>
    filteredMut(test: MaybeLive<Test<RowOf<T, Row>>>): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'filtered'> = {
  twin: true,
  stage: ({ name, input }, test) => new Filtered(name, input, argument(name, test, checkFunction)),
}

/**
 * When at least this many items leave the ends of the input, the result is cut by label, without
 * visiting them.
 */
const LONG_RUN = 64

export class Filtered<T> extends Itemwise<T, T> {
  private test: Test<T> | undefined

  constructor(
    step: string,
    input: Stage<T>,
    private readonly tests: Signal<Test<T>>,
  ) {
    super(step, input, tests)
  }

  override reuseResultsOf(previous: Signal<unknown>): void {
    if (this.test || !(previous instanceof Filtered) || previous.input !== this.input) return
    saveForRollback(this)
    ;({ lastInput: this.lastInput, result: this.result } = previous as Filtered<T>)
  }

  override positionOf(id: Id): Position<T> | undefined {
    const found = this.input.positionOf(id)
    if (!found) return undefined
    // If the row is in the scan range, `result` has every match up to the row.
    if (this.front && found.index < this.scanFront) {
      this.window(this.front, this.back)
      const { label } = this.lastInput.at(found.index)
      throwIfFailed(this.result.slice(0, this.result.rank(label, true)))
      return positionAt(this, indexOfEntry(this.result, label, id))
    }
    const test = this.tests.read()
    if (!test(found.item())) return undefined
    const before = found.itemsBefore().filter((item) => test(item))
    return { index: before.length, item: () => found.item(), itemsBefore: () => before }
  }

  protected override updateResult(): boolean {
    const test = this.tests.read()
    if (test !== this.test) this.resultIsStale = true
    this.test = test
    return super.updateResult()
  }

  protected applyChanges(next: Version<T>): Version<T> {
    const { resultIsStale } = this
    const test = this.test!
    let { lastInput, result } = this
    const bounds = boundsAfterCut(lastInput, next, LONG_RUN)
    if (bounds) [lastInput, result] = [lastInput.between(...bounds), result.between(...bounds)]
    if (shouldRebuild(lastInput, next)) result = EMPTY
    else {
      const edits = new Edits<T>()
      diff(lastInput, next, (before, after) => {
        // Under a new test, only removals are applied here. `filterItems` below tests every item.
        const verdict = after && !resultIsStale && attempt(test, after.item)
        // A `Failure` is truthy, and takes the item's place.
        if (verdict)
          edits.put(after.label, after.id, verdict instanceof Failure ? (verdict as T) : after.item)
        else if (before) edits.remove(before.label)
      })
      result = result.edit(edits)
      if (!resultIsStale) return result
    }
    runtime.work += next.size
    return filterItems(next, passingFailures(test), (error) => new Failure(error) as T, result)
  }
}
