import { checkFunction } from '@segstore/iterable'
import { copyOf, diff, Edits, mapItems, type Entry, type Id, type Version } from '@segstore/seglist'
import { attempt } from '../stages/failure'
import { Itemwise } from '../stages/itemwise'
import { positionAt, type Position } from '../stages/position'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** A new value for each item, which is kept until that item changes. */
    mapped<U>(f: (item: T) => U): LiveView<U>
  }
}

export const step: Step<'mapped'> = {
  stage: ({ name, input }, f) => new Mapped(name, input, checkFunction(name, f)),
}

export class Mapped<T, U> extends Itemwise<T, U> {
  /** The items that last left a partial scan range, and the result that has their outputs. */
  private dropped: [items: Map<Id, Entry<T>>, result: Version<U>] | undefined

  constructor(
    step: string,
    input: Stage<T>,
    private readonly map: (item: T) => U,
  ) {
    super(step, input, map)
  }

  override positionOf(id: Id): Position<U> | undefined {
    return positionAt(this, this.input.positionOf(id)?.index ?? -1)
  }

  /** Maps an item. A `Failure` may take the place of the output. */
  protected outputOf(item: T): U {
    return attempt(this.map, item) as U
  }

  protected applyChanges(next: Version<T>): Version<U> {
    const { result } = this
    if (!this.lastInput.size) return mapItems(next, (item) => this.outputOf(item))
    const edits = new Edits<unknown>()
    const gone: Entry<T>[] = []
    const unmapped: number[] = []
    diff(this.lastInput, next, (before, after) => {
      if (after) {
        unmapped.push(edits.items.length)
        edits.put(after.label, after.id, after.item)
      } else {
        gone.push(copyOf(before!))
        edits.remove(before!.label)
      }
    })

    // An item keeps its mapped value if it only moved, or if it left the scan range and has returned.
    const partial = this.scanFront < Infinity
    if (gone.length && (unmapped.length || partial)) {
      this.dropped = [new Map(gone.map((it) => [it.id, it])), result]
    }
    const [dropped, holder = result] = this.dropped ?? []
    if (!partial) this.dropped = undefined
    const { ids, items } = edits
    for (const index of unmapped) {
      const old = dropped?.get(ids[index])
      items[index] =
        old && Object.is(old.item, items[index])
          ? holder.find(old.label)!.item
          : this.outputOf(items[index] as T)
    }
    return result.edit(edits as Edits<U>, next.order)
  }
}
