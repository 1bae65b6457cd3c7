import { Edits, EMPTY, indexedDiff, type Version } from '@segstore/seglist'
import type { Signal } from '../graph/signal'
import { Failure, reach } from './failure'
import { samePair } from './pairs'
import { Step, type Stage } from './stage'

type Range = [from: number, to: number]

/**
 * A step whose outputs depend on their inputs' indexes. An output's label is its index. An edit
 * costs one output; an insertion or removal costs those that it shifts, as far as they are read.
 */
abstract class Indexed<U> extends Step<U> {
  private seen: readonly Version<unknown>[] = []
  private stride = 1

  /** Makes output `i` from the items at `i * stride`. It takes the id of the first. */
  protected remake(
    inputs: readonly Version<unknown>[],
    stride: number,
    make: (items: unknown[], index: number) => U,
    same: (a: U, b: U) => boolean,
  ): Version<U> {
    const { out } = this
    const seen = stride === this.stride ? this.seen : []
    const size = Math.ceil(Math.min(...inputs.map((input) => input.size)) / stride)
    const ranges = inputs
      .flatMap((input, side) => unsettled(seen[side] ?? EMPTY, input))
      .map(([from, to]): Range => [Math.ceil(from / stride), Math.ceil(to / stride)])
      .concat([[out.size, size]])
      .sort((a, b) => a[0] - b[0])

    const edits = new Edits<U>()
    let index = 0
    for (const [from, to] of ranges) {
      index = Math.max(index, from)
      const end = Math.min(to, size)
      if (index >= end) continue
      const walkers = inputs.map((input) => input.slice(index * stride, end * stride).walk())
      for (const old = out.slice(index, end).walk(); index < end; index++, old.skip(1)) {
        const items = walkers.map((walker) => walker.ready() && walker.item)
        const { id } = walkers[0]
        const item = (items.find((it) => it instanceof Failure) as U) ?? make(items, index)
        if (!old.ready() || old.id !== id || !same(old.item, item)) edits.put(index, id, item)
        for (const walker of walkers) walker.skip(stride)
      }
    }
    for (index = size; index < out.size; index++) edits.remove(index)
    this.seen = inputs
    this.stride = stride
    return out.edit(edits)
  }
}

/** The ranges of indexes where `next` may hold another entry than `seen` did. */
function unsettled(seen: Version<unknown>, next: Version<unknown>): Range[] {
  if (!seen.size || seen.order !== next.order) return [[0, next.size]]
  const ranges: Range[] = []
  let oldIndex = 0
  let index = 0
  const advance = (count: number, changed: boolean): void => {
    const last = ranges.at(-1)
    if (changed && last?.[1] === index) last[1] += count
    else if (changed) ranges.push([index, index + count])
    index += count
  }
  indexedDiff(seen, next, (before, after) => {
    const untouched = before ? before.index - oldIndex : after!.index - index
    advance(untouched, oldIndex !== index)
    oldIndex += untouched + (before ? 1 : 0)
    if (after) advance(1, true)
  })
  advance(next.size - index, oldIndex !== index)
  return ranges
}

/** The last items' indexes are known only once all are counted. */
const headOf = <T>(input: Stage<T>, front: number, back: number): Version<T> =>
  back ? input.read() : input.head(front)

export class Enumerated<T> extends Indexed<[number, T]> {
  constructor(private readonly input: Stage<T>) {
    super('enumerated', [input])
  }

  protected compute(front: number, back: number): Version<[number, T]> {
    const input = headOf(this.input, front, back)
    return this.remake([input], 1, ([item], index) => [index, item as T], samePair)
  }
}

export class Zipped<T, U> extends Indexed<[T, U]> {
  constructor(
    private readonly left: Stage<T>,
    private readonly right: Stage<U>,
  ) {
    super('zipped', [left, right])
  }

  protected compute(front: number, back: number): Version<[T, U]> {
    const left = this.left.head(back ? Infinity : front)
    const right = this.right.head(left.size)
    if (back) [left.slice(0, right.size), right].forEach(reach<unknown>)
    return this.remake([left, right], 1, (items) => items as [T, U], samePair)
  }
}

export class SteppedBy<T> extends Indexed<T> {
  constructor(
    private readonly input: Stage<T>,
    private readonly every: Signal<number>,
  ) {
    super('steppedBy', [input, every])
  }

  protected compute(front: number, back: number): Version<T> {
    const stride = Math.min(this.every.read(), Number.MAX_SAFE_INTEGER)
    const input = reach(headOf(this.input, (front - 1) * stride + 1, back))
    return this.remake([input], stride, ([item]) => item as T, Object.is)
  }
}
