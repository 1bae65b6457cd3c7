import {
  checkCount,
  checkFunction,
  checkStep,
  compareFor,
  describe,
  keyWarning,
  view,
  type Compare,
  type Direction,
  type Group,
  type SortKey,
  type Source,
} from '@segstore/iterable'
import { sameList, Snapshot, type Version } from '@segstore/seglist'
import { gather } from '../capacity'
import { refuseOtherCopy } from '../copies'
import { Derived, Held, type Signal } from '../graph/signal'
import type { LiveList } from '../live'
import { Chained } from '../steps/chained'
import { Distinct } from '../steps/distinct'
import { Filtered } from '../steps/filtered'
import { Fixed } from '../steps/fixed'
import { Flattened, type Inner } from '../steps/flattened'
import { Grouped } from '../steps/grouped'
import { Enumerated, SteppedBy, Zipped } from '../steps/indexed'
import { Joined } from '../steps/joined'
import { Mapped } from '../steps/mapped'
import { Reversed } from '../steps/reversed'
import { Skipped, Taken } from '../steps/sliced'
import { Sorted } from '../steps/sorted'
import type { Stage } from '../steps/stage'
import { SkippedWhile, TakenWhile } from '../steps/while'
import { ValueMembers, type Fn } from './value'

export type MaybeLive<A> = A | ValueMembers<A>
type Other<T> = StepMembers<T> | Source<T>

export const itself = <T>(item: T): T => item
const isDefined = (item: unknown): boolean => item !== undefined

/** The steps of `LiveView`. They check their arguments and join stages; the work is in ../steps. */
export abstract class StepMembers<T> extends ValueMembers<Snapshot<T>> {
  constructor(readonly stage: Stage<T>) {
    const wrap = (version: Version<T>): Snapshot<T> => new Snapshot(version)
    super(new Derived('', [stage], wrap, (a, b) => sameList(a.version, b.version)))
  }

  chained(other: Other<T>): LiveList<T> {
    return this.makeList(new Chained([this.stage, stageOf('chained', other)]))
  }
  filtered(test: Fn<T>, step = 'filtered'): LiveList<T> {
    return this.makeList(new Filtered(step, this.stage, checkFunction(step, test)))
  }
  flattened<U>(this: LiveList<Iterable<U>>): LiveList<U> {
    return this.flatMapped(itself, 'flattened')
  }
  fused(): LiveList<T> {
    return this.makeList(this.stage)
  }
  reversed(): LiveList<T> {
    return this.makeList(new Reversed(this.stage))
  }
  skipped(count: MaybeLive<number>): LiveList<T> {
    return this.makeList(new Skipped('skipped', this.stage, argument('skipped', count, checkCount)))
  }
  skippedWhile(test: Fn<T>): LiveList<T> {
    const step = 'skippedWhile'
    return this.makeList(new SkippedWhile(step, this.stage, checkFunction(step, test)))
  }
  sorted(compare: Compare<T>): LiveList<T> {
    const step = 'sorted'
    return this.makeList(
      new Sorted(step, this.stage, itself, argument(step, compare, checkFunction)),
    )
  }
  sortedBy(key: Fn<T, SortKey>, direction: MaybeLive<Direction> = 'asc'): LiveList<T> {
    const step = 'sortedBy'
    const compare = argument(step, direction, compareFor)
    return this.makeList(new Sorted(step, this.stage, checkFunction(step, key), compare))
  }
  steppedBy(step: MaybeLive<number>): LiveList<T> {
    return this.makeList(new SteppedBy(this.stage, argument('steppedBy', step, checkStep)))
  }
  taken(count: MaybeLive<number>): LiveList<T> {
    return this.makeList(new Taken('taken', this.stage, argument('taken', count, checkCount)))
  }
  takenWhile(test: Fn<T>): LiveList<T> {
    return this.makeList(
      new TakenWhile('takenWhile', this.stage, checkFunction('takenWhile', test)),
    )
  }

