import type { Version } from '@segstore/seglist'
import { KeyedSource } from '../graph/lookup'
import { runtime } from '../graph/runtime'
import { NO_INPUTS, sameValues, type Signal } from '../graph/signal'
import { Failure } from '../stages/failure'
import { Computed } from '../stages/computed'
import { Stage } from '../stages/stage'

// Finds what the live values of an extended row, or the summary of a group, depend on.

/** A source, a lookup in one, or a value that is derived from those and shared. */
export type Read = Signal<unknown> | SharedValue

export interface Reads {
  readonly reads: readonly Read[]
  /** Nested `extended` and `groupedBy` steps, each with its own dependents, whose reads count too. */
  readonly nested: readonly (readonly [step: NestedStep, dependents: Version<Dependent>])[]
}

/**
 * An extended row or a group's summary, with what it read. It is immutable, so a rollback just returns
 * to an older one.
 */
export interface Dependent extends Reads {
  /** The label under which `DependencyIndex` lists it. Labels are matched by identity there. */
  readonly label: unknown
}

export type SourceValues = ReadonlyMap<Signal<unknown>, unknown>

/**
 * An `extended` or `groupedBy` inside a row's field. Its inputs are whole sources, while its dependents
 * name the exact keys.
 */
export interface NestedStep {
  readonly dependents: Version<Dependent>
  /** The sources' values with which `dependents` is up to date. */
  sourceValues?: SourceValues | undefined
  /** The epoch of its last read. */
  readonly readAt?: number
}

const isNested = (signal: Signal<unknown>): signal is Signal<unknown> & NestedStep =>
  !!(signal as Partial<NestedStep>).dependents

/** Stands for every key of a source. */
export const ANY_KEY = Symbol()

export const sourceOf = (read: Signal<unknown>): Signal<unknown> => read.keyedSource ?? read
export const keyOf = (read: Signal<unknown>): unknown => ('key' in read ? read.key : ANY_KEY)

export function sameRead(a: Read, b: Read): boolean {
  if (a === b) return true
  if (a instanceof SharedValue || b instanceof SharedValue) return false
  return (
    sourceOf(a) === sourceOf(b) && Object.is(keyOf(a), keyOf(b)) && a.lookupKeys === b.lookupKeys
  )
}

export function valueOf(signal: Signal<unknown>): unknown {
  try {
    return signal.read()
  } catch (error) {
    return new Failure(error)
  }
}

/** Weak both ways, so that a signal does not keep an old value alive once no reader has it. */
const latest = new WeakMap<Signal<unknown>, WeakRef<SharedValue>>()

/**
 * A derived signal that many rows may share, as it was made before them, with the value that a row saw.
 * When the signal's sources change, it is read once. The rows are read again only if its value or its
 * sources differ.
 */
export class SharedValue {
  /** An epoch at which the signal had this value and these reads. */
  #currentAt = runtime.epoch

  private constructor(
    private readonly signal: Signal<unknown>,
    private readonly value: unknown,
    readonly reads: readonly Read[],
  ) {}

  /** The signal's present state. Dependents that see the same value and sources get the same object. */
  static of(signal: Signal<unknown>): SharedValue {
    const last = latest.get(signal)?.deref()
    if (last && last.#currentAt === runtime.epoch) return last
    const now = new SharedValue(signal, valueOf(signal), walk([signal], 'shared', 0).reads)
    if (last && last.#equals(now)) {
      last.#currentAt = runtime.epoch
      return last
    }
    latest.set(signal, new WeakRef(now))
    return now
  }

  /** Whether the signal still has this value, and still gets it from the same sources. */
  isCurrent(): boolean {
    return !(this.value instanceof Failure) && this.#equals(SharedValue.of(this.signal))
  }

  #equals({ value, reads }: SharedValue): boolean {
    return (
      Object.is(value, this.value) &&
      reads.length === this.reads.length &&
      reads.every((read, index) => sameRead(read, this.reads[index]))
    )
  }
}

/** Whether a signal may come out the same when its sources change, and can be read to find out. */
function canShare(signal: Signal<unknown>): boolean {
  // A collection's `count` and `at` have no inputs. A lookup by key is already exact.
  if (!signal.inputs.length) return !!signal.keyedSource && !('key' in signal) && !signal.lookupKeys
  // A list that was read only at its ends may be costly or endless.
  if (signal instanceof Stage) return signal instanceof Computed && signal.isWhole && !signal.feed
  return !(signal instanceof KeyedSource)
}

/** What an extended row has just read. Signals from the serial `firstOwn` on are the row's own. */
export const readsOfRow = (signals: readonly Signal<unknown>[], firstOwn: number): Reads =>
  walk(signals, 'row', firstOwn)

/** What a summary has just read besides its group's `items`, which were made right before it. */
export const readsOfSummary = (summary: Signal<unknown>, items: Signal<unknown>): Reads =>
  walk([summary], 'summary', items.serial)

function walk(
  signals: readonly Signal<unknown>[],
  kind: 'row' | 'summary' | 'shared',
  firstOwn: number,
): Reads {
  // The reads gather at the front of `reached`, which the walk has passed.
  const reached: Read[] = signals.slice()
  let count = 0
  let nested: Reads['nested'] = NO_INPUTS
  let visited: Set<unknown> | undefined
  for (let i = 0; i < reached.length; i++) {
    const signal = reached[i] as Signal<unknown>
    const { inputs, serial, keyedSource } = signal
    // For a small graph, a visited set costs more than it saves. A large one may have many paths to a
    // node.
    if (i > 32) {
      if (visited?.has(signal)) continue
      visited = (visited ?? new Set()).add(signal)
    }
    if (serial < firstOwn && canShare(signal)) reached[count++] = SharedValue.of(signal)
    else if (kind === 'row' && isNested(signal)) {
      // A nested step that was not read, as when it is only counted, may have dependents that are out
      // of date.
      if (signal.readAt === runtime.epoch && signal.dependents.size)
        nested = nested.concat([[signal, signal.dependents]])
      reached.push(inputs[0])
    } else if (kind === 'summary' && serial === firstOwn) continue
    else if (kind === 'summary' && keyedSource && keyedSource.serial > firstOwn) {
      // An index that the summary made may be over the group's items. As a source, it would be read at
      // each change, before those items are up to date. So depend on the index's inputs instead.
      reached.push(keyedSource)
    } else if (keyedSource || (!inputs.length && signal.feed)) reached[count++] = signal
    // An index has a feed and inputs. Its lookups tell what is read of it.
    else if (!signal.feed) for (const input of inputs) reached.push(input)
  }
  const reads = count ? reached.slice(0, count) : NO_INPUTS
  // A row whose fields are all lookups keeps one array for both.
  return { reads: sameValues(reads, signals) ? signals : reads, nested }
}
