import type { Version } from '@segstore/seglist'
import { Computed, type Stage } from '../stages/stage'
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

export class Reversed<T> extends Computed<T> {
  private seen: Version<T> | undefined
  private last: [chosen: Stage<unknown>, reversed: Stage<unknown>] | undefined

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

  /** Lets a later `skipped` go before an `extended` that a switch has chosen. */
  override chosen(): Stage<unknown> {
    const chosen = this.input.chosen()
    if (!chosen.extendedRows) return ((this.last = undefined), this)
    if (chosen !== this.last?.[0])
      this.last = [chosen, chosen.byPosition((it) => new Reversed('', it))]
    return this.last[1]
  }

  protected compute(front: number, back: number): Version<T> {
    const window = this.input.window(back, front)
    if (window === this.seen) return this.out
    this.seen = window
    return window.reversed()
  }
}
