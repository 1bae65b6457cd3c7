import { Edits, EMPTY, indexedDiff, type Version } from '@segstore/seglist'
import { Failure } from './failure'
import { Computed } from './computed'
import type { Stage } from './stage'

type Range = [from: number, to: number]

/**
 * A step whose outputs depend on their inputs' indexes. An output's label is its index. An edit
 * costs one output; an insertion or removal costs those that it shifts, as far as they are read.
 */
export abstract class IndexDependent<U> extends Computed<U> {
  private lastInput: readonly Version<unknown>[] = []
  private stride = 1

  /**
   * Updates the outputs whose inputs changed. Output `i` is made from each input's item at `i *
   * stride`, and takes the first input's id.
   */
  protected remake(
    inputs: readonly Version<unknown>[],
    stride: number,
    make: (items: unknown[], index: number) => U,
    same: (a: U, b: U) => boolean,
  ): Version<U> {
    const { output } = this
    const lastInput = stride === this.stride ? this.lastInput : []
    const size = Math.ceil(Math.min(...inputs.map((input) => input.size)) / stride)
    const ranges = inputs
      .flatMap((input, side) => changedRanges(lastInput[side] ?? EMPTY, input))
      .map(([from, to]): Range => [Math.ceil(from / stride), Math.ceil(to / stride)])
      .concat([[output.size, size]])
      .sort((a, b) => a[0] - b[0])

    const edits = new Edits<U>()
    let index = 0
    for (const [from, to] of ranges) {
      index = Math.max(index, from)
      const end = Math.min(to, size)
      if (index >= end) continue
      const walkers = inputs.map((input) => input.slice(index * stride, end * stride).walk())
      for (const old = output.slice(index, end).walk(); index < end; index++, old.skip(1)) {
        const items = walkers.map((walker) => walker.ready() && walker.item)
        const { id } = walkers[0]
        const item = (items.find((it) => it instanceof Failure) as U) ?? make(items, index)
        if (!old.ready() || old.id !== id || !same(old.item, item)) edits.put(index, id, item)
        for (const walker of walkers) walker.skip(stride)
      }
    }
    for (index = size; index < output.size; index++) edits.remove(index)
    this.lastInput = inputs
    this.stride = stride
    return output.edit(edits)
  }
}

/** The ranges of indexes where `next` may hold another entry than `lastInput` did. */
function changedRanges(lastInput: Version<unknown>, next: Version<unknown>): Range[] {
  if (!lastInput.size || lastInput.order !== next.order) return [[0, next.size]]
  const ranges: Range[] = []
  let oldIndex = 0
  let index = 0
  const advance = (count: number, changed: boolean): void => {
    const last = ranges.at(-1)
    if (changed && last?.[1] === index) last[1] += count
    else if (changed) ranges.push([index, index + count])
    index += count
  }
  indexedDiff(lastInput, next, (before, after) => {
    const untouched = before ? before.index - oldIndex : after!.index - index
    advance(untouched, oldIndex !== index)
    oldIndex += untouched + (before ? 1 : 0)
    if (after) advance(1, true)
  })
  advance(next.size - index, oldIndex !== index)
  return ranges
}

/** The input that a window needs. The last items' indexes are known only once all items are counted. */
export const headOf = <T>(input: Stage<T>, front: number, back: number): Version<T> =>
  back ? input.read() : input.head(front)
