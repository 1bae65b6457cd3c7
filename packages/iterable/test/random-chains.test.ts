import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { intoIterable, view, viewMut } from '../src'
import { CursorList } from './probe'

const options = seeded(3000)
const numbers = fc.array(fc.nat(20), { maxLength: 24, size: 'max' })
const count = fc.oneof(
  { arbitrary: fc.nat(9), weight: 9 },
  { arbitrary: fc.constant(Infinity), weight: 1 },
)

const below = (n) => (x) => x % 10 < n
const prefix = (items, keep) => items.findIndex((item) => !keep(item)) >>> 0
const digit = (n) => (x) => (x % 10 === 9 ? undefined : (x % 10) % (n + 1))
const directionOf = (n) => (n % 2 ? 'desc' : 'asc')
const byDigit = (n) => (a, b) => (digit(n)(a) ?? 10) - (digit(n)(b) ?? 10)

// Each entry is the step's argument, then the same step on an array. `valueOf` reads a model item.
const twins = {
  filtered: [below, (items, n, valueOf) => items.filter((x) => below(n)(valueOf(x)))],
  fused: [() => undefined, (items) => items],
  reversed: [() => undefined, (items) => items.toReversed()],
  skipped: [Number, (items, n) => items.slice(n)],
  skippedWhile: [
    below,
    (items, n, valueOf) => items.slice(prefix(items, (x) => below(n)(valueOf(x)))),
  ],
  sorted: [
    byDigit,
    (items, n, valueOf) => items.toSorted((a, b) => byDigit(n)(valueOf(a), valueOf(b))),
  ],
  sortedBy: [
    digit,
    (items, n, valueOf) => {
      const keys = [0, 1, 2, 3, 4, 5, 6, 7, 8]
      if (directionOf(n) === 'desc') keys.reverse()
      return [...keys, undefined].flatMap((key) =>
        items.filter((x) => digit(n)(valueOf(x)) === key),
      )
    },
  ],
  steppedBy: [
    (n) => (n % 3 || n) + 1,
    (items, n) => items.filter((_, i) => i % ((n % 3 || n) + 1) === 0),
  ],
  taken: [(n) => n * 2, (items, n) => items.slice(0, n * 2)],
  takenWhile: [
    below,
    (items, n, valueOf) =>
      items.slice(
        0,
        prefix(items, (x) => below(n)(valueOf(x))),
      ),
  ],
}

const pair = ([a, b]) => a * 31 + b
const half = (x) => (x % 7 === 6 ? undefined : x >> 1)
const spread = (x) => [x, x + 1].slice(x % 3)
const third = (x) => x % 3
const ninth = (x) => x % 9
const firsts = (items, key) =>
  items.filter((x, i) => items.findIndex((y) => key(y) === key(x)) === i)
const hash = (h, x) => (h * 7 + x) % 997
const groups = (items) =>
  firsts(items, third).map((x) =>
    pair([third(x), items.filter((y) => third(y) === third(x)).reduce(hash, 0)]),
  )
const joinedPair = ([a, b = 50]) => hash(a, b)
const join = (unmatched) => (items, other) =>
  items.flatMap((x) => {
    const partners = other.filter((y) => half(y) === ninth(x))
    return (partners.length ? partners : unmatched).map((y) => joinedPair([x, y]))
  })
const makers = {
  distinctBy: [(v) => v.distinctBy(ninth), (items) => firsts(items, ninth)],
  groupedBy: [
    (v) => v.groupedBy(third).mapped(({ key, value }) => pair([key, value.fold(0, hash)])),
    groups,
  ],
  summarized: [
    (v) =>
      v.groupedBy(third, (g) => g.fold(0, hash)).mapped(({ key, value }) => pair([key, value])),
    groups,
  ],
  joined: [(v, other) => v.joined(other, ninth, half).mapped(joinedPair), join([])],
  leftJoined: [
    (v, other) => v.leftJoined(other, ninth, half).mapped(joinedPair),
    join([undefined]),
  ],
  chained: [(v, other) => v.chained(other), (items, other) => [...items, ...other]],
  zipped: [
    (v, other) => v.zipped(other).mapped(pair),
    (items, other) => items.slice(0, other.length).map((x, i) => pair([x, other[i]])),
  ],
  enumerated: [(v) => v.enumerated().mapped(pair), (items) => [...items.entries()].map(pair)],
  filterMapped: [(v) => v.filterMapped(half), (items) => items.map(half).filter((x) => x >= 0)],
  mappedWhile: [
    (v) => v.mappedWhile(half),
    (items) =>
      items.map(half).slice(
        0,
        prefix(items, (x) => half(x) >= 0),
      ),
  ],
  flatMapped: [(v) => v.flatMapped(spread), (items) => items.flatMap(spread)],
  flattened: [
    (v) => v.mapped((x) => new Set(spread(x))).flattened(),
    (items) => items.flatMap(spread),
  ],
  unchanged: [
    (v) =>
      v
        .cloned()
        .copied()
        .inspected(() => {}),
    (items) => items,
  ],
}

