// Every step of a view, for all the suites that try each step. `StepRow` in step.ts explains the columns.
import { groups, hashOf, isDefined, join, prefixLength, sortBy } from './arrays.ts'
import type { Items, StepRow } from './step.ts'

const plusTen = (x: number): number => x + 10
const timesTen = (x: number): number => x * 10
const isNegative = (x: number): boolean => x < 0
const ofPair = ([a, b]: unknown[], { mix, numberOf }: Items): unknown =>
  mix(a, b === undefined ? 50 : numberOf(b))

export const steps: readonly StepRow[] = [
  {
    name: 'chained',
    takes: ['other'],
    plain: (items, other) => [...items, ...other],
    twin: true,
    lazy: 'index',
    reads: 'chaining',
  },
  { name: 'cloned', takes: [], plain: (items) => items, lazy: 'index', plainOnly: true },
  { name: 'copied', takes: [], plain: (items) => items, lazy: 'index', plainOnly: true },
  {
    name: 'distinctBy',
    takes: ['key'],
    plain: (items, key) => groups(items, key).map(([, group]) => group[0]),
    reads: 'streaming',
  },
  {
    name: 'enumerated',
    takes: [],
    plain: (items) => [...items.entries()],
    toItem: ([index, item], { mix }) => mix(item, index),
    lazy: 'index',
    reads: 'streaming',
    positional: true,
  },
  {
    name: 'filtered',
    takes: ['test'],
    plain: (items, test) => items.filter((item) => test(item)),
    twin: true,
    edit: [(x: number) => x > 0, [0, 1, 2], (x) => x * 2, [0, 2, 4]],
    lazy: 'last',
    reads: 'itemwise',
    calls: 'a few segments',
  },
  {
    name: 'filterMapped',
    takes: ['mapOrSkip'],
    plain: (items, f) => items.map((item) => f(item)).filter(isDefined),
    lazy: 'last',
    reads: 'itemwise',
    calls: 'one per item',
  },
  {
    name: 'flatMapped',
    takes: ['mapToMany'],
    plain: (items, f) => items.flatMap((item) => f(item)),
    lazy: 'last',
    reads: 'itemwise',
    calls: 'one per item',
  },
  {
    name: 'flattened',
    takes: [],
    plain: (items) => items.flat(),
    nested: true,
    twin: true,
    edit: [
      undefined,
      [
        [1, 2, 3, 4],
        [5, 6],
      ],
      (x) => x * 2,
      [
        [2, 4, 6, 8],
        [10, 12],
      ],
    ],
    lazy: 'last',
    reads: 'itemwise',
  },
  {
    name: 'fused',
    takes: [],
    plain: (items) => items,
    twin: true,
    edit: [undefined, [1, 2], (x) => x * 2, [2, 4]],
    lazy: 'index',
    reads: 'itemwise',
  },
  {
    name: 'groupedBy',
    takes: ['key'],
    plain: (items, keyOf) => groups(items, keyOf).map(([key, value]) => ({ key, value })),
    toItem: ({ key, value }, { make, numberOf }) => make(key, hashOf(value, numberOf) % 1000),
    reads: 'eager',
  },
  { name: 'inspected', takes: ['effect'], plain: (items) => items, lazy: 'last', plainOnly: true },
  {
    name: 'joined',
    takes: ['other', 'leftKey', 'rightKey'],
    plain: join([]),
    toItem: ofPair,
    reads: 'itemwise',
  },
  {
    name: 'leftJoined',
    takes: ['other', 'leftKey', 'rightKey'],
    plain: join([undefined]),
    toItem: ofPair,
    reads: 'itemwise',
  },
  {
    name: 'mapped',
    takes: ['map'],
    plain: (items, f) => items.map((item) => f(item)),
    lazy: 'index',
    reads: 'itemwise',
    calls: 'one per item',
  },
  {
    name: 'mappedWhile',
    takes: ['mapOrStop'],
    plain: (items, f) =>
      items
        .slice(
          0,
          prefixLength(items, (item) => isDefined(f(item))),
        )
        .map((item) => f(item)),
    lazy: 'first',
    reads: 'stopping',
    calls: 'one per item',
  },
  {
    name: 'reversed',
    takes: [],
    plain: (items) => items.toReversed(),
    twin: true,
    reads: 'reversing',
  },
  {
    name: 'skipped',
    takes: ['offset'],
    plain: (items, count) => items.slice(count),
    twin: true,
    edit: [2, [1, 2, 3, 4, 5], plusTen, [1, 2, 13, 14, 15]],
    lazy: 'index',
    reads: 'skipping',
  },
  {
    name: 'skippedWhile',
    takes: ['skipWhile'],
    plain: (items, test) => items.slice(prefixLength(items, test)),
    twin: true,
    edit: [isNegative, [-1, 0, 1], plusTen, [-1, 10, 11]],
    lazy: 'last',
    reads: 'searching',
    calls: 'a few segments',
  },
  {
    name: 'sorted',
    takes: ['compare'],
    plain: (items, compare) => items.toSorted(compare),
    twin: true,
    reads: 'eager',
  },
  { name: 'sortedBy', takes: ['sortKey', 'direction'], plain: sortBy, twin: true, reads: 'eager' },
  {
    name: 'steppedBy',
    takes: ['stride'],
    plain: (items, stride) => items.filter((_, index) => index % stride === 0),
    twin: true,
    edit: [2, [0, 1, 2, 3, 4, 5], timesTen, [0, 1, 20, 3, 40, 5]],
    lazy: 'index',
    reads: 'streaming',
  },
  {
    name: 'taken',
    takes: ['limit'],
    plain: (items, count) => items.slice(0, count),
    twin: true,
    edit: [3, [1, 2, 3, 4, 5], plusTen, [11, 12, 13, 4, 5]],
    lazy: 'index',
    reads: 'taking',
  },
  {
    name: 'takenWhile',
    takes: ['keepWhile'],
    plain: (items, test) => items.slice(0, prefixLength(items, test)),
    twin: true,
    edit: [isNegative, [-1, 0, 1], timesTen, [-10, 0, 1]],
    lazy: 'first',
    reads: 'stopping',
    calls: 'a few segments',
  },
  {
    name: 'zipped',
    takes: ['other'],
    plain: (items, other) =>
      items.slice(0, other.length).map((item, index) => [item, other[index]]),
    toItem: ofPair,
    lazy: 'index',
    positional: true,
  },
]

export const liveSteps = steps.filter((step) => !step.plainOnly)

/** Each example of an edit through a twin, after the twin's name. */
export const edits = steps.flatMap(({ name, edit }) => (edit ? [[`${name}Mut`, ...edit]] : []))
