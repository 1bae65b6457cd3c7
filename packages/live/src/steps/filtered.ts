import { checkFunction } from '@segstore/iterable'
import { diff, DROPPED, Edits, sift, type Version } from '@segstore/seglist'
import { attempt, Failure } from '../stages/failure'
import { baseFor, Itemwise } from '../stages/itemwise'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items that pass a test. */
    filtered<S extends T>(test: (item: T) => item is S): LiveView<S>
    filtered(test: Test<T>): LiveView<T>
  }
  interface LiveTwins<T> {
    /** The writable `filtered`. */
    filteredMut<S extends Immutable<T>>(
      test: (item: Immutable<T>) => item is S,
    ): LiveViewMut<Narrowed<T, S>>
    filteredMut(test: Test<Immutable<T>>): LiveViewMut<T>
  }
}

export const step: Step<'filtered'> = {
  twin: true,
  stage: ({ name, input }, test) => new Filtered(name, input, checkFunction(name, test)),
}

export class Filtered<T> extends Itemwise<T, T> {
  private readonly sieve: (item: T) => T | typeof DROPPED

  constructor(step: string, input: Stage<T>, keep: (item: T) => unknown) {
    super(step, input, keep)
    this.sieve = (item) => {
      const verdict = attempt(keep, item)
      if (!verdict) return DROPPED
      return verdict !== true && verdict instanceof Failure ? (verdict as T) : item
    }
  }

  protected follow(next: Version<T>): Version<T> {
    const { seen, sieve } = this
    if (!baseFor(seen, next).size) return sift(next, sieve)
    const edits = new Edits<T>()
    diff(seen, next, (before, after) => {
      const item = after ? sieve(after.item) : DROPPED
      if (item !== DROPPED) edits.put(after!.label, after!.id, item)
      else if (before) edits.remove(before.label)
    })
    return this.result.edit(edits)
  }
}
