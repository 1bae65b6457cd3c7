import fc from 'fast-check'
import { BehaviorSubject, of } from 'rxjs'
import { combine, fromObservable, range } from 'segstore'
import { checkView, record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { anySamples, applyStep, isCallback, liveSteps } from '../../../tooling/steps'
import { codeOf, counting, numbers } from '../../live/test/watch'

const itself = (x) => x
const odd = (x) => x % 2
const upTo = (size) => numbers(range(1, size + 1).toArray())

describe('an impure callback', () => {
  // Each chain reads `k()`, which gives 2 at first and then 3.
  const impure = (k) => ({
    test: (x) => x % k(),
    keepWhile: (x) => x < k(),
    skipWhile: (x) => x < k(),
    map: k,
    mapOrSkip: (x) => x % k() || undefined,
    mapOrStop: (x) => x % k() || undefined,
    mapToMany: (x) => [x, k()],
    compare: (a, b) => (a % k()) - (b % k()),
    sortKey: (x) => x % k(),
    key: (x) => x % k(),
    leftKey: (x) => x + k(),
    rightKey: (x) => x + k(),
  })
  const pure = (view, step) =>
    applyStep(step, view, { ...anySamples, limit: 3, stride: 2, other: [2, 3] })
  const withoutCallbacks = liveSteps.filter(({ takes }) => !takes.some(isCallback))
  const chains = [
    ...liveSteps.flatMap((step) =>
      step.takes
        .filter(isCallback)
        .map((kind) => [
          step.name,
          (v, k) => applyStep(step, v, { ...anySamples, other: v, [kind]: impure(k)[kind] }),
          `its ${kind}`,
        ]),
    ),
    ...liveSteps.map((step) => [
      'mapped',
      (v, k) => pure(v.mapped(k), step),
      `a chain with ${step.name} after it`,
    ]),
    ...['sum', 'mean', 'min', 'max'].map((name) => [
      name,
      (v, k) => v[name]((x) => x * k()),
      'its function',
    ]),
    ['indexedBy', (v, k) => v.indexedBy((x) => x % k()).equal(1)],
    ['indexedBy', (v, k, n) => v.indexedBy((x) => x + k()).equal(n.select((x) => x + 5))],
    [
      'indexedBy',
      (v, k) =>
        v
          .indexedBy((x) => x % k())
          .oneOf([0, 1])
          .count(),
    ],
    ['indexedBy', (v, k) => v.indexedBy((x) => x % k()).between(1, 2)],
    ['between', (v, k) => v.indexedBy((x) => x + k()).between(10, 20)],
    ['mapped', (v, k) => v.mapped(k).indexedBy(itself).equal(2)],
    ['mapped', (v, k) => v.indexedBy(odd).oneOf([1]).mapped(k)],
    ['select', (v, k, n) => v.indexedBy(itself).equal(n.select(k))],
    ['select', (v, k, n) => v.indexedBy(itself).between(0, n.select(k))],
    ['groupedBy', (v, k) => v.groupedBy(odd, (g) => g.indexedBy(k).equal(2))],
    ['filtered', (v, k, n) => v.filtered(n.select(() => (x) => x % k()))],
    ['filtered', (v, k, n) => n.switchView(() => v.filtered((x) => x % k()))],
    ['sorted', (v, k, n) => v.sorted(n.select(() => (a, b) => (a % k()) - (b % k())))],
    ['sortedBy', (v, k, n) => v.sortedBy(n.select(() => (x) => x % k()))],
    ['sortedBy', (v, k) => v.sortedBy((x) => [x % k(), x], ['desc', 'asc']).first()],
    [
      'sortedBy',
      (v, k) =>
        v
          .chained(range(0, 2000))
          .sortedBy((x) => x % k())
          .taken(3),
    ],
    [
      'sortedBy',
      (v, k) =>
        v
          .chained(range(0, 2000))
          .sortedBy((x) => x % k())
          .at(-2),
    ],
    ['combine', (v, k, n) => combine({ v, n }, k)],
    ['mapped', (v, k) => v.mapped((x) => ({ deep: [new Map([[x, k()]])] }))],
    ['mapped', (v, k) => v.mapped(() => new Date(k()))],
    ['mapped', (v, k) => v.mapped(() => new URL(`x:${k()}`))],
    ['mapped', (v, k) => v.mapped(() => Uint8Array.of(k()))],
    ['mapped', (v, k) => v.mapped(() => ({ [k()]: undefined }))],
    ['mapped', (v, k) => withoutCallbacks.reduce(pure, v.mapped(k))],
    ['mapped', (v, k) => v.taken(1).chained(v.zipped(v.mapped(k)))],
    ['groupedBy', (v, k) => v.groupedBy(odd, (g) => g.taken(k()))],
    ['groupedBy', (v, k) => v.groupedBy(odd, (g) => g.sum(k))],
    ['groupedBy', (v, k) => v.groupedBy(odd, (g) => g.groupedBy(odd, (h) => h.max(k)))],
    ['groupedBy', (v, k, _, outer = v.sum(k)) => v.groupedBy(odd, () => outer)],
    ['leftJoined', (v, k) => v.leftJoined([1, 2], itself, (x) => x + k())],
    ['find', (v, k) => v.find((x) => x > k())],
    ['some', (v, k) => v.some(() => k() > 2)],
    ['every', (v, k) => v.every(() => k() > 2)],
    ['sum', (v, k) => v.reversed().sum((x) => (x === 7 ? k() * 1e-9 : 1))],
    ['minBy', (v, k) => v.minBy((x) => Math.abs(x - k()))],
    ['maxBy', (v, k) => v.maxBy((x) => x % k())],
    ['fold', (v, k) => v.fold(0, (sum) => sum + k())],
    ['aggregate', (v, k) => v.aggregate(0, k, Math.max)],
    ['aggregate', (v, k) => v.aggregate(0, itself, (a, b) => Math.min(a + b, k()))],
    ['select', (v, k) => v.select((all) => all.size + k())],
    ['select', (v, k) => v.select(k, (a, b) => a === b)],
    ['select', (v, k, n) => v.taken(n.select(k))],
    ['combine', (v, k, n) => combine([v, n], k)],
    ['combine', (_, k) => combine([], k)],
    ['taken', (v, k, n) => n.switchView(() => v.taken(k()))],
    ['switchView', (v, k, n) => n.switchView(() => (k() > 2 ? v : v.reversed())).first()],
    ['switchView', (v, k, n) => n.switchView(() => v.at(k()))],
    ['mapped', (v, k, n, outer = v.mapped(k)) => n.switchView(() => outer)],
    ['sum', (v, k, n, outer = v.sum(k)) => n.switchView(() => outer)],
  ]

  // A row that is made in a loop says where its callback is, as its source would not.
  const titled = chains.map(([step, make, where = String(make).replace(/\s+/g, ' ')]) => [
    step,
    where,
    make,
  ])

  it.each(titled)('is found, and blamed on %s, in %s', (step, _, make) => {
    for (const watched of [true, false]) {
      let k = 2
      const { list, n } = upTo(200)
      const live = make(list, () => k, n)
      if (watched) record(live)
      checkView(live)
      k = 3
      expect(() => checkView(live)).toThrow(`The first step to differ is ${step}().`)
      k = 2
      checkView(live)
    }
  })

  it('is found when a later write has brought only some items up to date', () => {
    let rate = 1
    const { list } = upTo(3)
    const prices = list.mapped((x) => ({ price: x * rate })).named('prices')
    record(prices)
    rate = 10
    list.set(0, 5)
    expect(() => checkView(prices)).toThrow(
      'checkView: prices has 2 at [1].price, but a fresh computation has 20. The first step to differ is mapped().',
    )
  })

  it('is found at once if it gives something new each time', () => {
    let calls = 0
    expect(() => checkView(upTo(3).list.sum(() => ++calls))).toThrow(
      'the live result has 6, but a fresh computation has 15.',
    )
  })

  it('names the index where one list ends early', () => {
    let most = 1
    const small = upTo(3).list.filtered((x) => x <= most)
    small.get()
    most = 2
    expect(() => checkView(small)).toThrow('has nothing at [1], but a fresh computation has 2.')
  })

  it('is found if only one computation throws', () => {
    let broken = false
    const checked = upTo(3).list.mapped((x) => (broken ? x.a.b : x))
    checked.get()
    broken = true
    expect(() => checkView(checked)).toThrow(
      expect.objectContaining({
        message: expect.stringMatching(/gives \[1, 2, 3\], but a fresh computation throws TypeE/),
        cause: expect.any(TypeError),
      }),
    )
  })

  it('is found when a reader has changed a shared result', () => {
    const all = upTo(3).list.toArray()
    all.get().reverse()
    expect(() => checkView(all)).toThrow('has 3 at [0], but a fresh computation has 1.')
  })
})

describe('a pure callback', () => {
  class Money {
    constructor(public cents) {}
  }
  const cyclic = (x) => {
    const node = { x }
    return Object.assign(node, { node })
  }

  it.each([
    (v) => v.mapped((x) => [new Money(x), new Date(NaN), new Set([{ x }]), NaN, /a/, Symbol('a')]),
    (v) => v.mapped((x) => ({ onClick: () => x, error: new Error('no'), toString: () => 'a' })),
    (v) => v.mapped((x) => Object.assign(Object.create(null), { x, holes: new Array(2) })),
    (v) => v.mapped(cyclic),
    (v) => v.mapped((x) => v.at(x)),
    (v) => v.fold(null, (rest, x) => ({ x, rest })),
    (v) => v.groupedBy((x) => ({ x })).taken(5),
    (v) => v.groupedBy(odd).select((groups) => groups.map((_, __, id) => id)),
    (v) => v.chained(range(0, Infinity)).filtered(odd).taken(20_000),
    (v) => v.count().select(itself, (a, b) => Math.abs(a - b) < 5),
    (v, _, boxes = v.mapped((x) => ({ x, box: {} }))) =>
      boxes.select(
        (all) => ({ box: all.last().box, size: all.size }),
        (a, b) => a.box === b.box,
      ),
    (v, _, boxes = v.mapped((x) => ({ x }))) => boxes.joined(boxes, itself, itself).count(),
    (v, n) =>
      v.indexedBy((x) => [odd(x), new Date(x % 5)]).equal(n.select((x) => [1, new Date(x)])),
    (v, n) =>
      v
        .indexedBy((x) => x % 7)
        .oneOf(n.select((x) => [x, 0]))
        .taken(9),
    (v, n) => v.indexedBy(itself).between(n, undefined).sum(),
    (v, n) =>
      v
        .filtered(n.select((m) => (x) => x % m))
        .sortedBy(n.select((m) => (x) => x % m))
        .last(),
    (v, n) => combine({ n, first: v.first() }),
    (_, n) => n.switchView((x) => fromObservable(of(x), 'loading')),
    (v) => v.taken(fromObservable(new BehaviorSubject(3), 0)),
  ])('raises no alarm in %s', (make) => {
    const { list, n } = upTo(10_000)
    const live = make(list, n)
    const seen = record(live)
    list.removeAt(0)
    list.set(5, 77)
    n.set(3)
    expect(() => checkView(live)).not.toThrow()
    expect(live.get()).toBe(seen.latest)
  })

  it('raises no alarm for sums of floats, even where they cancel or their last digit decides', () => {
    const float = (x) => Math.sin(x) * 10 ** (x % 17)
    const edits = fc.array(fc.tuple(fc.nat(299), fc.nat(5000)), { minLength: 20, maxLength: 40 })
    let inexact = 0
    const property = fc.property(edits, (edits) => {
      const { list, n } = upTo(600)
      const make = () => [
        list.filtered(odd).sum(float),
        list.sortedBy(float).reversed().mean(float).select(String),
        list
          .flatMapped((x) => [float(x), -float(x)])
          .sortedBy(itself)
          .sum(),
        list.groupedBy(odd, (g) => g.sortedBy(float).sum(float).select(String)),
        n.switchView(() => list.filtered(odd).aggregate(0, float, (a, b) => a + b)),
      ]
      const lives = make()
      lives.forEach(record)
      for (const [index, x] of edits) list.splice(index, 1, [x, x + 2])
      lives.forEach(checkView)
      if (make()[0].get() !== lives[0].get()) inexact++
    })
    fc.assert(property, seeded(20))
    expect(inexact).toBeGreaterThan(0)
  })
})

describe('checkView', () => {
  it('reads no further than the view does, and leaves it as it was', () => {
    const { list } = upTo(100_000)
    const test = counting(odd)
    const top = list.filtered(test).taken(5)
    const seen = record(top)
    checkView(top)
    list.set(50_000, 1)
    expect(test.calls).toBeLessThan(100)
    expect(seen.values).toEqual([top.get()])
  })

  it('sees the writes of an open transaction', () => {
    const store = upTo(3)
    const sum = store.list.filtered(odd).sum()
    const seen = record(sum)
    store.update(() => [store.list.push(5), checkView(sum)])
    expect(seen.values).toEqual([4, 9])
  })

  it('passes on the error of a view that fails either way', () => {
    const { list, n } = numbers()
    expect(codeOf(() => checkView(list.filtered((x) => x > n.get())))).toBe('IMPURE_CALLBACK')
  })

  it('refuses what is not live', () => {
    const { list } = numbers()
    for (const given of [list.get(), list.changes(), undefined])
      expect(() => checkView(given)).toThrow(/^checkView: .* is not live/)
  })
})
