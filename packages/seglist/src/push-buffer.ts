import { appendSegment, MAX_ITEMS, segment, SEGMENT_CAP, toRoot } from './node'
import { Slots } from './slots'

/** A list whose pushed items wait in an array, and enter the tree a whole segment at a time. */
export class PushBuffer<T> {
  /** The items before those that wait. */
  private readonly head = new Slots<T>()
  #waiting: T[] = []

  get size(): number {
    return this.head.size + this.#waiting.length
  }

  /** All items, with none left waiting. */
  get slots(): Slots<T> {
    if (this.#waiting.length) this.head.insert(this.head.size, this.#waiting.splice(0))
    return this.head
  }

  itemAt(index: number): T {
    const { size } = this.head
    return index < size ? this.head.itemAt(index) : this.#waiting[index - size]
  }

  push(item: T): void {
    const count = this.#waiting.push(item)
    // The first segment is full sooner than the others.
    if (count >= SEGMENT_CAP && (count === MAX_ITEMS || !this.head.size)) this.#append()
  }

  // This is not inlined in `push`, where the closure would cost an allocation for every item.
  #append(): void {
    const items = this.#waiting.slice()
    this.#waiting = []
    this.head.grow(items.length, (root, first) =>
      toRoot(appendSegment(root, segment(items, first, first))),
    )
  }

  pop(): T | undefined {
    const { head } = this
    return this.#waiting.length || !head.size
      ? this.#waiting.pop()
      : head.splice(head.size - 1, 1)[0]
  }
}
