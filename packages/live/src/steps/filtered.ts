import { diff, Edits, type Version } from '@segstore/seglist'
import { attempt, Failure } from './failure'
import { baseFor, Itemwise } from './itemwise'
import type { Stage } from './stage'

export class Filtered<T> extends Itemwise<T, T> {
  constructor(
    step: string,
    input: Stage<T>,
    private readonly keep: (item: T) => unknown,
  ) {
    super(step, input)
  }

  protected follow(next: Version<T>): Version<T> {
    const { result, keep } = this
    const edits = new Edits<T>()
    diff(baseFor(this.seen, next), next, (before, after) => {
      const verdict = after && attempt(keep, after.item)
      if (verdict) {
        edits.put(after.label, after.id, verdict instanceof Failure ? (verdict as T) : after.item)
      } else if (before && (!after || result.find(before.label))) edits.remove(before.label)
    })
    return result.edit(edits, next.order)
  }
}
