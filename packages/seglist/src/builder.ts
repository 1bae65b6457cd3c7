import { valueAt, MAX_ITEMS, toSegments, type Id, type Node } from './node'

/** Gathers entries in order, and cuts them into segments. */
export class Builder<T> {
  // These grow from empty. `new Array(n)` has holes, and V8's `toSpliced` is 30 times slower on such an array.
  readonly items: T[] = []
  readonly ids: Id[] = []
  /** The same array as `ids`, until a label differs from its id. Most never do. */
  labels: unknown[] = this.ids
  /** How many entries are in no segment yet. */
  size = 0
  private readonly segments: Node<T>[] = []

  add(label: unknown, id: Id, item: T): void {
    const index = this.size++
    if (label !== id && this.labels === this.ids) this.labels = this.ids.slice()
    this.items[index] = item
    this.ids[index] = id
    if (this.labels !== this.ids) this.labels[index] = label
  }

  /** As `add`, for a long list: each segment is cut off once it is full. */
  append(label: unknown, id: Id, item: T): void {
    this.add(label, id, item)
    if (this.size === MAX_ITEMS) this.flush()
  }

  /** Adds a run of a segment's entries as they are. */
  copy({ items, ids, labels, size }: Node<T>, from = 0, to = size): this {
    for (let i = from; i < to; i++) this.add(valueAt(labels, i), valueAt(ids, i), items[i])
    return this
  }

  /** Reuses a segment in place of the waiting entries, which must equal the segment's. */
  replaceWith(segment: Node<T>): void {
    this.segments.push(segment)
    this.size = 0
  }

  /** Puts the waiting entries into segments, and gives all segments so far. */
  flush(): Node<T>[] {
    for (const segment of toSegments(this, this.size)) this.segments.push(segment)
    this.size = 0
    return this.segments
  }
}
