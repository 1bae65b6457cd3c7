import { appendSegment, MAX_ITEMS, segment, SEGMENT_CAP, toRoot } from './node'
import { Slots } from './slots'

/** A list whose pushed items wait in an array, and enter the tree a whole segment at a time. */
export class Tail<T> {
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
    const waiting = this.#waiting
    if (waiting.push(item) < (this.head.size ? MAX_ITEMS : SEGMENT_CAP)) return
    this.head.grow(waiting.length, (root, first) =>
      toRoot(appendSegment(root, segment(waiting.slice(), first, first))),
    )
    this.#waiting = []
  }

  pop(): T | undefined {
    const { head } = this
    return this.#waiting.length || !head.size
      ? this.#waiting.pop()
      : head.splice(head.size - 1, 1)[0]
  }
}
