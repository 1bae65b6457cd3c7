import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import { fieldOf, isObject, sameData } from '../data/data'
import { pushTo } from '../data/push-to'
import { runRecipe } from '../drafts/drafts'
import { own } from '../data/own'
import { plain } from '../data/plain'
import type { Rows } from '../rows/rows'

/** An item that a write through a view is for. Ask `present()` before each use. */
export type Target = RowTarget | NestedTarget

export class RowTarget {
  constructor(
    readonly operation: string,
    readonly rows: Rows<unknown>,
    readonly slot: number,
  ) {}

  present(): boolean {
    return !!this.rows.slots.get(this.slot)
  }

  /** The row's draft, or the item itself if Immer cannot draft it. */
  get value(): unknown {
    return this.rows.drafts.draftOf(this.slot)
  }

  set value(item: unknown) {
    const { operation, rows, slot } = this
    rows.replace(operation, slot, rows.validator.parse(operation, item))
  }

  /** Runs a recipe on the row, and returns whether the row changed. */
  edit(recipe: (item: unknown) => unknown): boolean {
    return this.rows.drafts.edit(this.operation, this.slot, recipe)
  }
}

/** The targets in each drafted array. A removal must correct their indexes. */
const inHolder = new WeakMap<unknown[], NestedTarget[]>()

/** An item of an array inside a row. It has no slot, so it keeps track of its index. */
export class NestedTarget {
  readonly holder: unknown[]
  /** The item's index in `holder`, or -1 once the item is removed. */
  private index: number
  private item: unknown
  #holderSize: number

  constructor(
    private readonly row: RowTarget,
    path: readonly number[],
  ) {
    const holder = path.slice(0, -1).reduce(fieldOf, row.value)
    if (!Array.isArray(holder)) {
      throw new StoreError(
        'NOT_WRITABLE',
        `${row.operation}: flattenedMut() writes only into arrays, and ${describe(holder)} is none. Edit the outer item instead.`,
      )
    }
    this.holder = holder
    this.#holderSize = holder.length
    this.index = path.at(-1)!
    this.item = holder[this.index]
    pushTo(inHolder, holder, this)
  }

  present(): boolean {
    const { holder, index, item } = this
    if (index < 0 || !this.row.present()) return false
    if (Object.is(holder[index], item)) return true
    // The array was changed through its own draft. An object can be found again, but a primitive cannot.
    const found = isObject(item) ? holder.indexOf(item) : -1
    if (found < 0 && holder.length === this.#holderSize) this.item = holder[index]
    else if (isObject(item)) this.index = found
    else {
      throw new StoreError(
        'OUT_OF_RANGE',
        `${this.row.operation}: the array that held ${describe(item)} was spliced meanwhile. Remove through the flattened view, or after the loop.`,
      )
    }
    return this.index >= 0
  }

  get value(): unknown {
    return this.item
  }

  set value(item: unknown) {
    this.holder[this.index] = item
    this.item = this.holder[this.index]
  }

  edit(recipe: (item: unknown) => unknown): boolean {
    const { item } = this
    const { operation, rows } = this.row
    const before = plain(operation, item)
    rows.touch()
    const replacement = runRecipe(operation, recipe, item, before)
    if (replacement && this.present()) this.value = replacement.item
    return !sameData(before, plain(operation, this.item))
  }

  /** Removes targets that share a holder, and returns their items. */
  static remove(targets: readonly NestedTarget[]): unknown[] {
    const { holder, row } = targets[0]
    const { frozen } = row.rows.touch().host
    const leaving = new Set(targets.map(({ index }) => index))
    const removed = [...leaving].map((index) => own(row.operation, frozen, holder[index]))
    const others = inHolder.get(holder)!.filter((target) => target.present())
    let kept = 0
    const indexes = [...holder].map((item, index) => {
      if (leaving.has(index)) return -1
      holder[kept] = item
      return kept++
    })
    holder.length = kept
    for (const target of others) {
      target.index = indexes[target.index]
      target.#holderSize = kept
    }
    return removed
  }
}
