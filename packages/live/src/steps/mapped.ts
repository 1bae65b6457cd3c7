import { diff, Edits, type Entry, type Version } from '@segstore/seglist'
import { attempt } from './failure'
import { Itemwise } from './itemwise'
import type { Stage } from './stage'

export class Mapped<T, U> extends Itemwise<T, U> {
  constructor(
    step: string,
    input: Stage<T>,
    private readonly map: (item: T) => U,
  ) {
    super(step, input)
  }

  protected follow(next: Version<T>): Version<U> {
    const { result, map } = this
    const edits = new Edits<unknown>()
    const gone: Entry<T>[] = []
    const unmapped: number[] = []
    diff(this.seen, next, (before, after) => {
      if (after) {
        unmapped.push(edits.items.length)
        edits.put(after.label, after.id, after.item)
      } else {
        gone.push(before!.entry())
        edits.remove(before!.label)
      }
    })

    // An item that only moved keeps its mapped value.
    const moved =
      unmapped.length && gone.length ? new Map(gone.map((it) => [it.id, it])) : undefined
    const { ids, items } = edits
    for (const index of unmapped) {
      const old = moved?.get(ids[index])
      items[index] =
        old && Object.is(old.item, items[index])
          ? result.find(old.label)!.item
          : attempt(map, items[index] as T)
    }
    return result.edit(edits as Edits<U>, next.order)
  }
}
