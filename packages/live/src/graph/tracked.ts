import { saveForRollback } from './journal'
import { runtime } from './runtime'
import { sameValues, Signal } from './signal'

/** Reads a signal, and makes it an input. */
export type Read = <T>(signal: Signal<T>) => T

/** A signal that finds its inputs as it computes. It computes once in each epoch in which it is read. */
export class Tracked<T> extends Signal<T> {
  private checkedAt = -1
  private last: [value: T] | undefined

  constructor(
    private readonly compute: (read: Read) => T,
    private readonly equals: (a: T, b: T) => boolean,
  ) {
    super('', [])
  }

  read(): T {
    if (this.checkedAt === runtime.epoch) return this.last![0]
    saveForRollback(this)
    const inputs: Signal<unknown>[] = []
    try {
      const next = this.compute((signal) => (inputs.push(signal), signal.read()))
      if (!this.last || !this.equals(this.last[0], next)) this.last = [next]
    } finally {
      if (!sameValues(inputs, this.inputs)) this.rewire(inputs)
    }
    this.checkedAt = runtime.epoch
    return this.last[0]
  }
}
