import { runtime } from './runtime'
import type { Feed } from './feed'
import { forget, remember } from './journal'
import { startMeter, stopMeter, type Metered } from './meter'

/** What only some signals have. The others do without the room, as `extended` holds several for each row. */
export interface Signal<T> extends Metered {
  name?: string
  /** Set on sources: where watchers sign up to hear of a change. */
  feed?: Feed | undefined
  /** Set on a source that reads a part of a list: the rows of `key` or of `lookupKeys`, if it has either. */
  readonly keyedSource?: Signal<unknown>
  readonly key?: unknown
  readonly lookupKeys?: ReadonlyMap<unknown, unknown>
  /** The signals that `inspect` shows as one step with this one, as an index's buckets and its sort are. */
  shownAsOne?: readonly Signal<unknown>[]
}

let signalCount = 0

/** The `serial` that the next signal will have. */
export const nextSerial = (): number => signalCount

/**
 * A node of the graph behind live values. It points only to its inputs and computes only when read,
 * so one that nobody watches costs nothing, and one that nobody holds is garbage.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- The interface adds only optional fields.
export abstract class Signal<T> {
  /** Numbers signals as they are made. It tells those that a callback made from those that it was handed. */
  readonly serial = signalCount++

  constructor(
    /** What `inspect` calls it. Signals that only join others have an empty one. */
    readonly step: string,
    public inputs: readonly Signal<unknown>[],
  ) {}

  abstract read(): T

  /** Lets go of a value that is out of date, which it would otherwise hold until its next read. */
  release(): void {}

  protected rewire(inputs: readonly Signal<unknown>[]): void {
    this.inputs = inputs
    runtime.wiring++
  }
}

/** One empty array for the many signals that have none. */
export const NO_INPUTS: readonly never[] = []

export function sameValues(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false
  return true
}

/**
 * The sources that a signal reads from now. An index is one, as it tells its lookups what changed.
 * `beyondIndexes` adds the sources that indexes read.
 */
export function sourcesOf(signal: Signal<unknown>, beyondIndexes = false): Signal<unknown>[] {
  const reached = new Set([signal])
  for (const { inputs, feed, keyedSource } of reached)
    if (beyondIndexes || !feed || keyedSource) for (const input of inputs) reached.add(input)
  return [...reached].filter(({ feed }) => feed)
}

/** The signals that users see for this one. One without a step only joins others, so its inputs stand for it. */
export const shownSignals = (signal: Signal<unknown>): Signal<unknown>[] =>
  signal.step ? [signal] : [...new Set(signal.inputs.flatMap(shownSignals))]

/** A value that is held outside the graph, or a constant if it has no feed. */
export class SourceSignal<T> extends Signal<T> {
  constructor(
    step: string,
    readonly read: () => T,
    feed?: Feed,
    override readonly keyedSource?: Signal<unknown>,
  ) {
    super(step, [])
    this.feed = feed
  }
}

export const constant = <T>(value: T): Signal<T> => new SourceSignal('', () => value)

/** A pure function of other signals, which runs again only when one of them has changed. */
export class Derived<T> extends Signal<T> {
  private checkedAt = -1
  /** What `value` was computed from, if it was. */
  args: unknown[] | undefined
  value: T | undefined

  constructor(
    step: string,
    inputs: readonly Signal<unknown>[],
    readonly compute: (...args: never[]) => T,
    readonly equals: (a: T, b: T) => boolean = Object.is,
  ) {
    super(step, inputs)
  }

  /** The value, if no source has changed since it was read. */
  get current(): T | undefined {
    return this.checkedAt === runtime.epoch ? this.value : undefined
  }

  read(): T {
    if (this.checkedAt !== runtime.epoch) {
      const last = this.args
      const args = this.inputs.map((input) => input.read())
      if (!last || !sameValues(args, last)) {
        const { compute } = this
        const outer = startMeter()
        const next = compute(...(args as never[]))
        stopMeter(this, outer)
        // After a commit, the new value must be compared with the last committed one, and not with
        // what a read saw on the way: writes may have gone there and back.
        remember(this, !!last)
        if (!last || !this.equals(this.value as T, next)) this.value = next
        this.args = args
      }
      // A new subscriber is about to hold this value, as the last committed one.
      if (runtime.moment === 'committed') forget(this)
      this.checkedAt = runtime.epoch
    }
    return this.value as T
  }

  override release(): void {
    forget(this)
    this.args = this.value = undefined
    this.checkedAt = -1
  }
}
