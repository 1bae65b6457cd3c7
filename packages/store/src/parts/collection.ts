import { checkCount, checkOneItem } from '@segstore/iterable'
import {
  gather,
  SourceSignal,
  SourceStage,
  LiveList,
  LiveValue,
  outOfRange,
  runtime,
  type Editor,
  type KeyedRows,
} from '@segstore/live'
import { isIndex, Snapshot } from '@segstore/seglist'
import { checkRecipe } from '../drafts/drafts'
import type { Rows } from '../rows/rows'
import type { Collection } from '../types'

const WHOLE: readonly number[] = []

export class LiveCollection extends LiveList implements Collection<unknown> {
  /** One `count()` for all view callbacks, so that many extended rows share a single signal. */
  #sharedCount: LiveValue<number> | undefined

  constructor(
    protected readonly rows: Rows<unknown>,
    editor: Editor,
    keyed?: KeyedRows,
  ) {
    const locate = (id: number | string) => ({ rows, slot: +id, path: WHOLE })
    const route = { editor, rows, locate }
    super(new SourceStage(rows.name, () => rows.read(), rows.feed, route, keyed), true)
    this.signal.name = rows.name
    rows.release = () => this.signal.release()
    this.bind('push pushAll pop set insertAt splice clear drain intoRev')
  }

  // `count` and `at` answer without copying every open draft into the list.

  override count(): LiveValue<number> {
    const { rows } = this
    if (runtime.computing && this.#sharedCount) return this.#sharedCount
    const read = (): number => (rows.versions.past() ?? rows.slots).size
    const count = new LiveValue(new SourceSignal('count', read, rows.feed, this.stage))
    return runtime.computing ? (this.#sharedCount = count) : count
  }

  override at(index: number): LiveValue<unknown> {
    const { rows } = this
    const slow = (super.at(index) as LiveValue<unknown>).signal
    const read = (): unknown => {
      const { size } = rows.slots
      if (rows.versions.past() || index >= size || index < -size) return slow.read()
      return rows.item(rows.slots.slotAt(index < 0 ? size + index : index))
    }
    return new LiveValue(new SourceSignal('at', read, rows.feed, this.stage))
  }

  push(item: unknown): void {
    checkOneItem('push', arguments.length)
    this.rows.write('push', (operation) => this.#insert(operation, this.rows.slots.size, [item]))
  }

  pushAll(items: Iterable<unknown>): number {
    return this.rows.write('pushAll', (operation) => {
      const all = gather(operation, items)
      this.#insert(operation, this.rows.slots.size, all)
      return all.length
    })
  }

  pop(): unknown {
    return this.rows.write(
      'pop',
      (operation) => this.#cut(operation, this.rows.slots.size - 1, 1)[0],
    )
  }

  set(index: number, item: unknown): void {
    const { rows } = this
    rows.write('set', (operation) =>
      rows.replace(
        operation,
        this.#slotAt(operation, index),
        rows.validator.parse(operation, item),
      ),
    )
  }

  insertAt(index: number, item: unknown): void {
    this.rows.write('insertAt', (operation) => {
      this.#insert(operation, this.#checkIndex(operation, index, 1), [item])
    })
  }

  override updateAt(index: number, recipe: (item: unknown) => unknown): void {
    this.rows.write('updateAt', (operation) => {
      const slot = this.#slotAt(operation, index)
      this.rows.drafts.edit(operation, slot, checkRecipe(operation, recipe))
    })
  }

  override removeAt(index: number): unknown {
    return this.rows.write(
      'removeAt',
      (operation) => this.rows.remove([this.#slotAt(operation, index)])[0],
    )
  }

  splice(start: number, deleteCount: number, items: Iterable<unknown> = []): number {
    return this.rows.write('splice', (operation) => {
      const all = this.rows.validator.parseAll(operation, gather(operation, items))
      this.#checkIndex(operation, start, 1)
      const { length } = this.#cut(operation, start, checkCount(operation, deleteCount))
      this.#insertParsed(operation, start, all)
      return length + all.length
    })
  }

  override move(from: number, to: number): void {
    this.rows.write('move', (operation) => {
      this.rows.move(this.#checkIndex(operation, from), this.#checkIndex(operation, to))
    })
  }

  clear(): number {
    return this.rows.write('clear', (operation) => this.#cut(operation, 0, Infinity).length)
  }

  override removeAll(): number {
    return this.rows.write('removeAll', (operation) => this.#cut(operation, 0, Infinity).length)
  }

  drain(): IterableIterator<unknown> {
    return this.rows.write('drain', (operation) => this.#cut(operation, 0, Infinity).values())
  }

  intoRev(): IterableIterator<unknown> {
    return this.rows.write('intoRev', (operation) =>
      this.#cut(operation, 0, Infinity).reverse().values(),
    )
  }

  #insert(operation: string, index: number, items: readonly unknown[]): void {
    this.#insertParsed(operation, index, this.rows.validator.parseAll(operation, items))
  }

  #insertParsed(operation: string, index: number, items: readonly unknown[]): void {
    const { rows } = this
    const firstSlot = rows.slots.nextSlot
    rows.insert(operation, index, items)
    rows.intents.pushed(firstSlot, items.length)
  }

  #cut(operation: string, start: number, count: number): unknown[] {
    if (!start && count > this.rows.slots.size) this.rows.intents.cleared(operation)
    const range = new Snapshot(this.rows.slots.version.slice(start, start + count))
    return this.rows.remove(range.map((_, __, id) => id as number))
  }

  #checkIndex(operation: string, index: number, beyond = 0): number {
    const last = this.rows.slots.size - 1 + beyond
    return isIndex(index, last) ? index : outOfRange(operation, index, last)
  }

  #slotAt(operation: string, index: number): number {
    return this.rows.slots.slotAt(this.#checkIndex(operation, index))
  }
}
