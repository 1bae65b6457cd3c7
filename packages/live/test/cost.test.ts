import { collection, createStore } from 'segstore'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { anySamples, applyStep, isCallback, liveSteps } from '../../../tooling/steps'
import { counting } from './watch'

const SIZE = 1_000_000
const MIDDLE = SIZE / 2
let keyCalls = 0
const store = createStore({
  rows: collection({ items: Array.from({ length: SIZE }, (_, id) => ({ id, n: id % 5 })) }).keyedBy(
    (row) => (keyCalls++, row.id),
  ),
})
const { rows } = store
const start = store.snapshot()
const matches = (row) => row.n === 0

/** Each write, and how many items it gives a `mapped` function. */
const writes = [
  ['an edit', () => rows.updateByKey(MIDDLE, (row) => void (row.n = 3)), 1],
  ['an insertion at the front', () => rows.insertAt(0, { id: -1, n: 0 }), 1],
  ['a removal', () => rows.removeAt(MIDDLE + 7), 0],
  ['a move', () => rows.move(10, SIZE - 10), 1],
]

describe('the first read of a million rows', () => {
  it('finds the last 50 matches in 2,000 calls', () => {
    const test = counting(matches)
    expect(rows.filtered(test).reversed().taken(50).get().at(49).id).toBe(SIZE - 250)
    expect(test.calls).toBeLessThanOrEqual(2000)
  })

  /** A step that calls `f`, or follows a filter that does, read as far as 50 items or its own end. */
  function firstOf(step, f) {
    const samples = {
      ...anySamples,
      limit: 100,
      stride: 2,
      test: f,
      keepWhile: f,
      skipWhile: f,
      map: f,
      mapOrSkip: f,
      mapOrStop: (row) => f(row) || undefined,
      mapToMany: (row) => [f(row)],
      other: rows.filtered(f),
    }
    const view = applyStep(step, step.calls ? rows : rows.filtered(f), samples)
    return ['stopping', 'searching'].includes(step.reads) ? view : view.taken(50)
  }
  const lazy = liveSteps.filter(({ calls, takes }) => calls || !takes.some(isCallback))

  it.each([
    ...lazy.map((step) => [step.name, (f) => firstOf(step, f)]),
    ['mapped, last', (f) => rows.mapped(f).last()],
    ['find', (f) => rows.find(f)],
    ['some', (f) => rows.some(f)],
    ['every', (f) => rows.every(f)],
  ])('stops early for %s', (_, make) => {
    const f = counting(matches)
    make(f).get()
    expect(f.calls).toBeGreaterThan(0)
    expect(f.calls).toBeLessThanOrEqual(2000)
  })
})

