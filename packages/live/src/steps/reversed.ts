import type { Version } from '@segstore/seglist'
import { Step, type Stage } from './stage'

export class Reversed<T> extends Step<T> {
  private seen: Version<T> | undefined

  constructor(private readonly input: Stage<T>) {
    super('reversed', [input])
  }

  protected compute(front: number, back: number): Version<T> {
    const window = this.input.window(back, front)
    if (window === this.seen) return this.out
    this.seen = window
    return window.reversed()
  }
}
