import { checkFunction, keyWarning } from '@segstore/iterable'
import { Edits, type Version } from '@segstore/seglist'
import { Buckets } from '../stages/buckets'
import { throwIfFailed } from '../stages/failure'
import { baseFor, Itemwise } from '../stages/itemwise'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /**
     * The first item of each key.
     *
     * When another item becomes the first of its key, one item is removed and the other inserted.
     */
    distinctBy(key: (item: T) => unknown): LiveView<T>
  }
}

export const step: Step<'distinctBy'> = {
  stage: ({ name, input }, key) =>
    new Distinct(name, input, checkFunction(name, key), keyWarning(name)),
}

class Distinct<T> extends Itemwise<T, T> {
  private readonly buckets: Buckets<T>

  constructor(
    step: string,
    input: Stage<T>,
    keyOf: (item: T) => unknown,
    warn: (key: unknown) => void,
  ) {
    super(step, input, keyOf, warn)
    this.buckets = new Buckets(keyOf, warn)
  }

  protected override compute(front: number, back: number): Version<T> {
    // Whether a late item is the first of its key depends on all before it.
    return back ? throwIfFailed(super.compute(Infinity, Infinity)) : super.compute(front, 0)
  }

  protected applyChanges(next: Version<T>): Version<T> {
    const { buckets, lastInput } = this
    const edits = new Edits<T>()
    buckets.share(this.input, this.scanFront === Infinity)
    for (const [key, old] of buckets.applyChanges(baseFor(lastInput, next), next)) {
      const first = buckets.get(key)
      if (old.size && old.label !== first.label) edits.remove(old.label)
      if (first.size) edits.put(first.label, first.id, first.item)
    }
    return this.result.edit(edits.sort(next.order), next.order)
  }
}