describe('a write to a million rows', () => {
  const n = (row) => row.n
  // With these, each step reaches every row.
  const callbacks = {
    test: matches,
    keepWhile: () => true,
    skipWhile: () => true,
    map: n,
    mapOrSkip: (row) => (row.n ? undefined : row.id),
    mapOrStop: n,
    mapToMany: (row) => (row.n ? [] : [1, 2]),
  }
  const counted = liveSteps.filter(({ calls }) => calls)
  const isPerItem = (name) => counted.find((step) => step.name === name)?.calls === 'one per item'
  const chains = {
    ...Object.fromEntries(
      counted.map((step) => {
        const kind = step.takes.find(isCallback)
        return [
          step.name,
          [callbacks[kind] ?? n, (f) => applyStep(step, rows, { ...anySamples, [kind]: f })],
        ]
      }),
    ),
    find: [() => false, (f) => rows.find(f)],
    some: [() => false, (f) => rows.some(f)],
    every: [() => true, (f) => rows.every(f)],
    ...Object.fromEntries(
      ['sum', 'mean', 'min', 'max', 'minBy', 'maxBy'].map((name) => [
        name,
        [n, (f) => rows[name](f)],
      ]),
    ),
    aggregate: [n, (f) => rows.aggregate(0, f, Math.max)],
    'sum after reversed': [n, (f) => rows.reversed().sum(f)],
    'sum after skipped and taken': [
      n,
      (f) =>
        rows
          .skipped(100)
          .taken(SIZE - 200)
          .sum(f),
      3,
    ],
    'sum after chained': [n, (f) => rows.taken(5).chained(rows).sum(f), 3],
    'sum after filtered': [n, (f) => rows.filtered(matches).sum(f)],
  }
  const watched = Object.entries(chains).map(([name, [callback, make, inputs = 1]]) => {
    const f = counting(callback)
    return { name, f, inputs, live: make(f) }
  })
  let subscriptions
  beforeAll(
    () => void (subscriptions = watched.map(({ live }) => live.subscribe(() => {}))),
    120_000,
  )
  afterAll(() => subscriptions.forEach((subscription) => subscription.unsubscribe()))

  function overruns(write, mappedCalls) {
    keyCalls = 0
    for (const { f } of watched) f.calls = 0
    write()
    expect(keyCalls).toBeLessThanOrEqual(256)
    return watched
      .filter(({ name, f, inputs }) => f.calls > (isPerItem(name) ? mappedCalls : 256 * inputs))
      .map(({ name, f }) => `${name}: ${f.calls} calls`)
  }

  it('starts from views that have reached every row', () => {
    expect(watched.filter(({ f }) => f.calls < SIZE / 5).map(({ name }) => name)).toEqual([])
  })

  it.each(writes)(
    'calls each callback a few times for %s, and for its restore',
    (_, write, mapped) => {
      expect.soft(overruns(write, mapped)).toEqual([])
      expect.soft(overruns(() => store.restore(start), 1)).toEqual([])
      expect(subscriptions.some(({ closed }) => closed)).toBe(false)
      expect(watched.find(({ name }) => name === 'sum').live.get()).toBe(SIZE * 2)
    },
  )
})

describe('among a million rows', () => {
  it.each(writes)('%s leaves the mapped objects of other rows alone', (_, write) => {
    const boxes = rows.mapped((row) => ({ row })).taken(200)
    const subscription = boxes.subscribe(() => {})
    const before = boxes.get().find(({ row }) => row.id === 100)
    write()
    expect(boxes.get().find(({ row }) => row.id === 100)).toBe(before)
    subscription.unsubscribe()
    store.restore(start)
  })

  it.each(writes)('%s does no work for 10,000 byKey subscribers of other rows', (_, write) => {
    const select = counting((row) => row.n)
    const lives = Array.from({ length: 10_000 }, (_, i) => rows.byKey(100 + i))
    const subscriptions = lives.map((live) => live.select(select).subscribe(() => {}))
    const reads = lives.slice(0, 100).map(({ signal }) => vi.spyOn(signal, 'read'))
    select.calls = keyCalls = 0
    write()
    store.restore(start)
    expect([select.calls, reads.flatMap((read) => read.mock.calls).length]).toEqual([0, 0])
    expect(keyCalls).toBeLessThanOrEqual(256)
    for (const subscription of subscriptions) subscription.unsubscribe()
  })

  it.each(writes)('%s does no work for a view that nobody watches', (_, write) => {
    const test = counting(matches)
    const [read, left] = [0, 1, 2].map(() => rows.filtered(test).taken(50))
    read.get()
    left.subscribe(() => {}).unsubscribe()
    test.calls = 0
    write()
    store.restore(start)
    expect(test.calls).toBe(0)
  })

  it('removing the first is one patch and one inverse', () => {
    const commits = []
    const subscription = store.commits.subscribe((commit) => commits.push(commit))
    rows.removeAt(0)
    subscription.unsubscribe()
    store.restore(start)
    expect(commits.map(({ patches, inversePatches }) => [patches, inversePatches])).toEqual([
      [
        [{ op: 'remove', path: ['rows', 0] }],
        [{ op: 'add', path: ['rows', 0], value: { id: 0, n: 0 } }],
      ],
    ])
  })
})
