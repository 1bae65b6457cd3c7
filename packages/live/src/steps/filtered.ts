import { diff, DROPPED, Edits, sift, type Version } from '@segstore/seglist'
import { attempt, Failure } from './failure'
import { baseFor, Itemwise } from './itemwise'
import type { Stage } from './stage'

export class Filtered<T> extends Itemwise<T, T> {
  private readonly sieve: (item: T) => T | typeof DROPPED

  constructor(step: string, input: Stage<T>, keep: (item: T) => unknown) {
    super(step, input)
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
