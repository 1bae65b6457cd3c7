import type { Plan } from './plan'
import type { View, ViewSteps, ViewTwins } from './view'

/**
 * One call of a step. A twin runs the step twice: on the items, for reads, and on their `Cell`s, for
 * writes.
 */
export interface Call {
  /** The method, as errors name it. */
  readonly name: string
  readonly source: Plan<unknown>
  /** Where `source` holds cells: gives the cells of another list that the step takes in. */
  readonly cellPlan?: (operation: string, list: unknown[]) => Plan<unknown>
  /** Checks a callback, and makes it get the item even where `source` holds cells. */
  readonly onItems: <R>(callback: (item: unknown) => R) => (held: unknown) => R
  readonly viewOf: <T>(plan: Plan<T>) => View<T>
}

export type StepName = keyof ViewSteps<unknown>

/**
 * The implementation of a method of `ViewSteps`. A *twin* is a step's writable form, such as
 * `filteredMut`. `twin` is set exactly if `ViewTwins` declares one.
 *
 * `plan` is called when the method is. It checks the arguments and builds the plan, and must read no
 * items.
 */
export type Step<Name extends StepName> = {
  plan(call: Call, ...args: Parameters<ViewSteps<unknown>[Name]>): Plan<unknown>
} & (`${Name}Mut` extends keyof ViewTwins<unknown> ? { twin: true } : { twin?: never })

/** Adds a method as a class would: it can be overridden, and is not enumerable. */
export function addMethod(to: object, name: string, value: unknown): void {
  Object.defineProperty(to, name, { value, writable: true, configurable: true })
}
