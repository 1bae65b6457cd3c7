import { range, repeat, SegList } from 'segstore'
import { describe, expect, it } from 'vitest'

const abc = () => SegList.from('abc')
const ids = (list) => list.snapshot().map((_, __, id) => id)

describe('a SegList', () => {
  it('starts empty, and has no length', () => {
    const list = new SegList()
    expect([list.size, list.isEmpty(), list.pop(), list.at(0)]).toEqual([
      0,
      true,
      undefined,
      undefined,
    ])
    expect('length' in list).toBe(false)
  })

  it('is made from any iterable, and leaves an array to its owner', () => {
    const source = [1, 2]
    const lists = [source, new Set(source), source.values(), range(1, 3)].map((s) =>
      SegList.from(s),
    )
    source[0] = 9
    lists[0].push(3)
    expect(lists.map((list) => [...list])).toEqual([
      [1, 2, 3],
      [1, 2],
      [1, 2],
      [1, 2],
    ])
    expect(source).toEqual([9, 2])
  })

  it.each([
    ['push', ['x'], undefined, 'abcx'],
    ['pushAll', ['xy'], 2, 'abcxy'],
    ['pop', [], 'c', 'ab'],
    ['at', [-1], 'c', 'abc'],
    ['at', [3], undefined, 'abc'],
    ['set', [1, 'x'], undefined, 'axc'],
    ['insertAt', [0, 'x'], undefined, 'xabc'],
    ['insertAt', [3, 'x'], undefined, 'abcx'],
    ['removeAt', [1], 'b', 'ac'],
    ['splice', [1, 1, 'xy'], ['b'], 'axyc'],
    ['splice', [1, 99], ['b', 'c'], 'a'],
    ['move', [0, 2], undefined, 'bca'],
    ['move', [2, 0], undefined, 'cab'],
    ['move', [1, 1], undefined, 'abc'],
    ['clear', [], 3, ''],
  ])('%s of %j on a b c gives %j and leaves "%s"', (method, args, result, after) => {
    const list = abc()
    const before = list.snapshot()
    expect(list[method](...args)).toEqual(result)
    expect([list.toArray(), list.size, before.toArray()]).toEqual([
      [...after],
      after.length,
      [...'abc'],
    ])
  })

  it.each([
    ['drain', 'abc'],
    ['intoRev', 'cba'],
  ])('is empty at once after %s', (method, order) => {
    const list = abc()
    const items = list[method]()
    expect(list.isEmpty()).toBe(true)
    list.push('x')
    expect([[...items], [...list]]).toEqual([[...order], ['x']])
  })

  it.each([
    ['set', [3, 'x']],
    ['set', [-1, 'x']],
    ['set', ['1', 'x']],
    ['insertAt', [4, 'x']],
    ['insertAt', [0.5, 'x']],
    ['removeAt', [NaN]],
    ['splice', [4, 0]],
    ['splice', [0, -1]],
    ['move', [0, 3]],
    ['move', [3, 0]],
    ['updateAt', [3, () => 'x']],
  ])('refuses %s of %j by name, and stays as it was', (method, args) => {
    const list = abc()
    expect(() => list[method](...args)).toThrow(RangeError)
    expect(() => list[method](...args)).toThrow(method)
    expect([...list]).toEqual([...'abc'])
  })

  it('takes nothing from a source that is no iterable, is endless or throws', () => {
    function* broken() {
      yield 'x'
      throw new Error('broken')
    }
    const list = abc()
    expect(() => list.pushAll(5)).toThrow(/pushAll.*5/)
    expect(() => list.pushAll(repeat('x'))).toThrow(/endless/)
    expect(() => list.splice(0, 2, broken())).toThrow('broken')
    expect([...list]).toEqual([...'abc'])
  })

  it('can take in its own items', () => {
    const list = abc()
    list.pushAll(list)
    for (const item of list) list.push(item)
    expect(list.toArray().join('')).toBe('abc'.repeat(4))
  })

  it('keeps ids through edits and moves, and never uses one twice', () => {
    const list = abc()
    const [a, b, c] = ids(list)
    list.set(0, 'x')
    list.move(0, 2)
    expect(ids(list)).toEqual([b, c, a])
    list.push('y')
    const y = ids(list)[3]
    list.pop()
    list.clear()
    list.pushAll('abcd')
    expect(new Set([a, b, c, y, ...ids(list)]).size).toBe(8)
  })

  it('has cells that follow their items, and touch nothing once those are gone', () => {
    const list = abc()
    const [a, b, c] = list.cells()
    list.move(0, 2)
    list.removeAt(0)
    list.insertAt(0, 'new')
    a.value = 'A'
    b.value = 'B'
    list.set(1, 'C')
    expect([[...list], c.value]).toEqual([['new', 'C', 'A'], 'C'])
    list.clear()
    list.pushAll('xyz')
    a.value = 'gone'
    expect([...list]).toEqual([...'xyz'])
  })

  it('visits each item once, whatever the loop does to the list', () => {
    const list = SegList.from([1, 2, 3])
    for (const x of list.iterMut()) list.insertAt(0, -(x.value *= 10))
    expect([...list]).toEqual([-30, -20, -10, 10, 20, 30])
  })
})

describe('a snapshot', () => {
  it('reads as a view, an array, JSON and a list with ids', () => {
    const snapshot = SegList.from([1, 2, 3]).snapshot()
    expect([snapshot.size, snapshot.sum(), snapshot.at(-1), 'length' in snapshot]).toEqual([
      3,
      6,
      3,
      false,
    ])
    expect([...snapshot.filtered((x) => x > 1).iterRev()]).toEqual([3, 2])
    expect(snapshot.fold('', (text, x) => text + x)).toBe('123')
    expect(JSON.stringify(snapshot)).toBe('[1,2,3]')
    expect(snapshot.map((...args) => args)).toEqual(
      [0, 1, 2].map((i) => [i + 1, i, snapshot.idAt(i)]),
    )
    expect(snapshot.idAt(3)).toBeUndefined()
  })

  it('slices as an array does', () => {
    const items = range(0, 300).toArray()
    const snapshot = SegList.from(items).snapshot()
    const bounds = [
      undefined,
      0,
      1,
      1.5,
      -0.5,
      -1.5,
      70,
      -70,
      300,
      999,
      -999,
      NaN,
      Infinity,
      -Infinity,
    ]
    for (const start of bounds)
      for (const end of bounds) expect(snapshot.slice(start, end)).toEqual(items.slice(start, end))
  })

  it('shares the items, but no array that it hands out', () => {
    const item = {}
    const snapshot = SegList.from([item]).snapshot()
    snapshot.toArray().pop()
    snapshot.slice().pop()
    expect(snapshot.at(0)).toBe(item)
  })

  it('is unchanged by later pushes into its last segment', () => {
    const list = new SegList()
    const snapshots = range(0, 300)
      .toArray()
      .map((i) => (list.push(i), list.snapshot()))
    snapshots.forEach((snapshot, i) =>
      expect(snapshot.toArray()).toEqual(range(0, i + 1).toArray()),
    )
  })
})
