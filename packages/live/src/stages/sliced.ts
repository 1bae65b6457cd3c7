import { cachedDiffBetween, type Version } from '@segstore/seglist'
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
    const kept = last?.[1] === from && last[2] === to && sameUpTo(to, last[0], window)
    const slice = kept ? last[3] : window.slice(from, to)
    this.last = [window, from, to, slice]
    return slice
  }
}

/** True if the cached diff alone proves that the first `count` items of both versions are the same. */
function sameUpTo<T>(count: number, a: Version<T>, b: Version<T>): boolean {
  if (a === b) return true
  const cachedDiff = count && count <= a.size && cachedDiffBetween(a, b)
  if (!cachedDiff) return false
  const { label } = a.at(count - 1)
  return cachedDiff.every(([before, after]) => a.order((before ?? after)!.label, label) > 0)
}
