import { valueAt, EMPTY_NODE, type Id, type Node } from './node'

/** An item with its identity and its position. */
export interface Entry<T> {
  readonly item: T
  readonly id: Id
  readonly label: unknown
}

export interface IndexedEntry<T> extends Entry<T> {
  readonly index: number
}

export function entryOf<T>(leaf: Node<T>, index: number): Entry<T> {
  return {
    item: leaf.items[index],
    id: valueAt(leaf.ids, index),
    label: valueAt(leaf.labels, index),
  }
}

export const copyOf = <T>({ item, id, label }: Entry<T>): Entry<T> => ({ item, id, label })

/**
 * A cursor over a tree in reading order, which can skip whole nodes. The walker is itself the current
 * entry, so a walk allocates nothing per item: copy what you keep.
 */
export class Walker<T> implements IndexedEntry<T> {
  /** How many items the walk has passed. */
  index = 0
  #leaf: Node<T> = EMPTY_NODE
  private offset = 0
  /** The items of `leaf` that are not passed yet, the current one included. */
  #left = 0
  /** The nodes still to visit, the next one last. */
  readonly #ahead: Node<T>[]
  readonly #stride: number

  constructor(root: Node<T>, flipped: boolean) {
    this.#stride = flipped ? -1 : 1
    this.#ahead = [root]
  }

  get item(): T {
    return this.#leaf.items[this.offset]
  }

  get id(): Id {
    return valueAt(this.#leaf.ids, this.offset)
  }

  get label(): unknown {
    return valueAt(this.#leaf.labels, this.offset)
  }

  /** Whether the walk stands on an item. Call it before each look at the entry. */
  ready(): boolean {
    while (!this.#left && this.#ahead.length) this.#open()
    return this.#left > 0
  }

  step(): void {
    this.offset += this.#stride
    this.#left--
    this.index++
  }

  /** Passes `count` items, or all that are left. */
  skip(count: number): void {
    while (count && this.ready()) {
      const passed = Math.min(count, this.#left)
      this.offset += passed * this.#stride
      this.#left -= passed
      this.index += passed
      count -= passed
    }
  }

  /** Moves both walks past the nodes that come next in both. */
  skipShared(other: Walker<T>): void {
    while (!this.#left && !other.#left && this.#ahead.length && other.#ahead.length) {
      const mine = this.#ahead[this.#ahead.length - 1]
      const theirs = other.#ahead[other.#ahead.length - 1]
      if (mine === theirs && this.#stride === other.#stride) {
        this.#ahead.pop()
        other.#ahead.pop()
        this.index += mine.size
        other.index += mine.size
      } else if (mine.children && (!theirs.children || mine.size >= theirs.size)) this.#open()
      else if (theirs.children) other.#open()
      else return
    }
  }

  /** Moves both walks past the entries that are the same in both, as far as either's segment goes. */
  skipSame(other: Walker<T>): number {
    const { items, ids, labels } = this.#leaf
    const theirs = other.#leaf
    const stride = this.#stride
    const theirStride = other.#stride
    const most = Math.min(this.#left, other.#left)
    let i = this.offset
    let j = other.offset
    // A segment in which only items were replaced shares its other columns.
    const aligned =
      i === j && stride === theirStride && ids === theirs.ids && labels === theirs.labels
    const idsAreLabels = ids === labels && theirs.ids === theirs.labels
    let count = 0
    // Unlike `===`, `Object.is` need not load an object to find it the same as itself.
    while (count < most && Object.is(items[i], theirs.items[j])) {
      if (!aligned) {
        if (valueAt(ids, i) !== valueAt(theirs.ids, j)) break
        if (!idsAreLabels && valueAt(labels, i) !== valueAt(theirs.labels, j)) break
      }
      count++
      i += stride
      j += theirStride
    }
    this.skip(count)
    other.skip(count)
    return count
  }

  #open(): void {
    const node = this.#ahead.pop()!
    const { children } = node
    if (children) {
      const last = children.length - 1
      for (let i = 0; i <= last; i++) this.#ahead.push(children[this.#stride > 0 ? last - i : i])
      return
    }
    this.#leaf = node
    this.#left = node.size
    this.offset = this.#stride > 0 ? 0 : node.size - 1
  }
}
