import { type Addend, checkFunction, checkInteger, type SortKey } from '@segstore/iterable'
import type { Snapshot, Version } from '@segstore/seglist'
import { runtime } from './graph/runtime'
import { constant, Derived, type Signal } from './graph/signal'
import { meanReducer, extremeReducer, guardInitial, reducer, sumReducer } from './reducers'
import { Count } from './stages/count'
import type { Stage } from './stages/stage'
import { opposite } from './step'
import { Filtered } from './steps/filtered'
import { Reversed } from './steps/reversed'
import { Skipped } from './steps/skipped'
import { Taken } from './steps/taken'
import type { LiveResults, Test } from './types'

/** One call of a result, with its view in two forms. */
export interface ResultCall {
  readonly name: string
  /** For a result that is a primitive or an item, and so is the same again for an equal list. */
  readonly stage: Stage<unknown>
  /** For a result that may be a new object each time: a snapshot stays until the list really differs. */
  readonly snapshots: Signal<unknown>
}

type Results = {
  [Name in keyof LiveResults<unknown>]: (
    call: ResultCall,
    ...args: Parameters<LiveResults<unknown>[Name]>
  ) => Signal<unknown>
}

const itself = <T>(item: unknown): T => item as T

const head = (stage: Stage<unknown>, count: number): Stage<unknown> =>
  stage.pushDown((it) => new Taken('taken', it, constant(count)))

const passing = ({ name, stage }: ResultCall, test: Test<unknown>): Stage<unknown> =>
  new Filtered(name, stage, constant(checkFunction(name, test)))

function itemAt(stage: Stage<unknown>, index: number): Signal<unknown> {
  if (index < 0) {
    const reversed = stage.pushDown((it) => new Reversed('reversed', it))
    return itemAt(reversed, -1 - index)
  }
  const rest = index ? stage.pushDown((it) => new Skipped('', it, constant(index))) : stage
  return new Derived('at', [head(rest, 1)], (items: Version<unknown>) =>
    items.size ? items.at(0).item : undefined,
  )
}

function best(
  { name, snapshots }: ResultCall,
  key: (item: unknown) => SortKey,
  sign: 1 | -1,
  part: 'key' | 'item',
): Signal<unknown> {
  const choose = extremeReducer(checkFunction(name, key), sign)
  return new Derived(name, [snapshots], ({ version }: Snapshot<unknown>) => choose(version)?.[part])
}

/** The implementation of each method of `LiveResults`. */
export const RESULTS: Results = {
  count: ({ stage }) => new Count(stage),
  at: ({ name, stage }, index) => itemAt(stage, checkInteger(name, index)),
  find: (call, test) => itemAt(passing(call, test), 0),
  some: (call, test) => new Derived('some', [head(passing(call, test), 1)], ({ size }) => size > 0),
  every({ name, stage }, test) {
    const failing = new Filtered(name, stage, opposite(name, test))
    return new Derived(name, [head(failing, 1)], ({ size }) => !size)
  },
  sum: ({ name, stage }, f = itself<Addend>) => new Derived(name, [stage], sumReducer(name, f)),
  mean: ({ name, stage }, f = itself<Addend>) => new Derived(name, [stage], meanReducer(f)),
  min: (call, f = itself) => best(call, f, 1, 'key'),
  max: (call, f = itself) => best(call, f, -1, 'key'),
  minBy: (call, key) => best(call, key, 1, 'item'),
  maxBy: (call, key) => best(call, key, -1, 'item'),
  fold({ name, snapshots }, initial, f) {
    checkFunction(name, f)
    const fold = (snapshot: Snapshot<unknown>): unknown => {
      runtime.work += snapshot.size
      return snapshot.fold(initial, f)
    }
    return new Derived(name, [snapshots], guardInitial(name, initial, fold))
  },
  aggregate({ name, snapshots }, identity, f, combine) {
    const reduce = reducer(identity, checkFunction(name, f), checkFunction(name, combine))
    const aggregate = ({ version }: Snapshot<unknown>): unknown => reduce(version)
    return new Derived(name, [snapshots], guardInitial(name, identity, aggregate))
  },
  toArray: ({ name, snapshots }) =>
    new Derived(name, [snapshots], (snapshot: Snapshot<unknown>) => snapshot.toArray()),
}
