import type { Version } from '@segstore/seglist'
import { Positional } from '../stages/positional'
import type { Stage } from '../stages/stage'
import type { Step } from '../step'

declare module '../types' {
  interface LiveSteps<T> {
    /** The items from last to first, at no cost. */
    reversed(): LiveView<T>
  }
  interface LiveTwins<T, Row> {
    /** The writable `reversed`. */
    reversedMut(): LiveViewMut<T, Row>
  }
}

export const step: Step<'reversed'> = {
  twin: true,
  stage: ({ name, input }) => input.byPosition((it) => new Reversed(name, it)),
}

export class Reversed<T> extends Positional<T> {
  private seen: Version<T> | undefined

  constructor(
    step: string,
    private readonly input: Stage<T>,
  ) {
    super(step, input)
  }

  protected override get staysWide(): boolean {
    return false
  }

  override size(): number {
    return this.input.size()
  }

  protected compute(front: number, back: number): Version<T> {
    const window = this.input.window(back, front)
    if (window === this.seen) return this.out
    this.seen = window
    return window.reversed()
  }
}
