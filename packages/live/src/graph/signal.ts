import { clock } from './clock'
import type { Feed } from './feed'
import { remember } from './journal'

/**
 * A node of the graph behind live values. It points only to its inputs and computes only when read,
 * so one that nobody watches costs nothing, and one that nobody holds is garbage.
 */
export abstract class Signal<T> {
  /** Set on sources: where watchers sign up to hear of a change. */
  feed: Feed | undefined
  name: string | undefined
  protected checkedAt = -1

  constructor(
    readonly step: string,
    public inputs: readonly Signal<unknown>[],
  ) {}

  abstract read(): T

  protected rewire(inputs: readonly Signal<unknown>[]): void {
    this.inputs = inputs
    clock.wiring++
  }
}

/** The sources that a signal reads from now. */
export function sourcesOf(signal: Signal<unknown>): Signal<unknown>[] {
  const reached = new Set([signal])
  for (const { inputs } of reached) for (const input of inputs) reached.add(input)
  return [...reached].filter(({ feed }) => feed)
}

/** A value that is held outside the graph, or a constant if it has no feed. */
export class Held<T> extends Signal<T> {
  constructor(
    step: string,
    readonly read: () => T,
    feed?: Feed,
  ) {
    super(step, [])
    this.feed = feed
  }
}

/** A pure function of other signals, which runs again only when one of them has changed. */
export class Derived<T> extends Signal<T> {
  private args: unknown[] | undefined
  private value: T | undefined
  /** Whether `value` has changed inside a transaction since a watcher last asked. */
  private wandered = false

  constructor(
    step: string,
    inputs: readonly Signal<unknown>[],
    private readonly compute: (...args: never[]) => T,
    private readonly equals: (a: T, b: T) => boolean = Object.is,
  ) {
    super(step, inputs)
  }

  read(): T {
    if (this.checkedAt !== clock.epoch) {
      const last = this.args
      const args = this.inputs.map((input) => input.read())
      if (!last || args.some((arg, index) => !Object.is(arg, last[index]))) {
        const { compute } = this
        const next = compute(...(args as never[]))
        remember(this)
        if (!last || !this.equals(this.value as T, next)) {
          this.wandered ||= clock.inTransaction
          this.value = next
        }
        this.args = args
      }
      this.checkedAt = clock.epoch
    }
    return this.value as T
  }

  /** Returns to a value that subscribers hold, if reads inside a transaction left it and came back. */
  returnTo(held: T): boolean {
    const back = this.wandered && this.equals(held, this.value as T)
    this.wandered = false
    if (back) this.value = held
    return back
  }
}
