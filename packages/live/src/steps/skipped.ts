import { checkCount } from '@segstore/iterable'
import type { Id, Version } from '@segstore/seglist'
import { throwIfFailed } from '../stages/failure'
import { positionAt, type Position } from '../stages/position'
import { Sliced } from '../stages/sliced'
import type { Stage } from '../stages/stage'
import { argument, type Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** All but the first `count` items. */
    skipped(count: MaybeLive<number>): LiveView<T>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `skipped`. */
    skippedMut(count: MaybeLive<number>): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'skipped'> = {
  twin: true,
  stage: ({ name, input }, count) =>
    input.pushDown((it) => new Skipped(name, it, argument(name, count, checkCount))),
}

export class Skipped<T> extends Sliced<T> {
  override size(): number {
    return Math.max(0, this.input.size() - this.count.read())
  }

  override positionOf(id: Id): Position<T> | undefined {
    const found = this.input.positionOf(id)
    const position = found && positionAt(this, found.index - this.count.read())
    return position && { ...position, item: () => found.item() }
  }

  protected compute(front: number, back: number): Version<T> {
    const resolved = this.resolveSwitch()
    const pushedDown = resolved === this ? undefined : (resolved as Stage<T>)
    if (pushedDown !== this.inputs[2])
      this.rewire([this.input, this.count, ...(pushedDown ? [pushedDown] : [])])
    if (pushedDown) return pushedDown.window(front, back)
    const count = this.count.read()
    const sought = count && !back && this.input.seek?.(count, front, false)
    if (sought) return sought
    const window = this.input.window(front + count, back)
    throwIfFailed(window.slice(0, count))
    return this.slice(window, count, Infinity)
  }
}
