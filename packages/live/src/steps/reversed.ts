import type { Id, Version } from '@segstore/seglist'
import { positionAt, type Position } from '../stages/position'
import { Positional } from '../stages/positional'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items from last to first, at no cost. */
    reversed(): LiveView<T>
  }
  interface LiveTwins<T, Row, Input> {
    /** The writable `reversed`. */
    reversedMut(): LiveViewMut<T, Row, Input>
  }
}

export const step: Step<'reversed'> = {
  twin: true,
  stage: ({ name, input }) => input.pushDown((it) => new Reversed(name, it)),
}

export class Reversed<T> extends Positional<T> {
  private lastInput: Version<T> | undefined

  constructor(
    step: string,
    private readonly input: Stage<T>,
  ) {
    super(step, input)
  }

  protected override get keepsWidestWindow(): boolean {
    return false
  }

  override size(): number {
    return this.input.size()
  }

  override seek(skipped: number, count: number, backwards: boolean): Version<T> | undefined {
    return this.input.seek?.(skipped, count, !backwards)?.reversed()
  }

  override positionOf(id: Id): Position<T> | undefined {
    const found = this.input.positionOf(id)
    const position = found && positionAt(this, this.input.size() - 1 - found.index)
    return position && { ...position, item: () => found.item() }
  }

  protected compute(front: number, back: number): Version<T> {
    const window = this.input.window(back, front)
    if (window === this.lastInput) return this.output
    this.lastInput = window
    return window.reversed()
  }
}
