import { collection, createStore, value } from 'segstore'
import { describe, expect, it } from 'vitest'
import { idsOf, itemsOf, numbers, watch } from './watch'

const itself = (x) => x
const table = (keys) =>
  createStore({
    rows: collection({ items: keys.map((key, id) => ({ id, key, name: '' })) }).keyedBy(
      (r) => r.id,
    ),
    direction: value('asc'),
  })
const key = (r) => r.key
const order = (view) => view.get().map((r) => r.id)

describe('a sorted view', () => {
  it('refills a window from the rows below it', () => {
    const { list } = numbers([1, 2, 3])
    const seen = watch(list.sortedBy(itself, 'desc').taken(2))
    list.pop()
    list.pop()
    expect(seen.values).toEqual([[3, 2], [2, 1], [1]])
  })

  it('shows three rows of nine equal strings after the first of ten goes', () => {
    const { list } = numbers(Array(10).fill('a'))
    const top = list.sortedBy(itself).taken(3)
    const seen = watch(top)
    list.removeAt(0)
    expect(seen.values).toEqual([[...'aaa'], [...'aaa']])
    expect(idsOf(top)).toEqual(idsOf(list).slice(0, 3))
  })

  it.each(['asc', 'desc'])(
    'keeps ties in source order, %s, through a rename, a move and an insertion',
    (direction) => {
      const { rows } = table([7, 7, 7])
      const seen = watch(rows.sortedBy(key, direction).select((s) => s.map((r) => r.id)))
      rows.updateByKey(1, (r) => void (r.name = 'renamed'))
      rows.move(2, 0)
      rows.insertAt(1, { id: 3, key: 7 })
      expect(seen.values).toEqual([
        [0, 1, 2],
        [0, 1, 2],
        [2, 0, 1],
        [2, 3, 0, 1],
      ])
    },
  )

  describe.each([
    ['numbers', [-Infinity, -1, 9, 10, Infinity]],
    ['strings', ['', '10', '9', 'B', 'a']],
    ['bigints', [-1n, 2n ** 64n, 2n ** 64n + 1n]],
    ['booleans', [false, true]],
    ['Dates', [new Date(-1), new Date(9), new Date(10)]],
    ['arrays', [[], [1], [1, 'a'], [1, 'b'], [9, 'a'], [10]]],
  ])('by %s', (_, keys) => {
    const missing = [NaN, undefined, null, NaN]
    it.each([
      ['asc', keys],
      ['desc', keys.toReversed()],
    ])('runs %s with missing keys last, at first and row by row', (direction, expected) => {
      const items = [...missing.slice(0, 2), ...keys.slice(1), keys[0], ...missing.slice(2)]
      const { rows } = table([])
      const sorted = rows.sortedBy(key, direction).mapped(key)
      const seen = watch(sorted)
      items.forEach((key, id) => rows.push({ id, key }))
      expect(seen.values.at(-1)).toEqual([...expected, ...missing])
      expect(itemsOf(rows.sortedBy(key, direction).mapped(key))).toEqual([...expected, ...missing])
    })
  })

  it('follows a live direction, keeping ties, ids and mapped objects', () => {
    const { rows, direction } = table([2, 1, 2, null])
    const boxes = rows.sortedBy(key, direction).mapped((r) => ({ id: r.id }))
    const seen = watch(boxes)
    const [items, ids] = [itemsOf(boxes), idsOf(boxes)]
    direction.set('desc')
    expect(itemsOf(boxes).map((box) => items.indexOf(box))).toEqual([1, 2, 0, 3])
    expect(idsOf(boxes).map((id) => ids.indexOf(id))).toEqual([1, 2, 0, 3])
    rows.push({ id: 4, key: 3 })
    expect([order(boxes), seen.values.length]).toEqual([[4, 0, 2, 1, 3], 3])
  })

  it('refuses a bad direction: a plain one at once, and a live one until it is mended', () => {
    const { rows, direction } = table([1, 2])
    expect(() => rows.sortedBy(key, 'up')).toThrow(RangeError)
    const sorted = rows.sortedBy(key, direction)
    direction.set('up')
    expect(() => sorted.get()).toThrow('sortedBy: "up" is not a direction')
    direction.set('desc')
    expect(order(sorted)).toEqual([1, 0])
  })

  it('stays silent when a move or a new direction leaves the order as it was', () => {
    const [distinct, tied] = [table([1, 2, 3]), table([1, 1])]
    const seen = [distinct, tied].map((it) => watch(it.rows.sortedBy(key, it.direction)))
    distinct.rows.move(0, 2)
    tied.direction.set('desc')
    expect(seen.map(({ values }) => values.length)).toEqual([1, 1])
  })

  it("keeps a row's id through an edit of its key", () => {
    const { rows } = table([1, 2, 3])
    const sorted = rows.sortedBy(key)
    const [a, b, c] = idsOf(sorted)
    rows.updateByKey(0, (r) => void (r.key = 9))
    expect(idsOf(sorted)).toEqual([b, c, a])
  })
})

describe.each([
  ['sortedMut', (rows) => rows.sortedMut((a, b) => a.key - b.key)],
  ['sortedByMut', (rows) => rows.sortedByMut(key)],
])('a write through %s', (_, sort) => {
  it.each([
    [
      'iterMut',
      (v, visit) => {
        for (const r of v.iterMut()) visit(r)
      },
      [1, 2, 0],
    ],
    [
      'iterMutRev',
      (v, visit) => {
        for (const r of v.iterMutRev()) visit(r)
      },
      [0, 2, 1],
    ],
    [
      'cells',
      (v, visit) => {
        for (const cell of v.cells()) visit(cell.value)
      },
      [1, 2, 0],
    ],
    ['updateEach', (v, visit) => v.updateEach(visit), [1, 2, 0]],
  ])('visits each row once in %s, while reads see the order change', (_, write, expected) => {
    const store = table([3, 1, 2])
    const sorted = sort(store.rows)
    const seen = watch(sorted)
    const visited = []
    store.update(() =>
      write(sorted, (r) => {
        visited.push(r.id)
        r.key = 10 - r.key * 3
        expect(sorted.get().size).toBe(3)
      }),
    )
    expect([visited, itemsOf(store.rows).map(key), order(sorted)]).toEqual([
      expected,
      [1, 7, 4],
      [0, 2, 1],
    ])
    expect(seen.values).toHaveLength(2)
  })

  it('counts indexes in the sorted order', () => {
    const { rows } = table([3, 1, 2])
    const sorted = sort(rows)
    sorted.updateAt(0, (r) => void (r.key = 4))
    expect(sorted.removeAt(0).id).toBe(2)
    expect(sorted.takenMut(1).removeAll()).toBe(1)
    expect(itemsOf(rows)).toEqual([{ id: 1, key: 4, name: '' }])
  })
})
