/**
 * A kind of parameter. Each suite has a sample of each kind that suits what it measures, and the kind
 * tells which bad arguments must be refused. Suites rely on what a kind promises below, so a step that
 * takes a function in another sense, such as a test that drops what passes, needs a new kind.
 */
export type Kind =
  | (typeof COUNTS | typeof CALLBACKS)[number]
  /** `'asc'` or `'desc'`. */
  | 'direction'
  /** A second list. */
  | 'other'

/** Whole numbers, which may be live on a live view. */
export const COUNTS = [
  'limit', // The most items that the step gives. It may be 0.
  'offset', // How many items it leaves out at the front. It may be 0.
  'stride', // It gives one item in this many. It is at least 1.
] as const

/** Functions of an item. */
export const CALLBACKS = [
  'test', // A truthy result keeps the item, and a falsy one drops it.
  'keepWhile', // Items are kept up to the first falsy result, and dropped from there on.
  'skipWhile', // Items are dropped up to the first falsy result, and kept from there on.
  'map', // Its result takes the item's place.
  'mapOrSkip', // As `map`, but `undefined` drops the item.
  'mapOrStop', // As `map`, but `undefined` ends the list.
  'mapToMany', // It gives a list, whose items take the item's place.
  'effect', // Its result is ignored.
  'compare', // It gets two items, and orders them as the comparator of `Array.sort` does.
  'sortKey', // It gives a `SortKey`, which may be missing.
  'key', // It gives a key that compares as a Map's does.
  'leftKey', // As `key`, for the items of the view. A missing key matches nothing.
  'rightKey', // As `leftKey`, for the items of `other`.
] as const

/**
 * How far a live step reads its input for a window of its output, which decides whether a callback that
 * throws further in is reached. Each has a model in `packages/store/test/random/lazy.ts`.
 */
export type Reads =
  | 'itemwise' // From the window's end, until it has enough outputs.
  | 'reversing' // As `itemwise`, from the other end.
  | 'chaining' // As `itemwise`, and then its second list.
  | 'streaming' // From the front until it has enough, and all of it for a window at the back.
  | 'stopping' // As `streaming`, but never past the item that ends its output.
  | 'taking' // As `streaming`, but never past its limit.
  | 'skipping' // The items that it leaves out at the front, and then as `itemwise`.
  | 'searching' // As `skipping`, and also the first item that it keeps.
  | 'eager' // All of it, for any window.

/** How a random suite reads and makes its items, which are numbers in one and rows in another. */
export interface Items {
  numberOf(item: any): number
  mix(item: any, n: number): any
  make(key: number, n: number): any
}

/** One row of the table. */
export interface StepRow {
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
  /** How far the live step reads its input. Without it, the step is never put after a callback that throws. */
  readonly reads?: Reads
  /** Whether an output depends on its item's index or neighbours, so that one move changes other outputs. */
  readonly positional?: true
  /** The most calls of its callback for one write to a million rows. Sorts and buckets have own suites. */
  readonly calls?: 'one per item' | 'a few segments'
}

export const isCount = (kind: unknown): boolean => COUNTS.includes(kind as never)
export const isCallback = (kind: unknown): boolean => CALLBACKS.includes(kind as never)

export type Samples = Partial<Record<Kind, unknown>>

/** A step's arguments, from a suite's sample of each kind. */
export const argumentsOf = ({ name, takes }: StepRow, samples: Samples): any[] =>
  takes.map((kind) => {
    if (typeof kind !== 'string') return kind.value
    if (kind in samples) return samples[kind]
    throw new Error(`${name}: this suite has no sample of "${kind}". Add one to its samples.`)
  })

/** Puts a step after a view. For a step that wants lists, `nest` first makes one of each item. */
export const applyStep = (
  step: StepRow,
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
export const byName = (steps: readonly StepRow[]): [string, StepRow][] =>
  steps.map((step) => [step.name, step])
