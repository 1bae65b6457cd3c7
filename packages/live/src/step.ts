import { checkFunction, view, type Source } from '@segstore/iterable'
import { handleOf } from './copies'
import { constant, Derived, type Signal } from './graph/signal'
import { PlainSource } from './stages/plain-source'
import type { Stage } from './stages/stage'
import type { LiveSteps, LiveTwins, LiveView, MaybeLive, Test } from './types'

/** One call of a step. */
export interface Call {
  /** The method, as errors and `inspect` name it. */
  readonly name: string
  readonly input: Stage<unknown>
  readonly viewOf: (stage: Stage<unknown>) => LiveView<unknown>
}

export type StepName = keyof LiveSteps<unknown>

/**
 * The implementation of a method of `LiveSteps`. A *twin* is a step's writable form, such as
 * `filteredMut`. `twin` is set exactly if `LiveTwins` declares one.
 *
 * `stage` is called once for each call of the method. It checks the arguments and builds the stage, and
 * must read no items.
 *
 * A step's file exports this as `step`. It also needs a line in `steps/index.ts`, and a row in
 * `tooling/steps/table.ts`, from which the test suites try it.
 */
export type Step<Name extends StepName> = {
  stage(call: Call, ...args: Parameters<LiveSteps<unknown>[Name]>): Stage<unknown>
  /** Whether the twin is writable with this argument. The default is true. */
  canWrite?(argument: unknown): boolean
} & (`${Name}Mut` extends keyof LiveTwins<unknown> ? { twin: true } : { twin?: never })

/** A step's parameter, which is checked now if it is plain, and on each change if it is live. */
export function argument<A, B>(
  step: string,
  given: MaybeLive<A>,
  check: (step: string, value: A) => B,
): Signal<B> {
  const live = handleOf(step, given)
  if (live) return new Derived('', [live.signal], (value: A) => check(step, value))
  return constant(check(step, given as A))
}

/** The stage of a step's second list. */
export function stageOf(step: string, other: LiveView<unknown> | Source<unknown>): Stage<unknown> {
  return handleOf(step, other)?.stage ?? new PlainSource(step, view(other as Source<unknown>))
}

/** Checks a test, and gives its negation. */
export function opposite<T>(step: string, test: Test<T>): Signal<Test<T>> {
  checkFunction(step, test)
  return constant((item) => !test(item))
}
