import { range } from 'segstore'
import { describe, expect, it } from 'vitest'
import { codeOf, numbers, table, watch } from './fixtures'

describe('a collection', () => {
  it.each([
    ['push', [4], undefined, [1, 2, 3, 4]],
    ['pushAll', [[4, 5]], 2, [1, 2, 3, 4, 5]],
    ['pop', [], 3, [1, 2]],
    ['set', [1, 9], undefined, [1, 9, 3]],
    ['insertAt', [0, 9], undefined, [9, 1, 2, 3]],
    ['removeAt', [1], 2, [1, 3]],
    ['splice', [1, 99, [7]], 3, [1, 7]],
    ['move', [0, 2], undefined, [2, 3, 1]],
    ['clear', [], 3, []],
    ['removeAll', [], 3, []],
    ['drain', [], [1, 2, 3], []],
    ['intoRev', [], [3, 2, 1], []],
    ['updateEach', [(x) => Math.max(x, 2)], 1, [2, 2, 3]],
  ])('makes one commit of %s', (method, args, result, after) => {
    const { list } = numbers()
    const seen = watch(list)
    const returned = list[method](...args)
    expect(seen.values).toEqual([[1, 2, 3], after])
    expect(returned?.next ? [...returned] : returned).toEqual(result)
  })

  it('pops nothing from nothing', () => {
    expect(numbers([]).list.pop()).toBeUndefined()
  })

  it.each([
    ['set', [3, 0]],
    ['set', [-1, 0]],
    ['insertAt', [4, 0]],
    ['removeAt', [0.5]],
    ['splice', [4, 0]],
    ['move', [0, 3]],
    ['updateAt', [NaN, () => 0]],
  ])('clamps nothing in %s of %j', (method, args) => {
    const store = numbers()
    expect(codeOf(() => store.list[method](...args))).toBe('OUT_OF_RANGE')
    expect(() => store.list[method](...args)).toThrow(`list.${method}`)
    expect(store.toJSON().list).toEqual([1, 2, 3])
  })

  it('removes through a view, and only through a writable one', () => {
    const store = numbers([1, 2, 3, 4, 5])
    const odd = store.list.filteredMut((x) => x % 2).reversedMut()
    expect(codeOf(() => odd.removeAt(3))).toBe('OUT_OF_RANGE')
    expect(codeOf(() => odd.taken(1).reversedMut().removeAll())).toBe('NOT_WRITABLE')
    expect([odd.removeAt(0), odd.chainedMut(odd).removeAll(), store.toJSON().list]).toEqual([
      5,
      2,
      [2, 4],
    ])
  })

  it('edits a row once, though a chain shows it twice', () => {
    const store = numbers()
    store.update(() => {
      const [a, , , again] = store.list.chainedMut(store.list).cells()
      a.value = 10
      expect(again.value).toBe(10)
    })
    expect(store.toJSON().list).toEqual([10, 2, 3])
  })

  it('edits and removes inside nested arrays through flattenedMut', () => {
    const store = numbers([[[{ n: 1 }, { n: 2 }]], [[{ n: 3 }], []]])
    const commits = watch(store.commits).values
    const flat = store.list.flattenedMut().flattenedMut()
    store.update(() => void (flat.findMut(({ n }) => n === 2).n = 20))
    expect(commits[0].patches).toEqual([{ op: 'replace', path: ['list', 0, 0, 1, 'n'], value: 20 }])
    expect(flat.filteredMut(({ n }) => n < 10).removeAll()).toBe(2)
    expect(store.toJSON().list).toEqual([[[{ n: 20 }]], [[], []]])
    expect(
      codeOf(() =>
        numbers([new Set([1])])
          .list.flattenedMut()
          .updateEach(() => 2),
      ),
    ).toBe('NOT_WRITABLE')
  })

  it('adds 500,000 rows, takes them back and adds them again, with one emission each', () => {
    const store = numbers([])
    const [sizes, commits] = [store.list.count(), store.commits].map((it) => watch(it).values)
    store.list.pushAll(range(0, 500_000))
    const full = store.snapshot()
    store.applyPatches(commits[0].inversePatches)
    store.restore(full)
    expect(sizes).toEqual([0, 500_000, 0, 500_000])
  })
})

