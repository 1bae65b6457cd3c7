import { Edits, type Version } from '@segstore/seglist'
import { Buckets } from './buckets'
import { reach } from './failure'
import { Itemwise } from './itemwise'
import type { Stage } from './stage'

export class Distinct<T> extends Itemwise<T, T> {
  private readonly buckets: Buckets<T>

  constructor(input: Stage<T>, keyOf: (item: T) => unknown) {
    super('distinctBy', input)
    this.buckets = new Buckets(keyOf)
  }

  protected override compute(front: number, back: number): Version<T> {
    // Whether a late item is the first of its key depends on all before it.
    return back ? reach(super.compute(Infinity, Infinity)) : super.compute(front, 0)
  }

  protected follow(next: Version<T>): Version<T> {
    const { buckets, seen } = this
    const edits = new Edits<T>()
    for (const [key, old] of buckets.follow(seen, next)) {
      const list = buckets.get(key)
      const before = old.size && seen.order === next.order ? old.at(0) : undefined
      const after = list.size ? list.at(0) : undefined
      if (before && before.label !== after?.label) edits.remove(before.label)
      else if (before?.id === after?.id && Object.is(before?.item, after?.item)) continue
      if (after) edits.put(after.label, after.id, after.item)
    }
    return this.result.edit(edits.sort(next.order), next.order)
  }
}