const sources = {
  array: (items) => items,
  typed: (items) => Int32Array.from(items),
  subclass: (items) => new CursorList(items),
  function: (items) => () => items.values(),
  remembered: (items) => intoIterable(items.values()),
}

function chains(names, kinds) {
  const source = fc.record({ kind: fc.constantFrom(...kinds), items: numbers })
  const step = fc.record({ name: fc.constantFrom(...names), n: count, other: source })
  return [source, fc.array(step, { maxLength: 6 })]
}

it('reads any chain as the same steps read an array, from both ends, and closes every cursor', () => {
  const arbitraries = chains(Object.keys({ ...twins, ...makers }), Object.keys(sources))
  const property = fc.property(...arbitraries, (start, steps) => {
    const made = []
    const make = ({ kind, items }) => made[made.push(sources[kind](items)) - 1]
    let chain = view(make(start))
    let model = start.items
    for (const { name, n, other } of steps) {
      const [run, expected] = twins[name] ?? makers[name]
      chain = name in twins ? chain[name](run(n), directionOf(n)) : run(chain, make(other))
      model = name in twins ? expected(model, n, Number) : expected(model, other.items)
    }
    expect(chain.toArray()).toEqual(model)
    expect([...chain]).toEqual(model)
    expect([...chain.iterRev()]).toEqual(model.toReversed())
    expect([chain.count(), chain.sum()]).toEqual([model.length, model.reduce((a, b) => a + b, 0)])
    const indexes = Array.from({ length: model.length * 2 + 4 }, (_, i) => i - model.length - 2)
    expect(indexes.map((i) => chain.at(i))).toEqual(indexes.map((i) => model.at(i)))
    expect(made.filter((source) => source.open)).toEqual([])
  })
  fc.assert(property, options)
})

const edit = (x, index) => x + 100 * (index + 1)
const editAll = (cells) => [...cells].forEach((cell, i) => (cell.value = edit(cell.value, i)))
const writes = {
  iterMut: (chain) => editAll(chain.iterMut()),
  iterMutRev: (chain) => editAll([...chain.iterMutRev()].reverse()),
  cells: (chain) => editAll(chain.cells()),
  updateEach(chain) {
    let index = 0
    expect(chain.updateEach((x) => edit(x, index++))).toBe(index)
  },
  // Adding hundreds leaves the last digit, which is all that the predicates look at.
  updateAt(chain) {
    for (let i = 0; i < chain.count(); i++) chain.updateAt(i, (x) => edit(x, i))
  },
}

it('writes through any chain to exactly the items that it shows', () => {
  const arbitraries = chains([...Object.keys(twins), 'chained'], ['array', 'subclass', 'nested'])
  const property = fc.property(
    ...arbitraries,
    fc.constantFrom(...Object.keys(writes)),
    (start, steps, write) => {
      const actual = []
      const expected = []
      const make = ({ kind, items }) => {
        const parts = kind === 'nested' ? [items.slice(0, 3), [], items.slice(3)] : [[...items]]
        const cells = items.map((value) => ({ value }))
        actual.push(...parts)
        expected.push(...cells)
        return [
          kind === 'nested' ? viewMut(parts).flattenedMut() : viewMut(sources[kind](parts[0])),
          cells,
        ]
      }
      let [chain, model] = make(start)
      for (const { name, n, other } of steps) {
        if (name === 'chained') {
          const [tail, cells] = make(other)
          chain = chain.chainedMut(tail)
          model = [...model, ...cells]
        } else {
          chain = chain[`${name}Mut`](twins[name][0](n), directionOf(n))
          model = twins[name][1](model, n, (cell) => cell.value)
        }
      }
      expect(chain.toArray()).toEqual(model.map((cell) => cell.value))
      writes[write](chain)
      editAll(model)
      expect(actual.flat()).toEqual(expected.map((cell) => cell.value))
    },
  )
  fc.assert(property, options)
})
