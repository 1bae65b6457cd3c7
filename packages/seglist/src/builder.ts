import { cellOf, toSegments, type Id, type Node } from './node'

/** Gathers entries in order, and cuts them into segments. */
export class Builder<T> {
  readonly items: T[]
  readonly ids: Id[]
  /** The very array of `ids`, until a label differs from its id. Most never do. */
  labels: unknown[]
  /** How many entries are in no segment yet. */
  size = 0
  readonly segments: Node<T>[] = []

  constructor(capacity = 0) {
    this.items = new Array<T>(capacity)
    this.labels = this.ids = new Array<Id>(capacity)
  }

  add(label: unknown, id: Id, item: T): void {
    const index = this.size++
    if (label !== id && this.labels === this.ids) this.labels = this.ids.slice()
    this.items[index] = item
    this.ids[index] = id
    if (this.labels !== this.ids) this.labels[index] = label
  }

  /** Adds a run of a segment's entries as they are. */
  copy({ items, ids, labels, size }: Node<T>, from = 0, to = size): this {
    for (let i = from; i < to; i++) this.add(cellOf(labels, i), cellOf(ids, i), items[i])
    return this
  }

  /** Puts the waiting entries into segments, and gives all segments so far. */
  flush(): Node<T>[] {
    for (const segment of toSegments(this, this.size)) this.segments.push(segment)
    this.size = 0
    return this.segments
  }
}