describe('a keyed collection', () => {
  it('follows one key through edits, removal and return', () => {
    const { rows } = table()
    const seen = watch(rows.byKey(2).select((row) => row?.n))
    rows.updateByKey(2, (row) => void (row.n = 20))
    rows.move(1, 0)
    expect([rows.removeByKey(2), rows.removeByKey(2)]).toEqual([{ id: 2, n: 20 }, undefined])
    rows.upsert({ id: 2, n: 5 })
    rows.upsert({ id: 1, n: 6 })
    expect(seen.values).toEqual([2, 20, undefined, 5])
    expect(rows.get().map((row) => row.n)).toEqual([6, 3, 5])
  })

  it('compares keys as a Map does, and takes "__proto__" as any other', () => {
    const keys = [1, '1', NaN, 0, '__proto__', undefined, null, 1n]
    const { rows } = table(keys.map((id, n) => ({ id, n })))
    for (const key of keys) rows.updateByKey(key, (row) => void row.n++)
    expect([...keys, -0, 'constructor'].map((key) => rows.byKey(key).get()?.n)).toEqual([
      1,
      2,
      3,
      4,
      5,
      6,
      7,
      8,
      4,
      undefined,
    ])
  })

  it.each([
    ['DUPLICATE_KEY', (rows) => rows.push({ id: 1 })],
    ['DUPLICATE_KEY', (rows) => rows.pushAll([{ id: 4 }, { id: 4 }])],
    ['DUPLICATE_KEY', (rows) => rows.splice(0, 1, [{ id: 4 }, { id: 2 }])],
    ['DUPLICATE_KEY', (rows) => rows.replaceAll([{ id: 4 }, { id: 1 }, { id: 1 }])],
    ['KEY_CHANGED', (rows) => rows.set(0, { id: 4 })],
    ['KEY_CHANGED', (rows) => rows.updateEach((row) => void (row.id === 3 ? row.id++ : row.n++))],
    ['KEY_CHANGED', (rows, store) => store.update(() => void (rows.findMut(() => true).id = 4))],
    ['UNKNOWN_KEY', (rows) => rows.updateByKey(4, () => {})],
  ])('fails with %s and changes nothing (%#)', (code, write) => {
    const { store, rows, commits } = table()
    const before = rows.get()
    expect(codeOf(() => write(rows, store))).toBe(code)
    expect(rows.get()).toBe(before)
    expect([commits, [1, 2, 3, 4].map((id) => rows.byKey(id).get()?.n)]).toEqual([
      [],
      [1, 2, 3, undefined],
    ])
  })

  it('names the operation, the key and the remedy', () => {
    expect(() => table().rows.push({ id: 1 })).toThrow(
      'rows.push: key 1 is already in use. Use upsert() to replace that item.',
    )
  })

  it('keeps the objects and ids of equal rows on a refetch', () => {
    const { store, rows, commits } = table(
      [1, 2, 3].map((id) => ({ id, at: new Date(id), tags: [id] })),
    )
    const before = rows.get()
    expect([rows.replaceAll(structuredClone(store.toJSON().rows)), commits]).toEqual([0, []])
    const [, b, c] = structuredClone(store.toJSON().rows)
    expect(rows.replaceAll([b, { ...c, tags: [9] }, { id: 4 }])).toBe(3)
    expect(rows.get().at(0)).toBe(before.at(1))
    expect(rows.get().idAt(1)).toBe(before.idAt(2))
    expect(commits[0].patches.map(({ op }) => op)).toEqual(['remove', 'replace', 'add'])
  })
})
