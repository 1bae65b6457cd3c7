import { collection, combine, createStore, value, view } from 'segstore'
import { describe, expect, it, vi } from 'vitest'
import { counting, idsOf, itemsOf, numbers, watch } from './watch'

const itself = (x) => x
const tens = (x) => Math.floor(x / 10)
const plain = (it) => (it?.idAt ? it.toArray() : it)
const entries = (groups) => groups.select((s) => s.map(({ key, value }) => [key, plain(value)]))

describe('groupedBy', () => {
  it('gives the minimum 0, then 3, then no group', () => {
    const { list } = numbers([5, 0, 3])
    const seen = watch(
      entries(
        list.groupedBy(
          () => 'a',
          (g) => g.min(),
        ),
      ),
    )
    list.removeAt(1)
    list.clear()
    expect(seen.values).toEqual([[['a', 0]], [['a', 3]], []])
  })

  it('gives snapshots in order of first appearance, with ids that outlast edits and moves', () => {
    const { list } = numbers([21, 11, 22])
    const groups = list.groupedBy(tens)
    const seen = watch(entries(groups))
    const [twenties, teens] = idsOf(groups)
    list.move(1, 0)
    list.set(1, 12)
    expect(seen.values).toEqual([
      [
        [2, [21, 22]],
        [1, [11]],
      ],
      [
        [1, [11]],
        [2, [21, 22]],
      ],
      [
        [1, [11, 12]],
        [2, [22]],
      ],
    ])
    expect(idsOf(groups)).toEqual([teens, twenties])
    expect(groups.get().at(1).value.idAt(0)).toBe(list.get().idAt(2))
  })

  it.each([
    ['a view', (g) => g.sortedBy(itself, 'desc').taken(2), [12, 11], [15, 12]],
    ['a combine', (g) => combine([g.count(), g.sum()], (...both) => both), [2, 23], [3, 38]],
    [
      'nested groups',
      (g) =>
        entries(
          g.groupedBy(
            (x) => x % 2,
            (h) => h.sum(),
          ),
        ),
      [
        [1, 11],
        [0, 12],
      ],
      [
        [1, 26],
        [0, 12],
      ],
    ],
    [
      'a join of the group',
      (g) => g.joined([5, 2], (x) => x % 10, itself),
      [[12, 2]],
      [
        [12, 2],
        [15, 5],
      ],
    ],
  ])('takes %s as a summary', (_, summarize, before, after) => {
    const { list } = numbers([11, 12])
    const seen = watch(entries(list.groupedBy(tens, summarize)))
    list.push(15)
    expect(seen.values).toEqual([[[1, before]], [[1, after]]])
  })

  it.each([
    ['a live count', (g, n) => g.taken(n).sum()],
    ['combine', (g, n) => combine([g, n], (items, count) => items.taken(count).sum())],
    ['switchView', (g, n) => n.switchView((count) => g.taken(count)).sum()],
    ['nested groups', (g, n) => g.groupedBy(tens, (h) => h.taken(n).sum()).sum((it) => it.value)],
    [
      'a switch on the group',
      (g, n) =>
        g
          .count()
          .switchView((size) => (size > 1 ? g.taken(n) : g))
          .sum(),
    ],
  ])('follows a value that a summary reads through %s, also in a later group', (_, summarize) => {
    const { list, n } = numbers([])
    const seen = watch(list.groupedBy(tens, (g) => summarize(g, n)).mapped((it) => it.value))
    list.push(11)
    list.push(12)
    n.set(1)
    list.pushAll([21, 22])
    n.set(2)
    expect(seen.values).toEqual([[], [11], [23], [11], [11, 21], [23, 43]])
  })

  it('follows a source that a summary switches to', () => {
    const { list, on, extra } = createStore({
      list: collection({ items: [1] }),
      on: value(false),
      extra: collection({ items: [10] }),
    })
    const sums = list.groupedBy(tens, (g) =>
      on.switchView((on) => (on ? g.chained(extra) : g)).sum(),
    )
    const seen = watch(sums.mapped((it) => it.value))
    on.set(true)
    extra.push(100)
    on.set(false)
    extra.push(1000)
    expect(seen.values).toEqual([[1], [11], [111], [1]])
  })

  it("keeps an untouched group's object, and does no work for its summary", () => {
    const { list } = numbers([11, 21, 22])
    const summed = []
    const summarize = counting((g) => g.sum((x) => (summed.push(x), x)))
    const groups = list.groupedBy(tens, summarize)
    const before = groups.get().at(1)
    summed.length = 0
    list.set(0, 12)
    expect(groups.get().at(1)).toBe(before)
    list.move(0, 2)
    expect(groups.get().at(0)).toBe(before)
    expect([new Set(summed), summarize.calls]).toEqual([new Set([12]), 2])
  })

  it('stays silent when a summary comes out the same', () => {
    const { list } = numbers([11, 12])
    const seen = watch(list.groupedBy(tens, (g) => g.max()))
    list.removeAt(0)
    expect(seen.values).toHaveLength(1)
  })

  it('refuses a summary that is not live, and points to combine', () => {
    const groups = numbers().list.groupedBy(tens, (g) => ({ count: g.count() }))
    expect(() => groups.get()).toThrow(/groupedBy: .* is not live.*combine/)
  })
})

describe('distinctBy', () => {
  it('keeps the first row of each key, with its id, and is silent about the others', () => {
    const { list } = numbers([11, 21, 12])
    const firsts = list.distinctBy(tens)
    const seen = watch(firsts)
    list.set(2, 13)
    list.removeAt(0)
    list.insertAt(0, 14)
    expect(seen.values).toEqual([
      [11, 21],
      [21, 13],
      [14, 21],
    ])
    expect(idsOf(firsts)).toEqual(idsOf(list).slice(0, 2))
  })
})

describe('keys compare as a Map does', () => {
  // Such keys get a warning, which keys.test.ts checks.
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const [one, other] = [{}, {}]
  const keys = [NaN, -0, 1, '1', one, other, undefined, null, NaN, 0, one, 1n]
  const chains = {
    distinctBy: (v, key) => v.distinctBy(key),
    groupedBy: (v, key) => v.groupedBy(key, (g) => g.toArray()),
    joined: (v, key) => v.joined(v, key, key),
    leftJoined: (v, key) => v.leftJoined(v.skipped(4), key, key),
  }
  const keyings = [
    ['odd keys', (x) => keys[x % keys.length], 9],
    ['a new object from each call', (x) => [x % 2], 12],
    ['a new object from some calls', (x) => (x % 2 ? [] : NaN), 7],
  ]
  describe.each(keyings)('with %s', (_, key, count) => {
    it(`makes ${count} groups of twelve rows`, () => {
      expect(
        numbers([...keys.keys()])
          .list.groupedBy(key)
          .get().size,
      ).toBe(count)
    })

    it.each(Object.keys(chains))('in %s, through edits, moves and removals', (name) => {
      const { list } = numbers([...keys.keys()])
      const live = chains[name](list, key)
      const check = () =>
        expect(itemsOf(live)).toEqual(chains[name](view(itemsOf(list)), key).toArray())
      check()
      for (let i = 0; i < keys.length; i++) {
        list.updateAt(i, (x) => x + keys.length)
        check()
        list.move(i, (i * 5) % keys.length)
        check()
        list.updateAt(i, (x) => x + 1)
        check()
      }
      while (list.pop() !== undefined) check()
    })
  })
})
