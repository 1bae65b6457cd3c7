import { runtime } from './runtime'
import type { Feed } from './feed'
import { dropFromJournal, saveForRollback } from './journal'
import { startMeter, stopMeter, type Metered } from './meter'

/**
 * Fields that only some signals have. They are not in the class, to save memory: `extended` keeps
 * several signals for each row.
 */
export interface Signal<T> extends Metered {
  name?: string
  /** Set on sources: where watchers sign up to hear of a change. */
  feed?: Feed | undefined
  /**
   * Set on a lookup: the list that it looks into. The lookup depends on `key` or `lookupKeys`, or
   * without either on all rows.
   */
  readonly keyedSource?: Signal<unknown>
  readonly key?: unknown
  readonly lookupKeys?: ReadonlyMap<unknown, unknown>
  /** The signals that `inspect` shows as one step, such as an index's buckets and its sort. */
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
  /**
   * Rises in order of creation. It tells the signals that a callback made from older ones that the
   * callback only used.
   */
  readonly serial = signalCount++

  constructor(
    /** The name that `inspect` shows. It is empty for a helper signal, which is hidden. */
    readonly step: string,
    public inputs: readonly Signal<unknown>[],
  ) {}

  /**
   * The present value, which is the same reference until it changes. It may read only `inputs`, or must
   * `rewire` them.
   */
  abstract read(): T

  /** Lets go of a value that is out of date, which it would otherwise hold until its next read. */
  release(): void {}

  /** Replaces the inputs. Each watcher then looks for its sources again. */
  protected rewire(inputs: readonly Signal<unknown>[]): void {
    this.inputs = inputs
    runtime.graphVersion++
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
 * The sources that a signal depends on now. An index counts as a source, as it invalidates its own
 * lookups. `beyondIndexes` adds the sources behind indexes.
 */
export function sourcesOf(signal: Signal<unknown>, beyondIndexes = false): Signal<unknown>[] {
  const reached = new Set([signal])
  for (const { inputs, feed, keyedSource } of reached)
    if (beyondIndexes || !feed || keyedSource) for (const input of inputs) reached.add(input)
  return [...reached].filter(({ feed }) => feed)
}

/** The signals that `inspect` shows for this one. A helper signal is replaced by its inputs. */
export const shownSignals = (signal: Signal<unknown>): Signal<unknown>[] =>
  signal.step ? [signal] : [...new Set(signal.inputs.flatMap(shownSignals))]

/**
 * A value that is owned outside the graph, whose owner reports changes to `feed`. Without a feed it is
 * a constant.
 */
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
  /** The inputs' values from which `value` was computed. Unset before the first read. */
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
        saveForRollback(this, !!last)
        if (!last || !this.equals(this.value as T, next)) this.value = next
        this.args = args
      }
      // A new subscriber is about to hold this value, as the last committed one.
      if (runtime.moment === 'committed') dropFromJournal(this)
      this.checkedAt = runtime.epoch
    }
    return this.value as T
  }

  override release(): void {
    dropFromJournal(this)
    this.args = this.value = undefined
    this.checkedAt = -1
  }
}
