import { sameEnds, type Version } from '@segstore/seglist'
import type { Signal } from '../graph/signal'
import { Positional } from './positional'
import type { Stage } from './stage'

/** A step that cuts its input at a count. Its result shares all but two edges with the input. */
export abstract class Sliced<T> extends Positional<T> {
  private last: [window: Version<T>, from: number, to: number, slice: Version<T>] | undefined

  constructor(
    step: string,
    protected readonly input: Stage<T>,
    protected readonly count: Signal<number>,
  ) {
    super(step, input, count)
  }

  protected slice(window: Version<T>, from: number, to: number): Version<T> {
    const { last } = this
    const kept = last?.[1] === from && last[2] === to && sameEnds(last[0], window, to, 0)
    const slice = kept ? last[3] : window.slice(from, to)
    this.last = [window, from, to, slice]
    return slice
  }
}
