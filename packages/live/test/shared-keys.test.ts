import fc from 'fast-check'
import { collection, createStore, inspect, value, view } from 'segstore'
import { checkView } from 'segstore/testing'
import { describe, expect, it, vi } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { held } from './collected'
import { changesOf, counting, idsOf, itemsOf, numbers, watch } from './watch'

const SIZE = 5000
const n = (row) => row.n
const count = (group) => group.count()

function tables(keys = 100) {
  const store = createStore({
    big: collection({ items: Array.from({ length: SIZE }, (_, id) => ({ id, n: id % keys })) }),
    small: collection({ items: Array.from({ length: keys }, (_, n) => ({ n })) }),
    chosen: value(0),
  })
  const { big, small, chosen } = store
  const only = (wanted) => small.filtered((row) => row.n === wanted)
  return { store, big, small, chosen, only, key: counting(n) }
}

describe('steps with one source and one key function', () => {
  it.each([
    ['the right side of a join', ({ big, only, key }, k) => only(k).joined(big, n, key), 50],
    ['the left side of a join', ({ big, only, key }, k) => big.joined(only(k), key, n), 50],
    ['a left join', ({ big, only, key }, k) => big.leftJoined(only(k), key, n), SIZE],
    ['a grouping', ({ big, key }, k) => big.groupedBy(key, (g) => g.taken(k).count()), 100],
    ['distinctBy', ({ big, key }) => big.distinctBy(key), 100],
    ['an index', ({ big, key }, k) => big.indexedBy(key).equal(k), 50],
  ])('call the key no further in 100 switches of %s', async (_, make, size) => {
    const given = tables()
    const { big, chosen, key } = given
    const switched = chosen.switchView((k) => make(given, k))
    switched.subscribe()
    expect(key.calls).toBe(SIZE)
    for (let k = 1; k <= 100; k++) {
      chosen.set(k % 100)
      expect(switched.get().size).toBe(size)
    }
    expect(key.calls).toBe(SIZE)
    big.updateAt(700, (row) => void (row.n = 1))
    chosen.set(1)
    expect(key.calls).toBe(SIZE + 2)
    expect(itemsOf(switched)).toEqual(itemsOf(make({ ...given, key: n }, 1)))
  })

  it('call it once for each item and twice for an edit, which is all the work that inspect shows', () => {
    const { store, big, small, key } = tables()
    const views = [big.groupedBy(key, count), big.groupedBy(key), big.distinctBy(key)]
    for (const it of [...views, small.joined(big, n, key), big.joined(small, key, n)])
      it.subscribe()
    expect(key.calls).toBe(SIZE)
    big.updateAt(700, (row) => void (row.n = 1))
    expect(key.calls).toBe(SIZE + 2)
    const steps = inspect(store).views.map(({ steps }) => steps.at(-1))
    expect(steps.slice(2).map(({ work }) => work)).toEqual([0, 0, 0])
    big.push({ id: -1, n: 3 })
    expect(key.calls).toBe(SIZE + 3)
  })

  it('let an idle one catch up without a call, and keep its other groups', () => {
    const { big, key } = tables()
    const idle = big.groupedBy(key, count)
    const before = itemsOf(idle)
    big.groupedBy(key).subscribe()
    for (let i = 1; i <= 40; i++) big.updateAt(100 * i, (row) => void (row.n = 1))
    key.calls = 0
    const changed = itemsOf(idle).filter((group) => !before.includes(group))
    expect(changed).toEqual([
      { key: 0, value: 10 },
      { key: 1, value: 90 },
    ])
    expect(key.calls).toBe(0)
  })

  it('leave one that reads only the front to itself', () => {
    const { big, key } = tables()
    const counts = watch(big.groupedBy(key, count).first())
    const firsts = watch(big.distinctBy(key).taken(2))
    big.removeAt(0)
    expect(counts.values.map((it) => it.value)).toEqual([50, 50])
    expect(firsts.values.map((rows) => rows.map(n).join())).toEqual(['0,1', '1,2'])
    expect(key.calls).toBeLessThan(SIZE + 100)
  })

  it('each throw while the key fails, and each recover', () => {
    const { list } = numbers()
    const key = (x) => (x < 0 ? x.no.key : x)
    const views = [list.groupedBy(key), list.distinctBy(key), list.joined([1, 2, 3], key, Number)]
    for (const it of views) it.get()
    list.push(-1)
    for (const it of views) expect(() => it.get()).toThrow(TypeError)
    list.pop()
    expect(views.map((it) => it.get().size)).toEqual([3, 3, 3])
  })

  it('warn once in all of a key that is an array', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { list } = numbers()
    const key = (x) => [x]
    expect([list.groupedBy(key).get().size, list.distinctBy(key).get().size]).toEqual([3, 3])
    expect(warn).toHaveBeenCalledTimes(1)
    warn.mockRestore()
  })

  it.each([
    ['groupedBy', (list, key) => list.groupedBy(key, count)],
    ['distinctBy', (list, key) => list.distinctBy(key)],
    ['joined', (list, key) => list.joined([0], key, Number)],
    ['joined', (list, key) => list.taken(1).joined(list, Number, key)],
    ['indexedBy', (list, key) => list.indexedBy(key).equal(0)],
  ])('share nothing with checkView, which finds an impure key of %s', (step, make) => {
    let divisor = 2
    const live = make(numbers().list, (x) => x % divisor)
    checkView(live)
    divisor = 1
    expect(() => checkView(live)).toThrow(step)
  })

  it('keep their work through a garbage collection, but not beyond the key function', async () => {
    const { list } = numbers()
    const refs = []
    const objectKey = () => {
      const key = {}
      refs.push(new WeakRef(key))
      return key
    }
    const kept = counting(objectKey)
    const read = (source, key) => void source.groupedBy(key, count).get()
    read(list, kept)
    read(list, counting(objectKey))
    read(list.reversed(), kept)
    expect(await held(refs)).toEqual([true, true, true, ...Array(6).fill(false)])
    kept.calls = 0
    read(list, kept)
    expect(kept.calls).toBe(0)
  })

  it('agree with plain views, whichever are read when, through rollbacks', () => {
    const small = fc.nat(11)
    const action = fc.tuple(fc.nat(7), small, small, fc.nat(255))
    const key = (x) => x % 4
    const chains = [
      (a) => a.groupedBy(key, (g) => g.sum(Number)),
      (a) => a.groupedBy(key, count),
      (a) => a.distinctBy(key),
      (a, b) => a.joined(b, key, key),
      (a, b) => a.leftJoined(b, key, key).leftJoined(b, ([x]) => key(x + 1), key),
      (a, b) => b.leftJoined(a, key, key),
      (a, b) => b.joined(a, key, key).taken(2),
      (a) => a.joined(a, key, key),
    ]
    const run = (actions) => {
      const store = createStore({
        a: collection({ items: [0, 1, 2, 5] }),
        b: collection({ items: [1, 2, 6] }),
      })
      const { a, b } = store
      const views = chains.map((make) => make(a, b))
      const check = (mask) =>
        views.forEach((live, i) => {
          if (mask & (1 << i))
            expect(itemsOf(live)).toEqual(chains[i](view(itemsOf(a)), view(itemsOf(b))).toArray())
        })
      const write = (list, kind, x, y) => {
        const { size } = list.get()
        if (!size || !kind) list.insertAt(x % (size + 1), y)
        else if (kind === 1) list.removeAt(x % size)
        else if (kind === 2) list.move(x % size, y % size)
        else list.set(x % size, y)
      }
      for (const [kind, x, y, mask] of actions) {
        const both = () => [write(a, x % 4, x, y), write(b, y % 4, y, x), check(mask)]
        if (kind < 4) write(x % 2 ? a : b, kind, x >> 1, y)
        else if (kind < 6) store.update(both)
        else {
          const failing = () => {
            both()
            // The split goes back to the last commit for a new subscriber, and then on again.
            views[x % views.length].subscribe().unsubscribe()
            check(y * 21)
            throw new Error('on purpose')
          }
          expect(() => store.update(failing)).toThrow('on purpose')
        }
        check(mask >> 1)
      }
      check(255)
    }
    fc.assert(fc.property(fc.array(action, { maxLength: 30, size: 'max' }), run), seeded())
  })
})

it('gives each of thousands of small groups its own items, read from either end', () => {
  const { big } = tables(2000)
  const idsIn = (groups) => groups.map(({ value }) => [...value].map(({ id }) => id))
  for (const source of [big, big.reversed()])
    expect(idsIn(itemsOf(source.groupedBy(n)))).toEqual(
      idsIn(view(itemsOf(source)).groupedBy(n).toArray()),
    )
})

it('keeps the id and the pair of a joined row while a second partner comes and goes', () => {
  const { list } = numbers([1, 2])
  const { list: partners } = numbers([2, 1])
  const pairs = list.joined(partners, Number, Number)
  const [ids, items] = [idsOf(pairs), itemsOf(pairs)]
  expect(ids).toEqual(['1|2', '2|1'])
  const after = changesOf(pairs)
  expect(after(() => partners.push(1))).toEqual([[{ type: 'insert', index: 1, items: [[1, 1]] }]])
  expect(after(() => partners.pop())).toEqual([[{ type: 'remove', index: 1, count: 1 }]])
  expect([idsOf(pairs), itemsOf(pairs).map((it) => items.indexOf(it))]).toEqual([ids, [0, 1]])
})
