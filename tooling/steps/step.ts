/**
 * A kind of parameter. Each suite has a sample of each kind that suits what it measures, and the kind
 * tells which bad arguments must be refused.
 */
export type Kind = (typeof COUNTS | typeof CALLBACKS)[number] | 'direction' | 'other'

export const COUNTS = ['limit', 'offset', 'stride'] as const
export const CALLBACKS = [
  'test',
  'keepWhile',
  'skipWhile',
  'map',
  'mapOrSkip',
  'mapOrStop',
  'mapToMany',
  'effect',
  'compare',
  'sortKey',
  'key',
  'leftKey',
  'rightKey',
] as const

/** How a random suite reads and makes its items, which are numbers in one and rows in another. */
export interface Items {
  numberOf(item: any): number
  mix(item: any, n: number): any
  make(key: number, n: number): any
}

/** One row of the table. */
export interface Step {
  readonly name: string
  /** Its parameters. Where no kind fits, `{ value }` is passed by every suite. */
  readonly takes: readonly (Kind | { value: unknown })[]
  /** The same step on an array. */
  plain(items: any[], ...args: any[]): any[]
  /** Turns an output that is no item, such as a pair, into one, so that any step can follow. */
  toItem?(output: any, items: Items): any
  /** Whether its input's items are lists. */
  readonly nested?: true
  /** Whether there is a `<name>Mut`. */
  readonly twin?: true
  /** An edit through the twin: its argument, the source before, the recipe, and the source after. */
  readonly edit?: [argument: unknown, before: any[], recipe: (item: any) => any, after: any[]]
  /** What a plain view does without a pass: each also does the later ones. Without it, nothing. */
  readonly lazy?: 'index' | 'last' | 'first'
  /** Whether live views lack it. */
  readonly plainOnly?: true
  /** How far the live step reads its input: a model in `packages/store/test/random/lazy.ts`. */
  readonly reads?: string
  /** Whether outputs depend on their position, so that one move changes many. */
  readonly positional?: true
  /** The most calls of its callback for one write to a million rows. Sorts and buckets have own suites. */
  readonly calls?: 'one per item' | 'a few segments'
}

export const isCount = (kind: unknown): boolean => COUNTS.includes(kind as never)
export const isCallback = (kind: unknown): boolean => CALLBACKS.includes(kind as never)

export type Samples = Partial<Record<Kind, unknown>>

/** A step's arguments, from a suite's sample of each kind. */
export const argumentsOf = ({ name, takes }: Step, samples: Samples): any[] =>
  takes.map((kind) => {
    if (typeof kind !== 'string') return kind.value
    if (kind in samples) return samples[kind]
    throw new Error(`${name}: this suite has no sample of "${kind}". Add one to its samples.`)
  })

/** Puts a step after a view. For a step that wants lists, `nest` first makes one of each item. */
export const applyStep = (
  step: Step,
  view: any,
  samples: Samples,
  nest = (item: any): Iterable<unknown> => [item],
): any => (step.nested ? view.mapped(nest) : view)[step.name](...argumentsOf(step, samples))

/** Arguments that are valid for any items, for suites that look at something else. */
export const anySamples: Samples = {
  ...Object.fromEntries(CALLBACKS.map((kind) => [kind, (item: unknown) => item])),
  ...Object.fromEntries(COUNTS.map((kind) => [kind, 1])),
  skipWhile: () => false,
  mapToMany: (item: unknown) => [item],
  compare: () => 0,
  direction: 'asc',
  other: [],
}

/** For `it.each`: each step under its name. */
export const byName = (steps: readonly Step[]): [string, Step][] =>
  steps.map((step) => [step.name, step])