  mapped<U>(f: Fn<T, U>, step = 'mapped'): LiveList<U> {
    return this.makeList(new Mapped(step, this.stage, checkFunction(step, f)))
  }
  filterMapped<U>(f: Fn<T, U>): LiveList<U> {
    return this.mapped(f, 'filterMapped').filtered(isDefined)
  }
  flatMapped<U>(f: Fn<T, Iterable<U>>, step = 'flatMapped'): LiveList<U> {
    checkFunction(step, f)
    const innerOf = (items: Iterable<U>): Inner<U> =>
      items instanceof Snapshot ? (items as Snapshot<U>) : gather(step, items)
    return this.makeList(new Flattened(step, this.mapped((item) => innerOf(f(item)), step).stage))
  }
  mappedWhile<U>(f: Fn<T, U>): LiveList<U> {
    return this.mapped(f, 'mappedWhile').takenWhile(isDefined)
  }
  enumerated(): LiveList<[number, T]> {
    return this.makeList(new Enumerated(this.stage))
  }
  zipped<U>(other: Other<U>): LiveList<[T, U]> {
    return this.makeList(new Zipped(this.stage, stageOf('zipped', other)))
  }
  distinctBy(key: Fn<T>): LiveList<T> {
    return this.makeList(new Distinct(this.stage, keyFunction('distinctBy', key)))
  }
  groupedBy(key: Fn<T>, summarize: Fn<LiveList<T>> = itself): LiveList<Group<unknown, unknown>> {
    checkFunction('groupedBy', summarize)
    const summaryOf = (group: Stage<T>): Signal<unknown> => {
      const summary = summarize(this.makeList(group))
      if (summary instanceof ValueMembers) return summary.signal
      refuseOtherCopy('groupedBy', summary)
      throw new TypeError(
        `groupedBy: the summary, ${describe(summary)}, is not live. Return a view or a result of the group, or combine() several.`,
      )
    }
    return this.makeList(new Grouped(this.stage, keyFunction('groupedBy', key), summaryOf))
  }
  joined<U>(
    right: Other<U>,
    leftKey: Fn<T>,
    rightKey: Fn<U>,
    step: 'joined' | 'leftJoined' = 'joined',
  ): LiveList<[T, U]> {
    const warn = keyWarning(step)
    leftKey = keyFunction(step, leftKey, warn)
    rightKey = keyFunction(step, rightKey, warn)
    return this.makeList(new Joined(step, this.stage, stageOf(step, right), leftKey, rightKey))
  }
  leftJoined<U>(right: Other<U>, leftKey: Fn<T>, rightKey: Fn<U>): LiveList<[T, U]> {
    return this.joined(right, leftKey, rightKey, 'leftJoined')
  }
  through<R>(step: Fn<this, R>): R {
    return checkFunction('through', step)(this)
  }
}

/** A step's parameter, which is checked now if it is plain, and on each change if it is live. */
function argument<A, B>(
  step: string,
  given: MaybeLive<A>,
  check: (step: string, value: A) => B,
): Signal<B> {
  if (given instanceof ValueMembers) {
    return new Derived('', [given.signal], (value: A) => check(step, value))
  }
  refuseOtherCopy(step, given)
  const value = check(step, given)
  return new Held('', () => value)
}

/** Checks a key function, and makes it warn of a key that compares by identity. */
function keyFunction<T>(step: string, keyOf: Fn<T>, warn = keyWarning(step)): Fn<T> {
  checkFunction(step, keyOf)
  return (item) => {
    const key = keyOf(item)
    if (typeof key === 'object') warn(key)
    return key
  }
}

function stageOf<T>(step: string, other: Other<T>): Stage<T> {
  refuseOtherCopy(step, other)
  return other instanceof StepMembers ? other.stage : new Fixed(step, view(other))
}
