import { isDraft } from 'immer'
import { describe, expect, it } from 'vitest'
import { codeOf, fail, numbers, table } from './fixtures'

const nested = () => table([1, 2].map((id) => ({ id, inner: { deep: { n: id } } })))

describe('a draft', () => {
  it('is one for each slot, whichever way it is reached', () => {
    const { store, rows } = table()
    store.update(() => {
      const [draft] = rows.iterMut()
      expect(isDraft(draft)).toBe(true)
      rows.move(0, 2)
      expect(rows.reversedMut().findMut(() => true)).toBe(draft)
      rows.updateByKey(1, (row) => void (expect(row).toBe(draft), row.n++))
      draft.n++
    })
    expect(rows.byKey(1).get().n).toBe(3)
  })

  it('is revoked when its recipe or its transaction ends', () => {
    const { store, rows } = table()
    const kept = []
    store.update(() => {
      rows.updateAt(0, (row) => void kept.push(row))
      expect(() => kept[0].n).toThrow(TypeError)
      kept.push(...rows.iterMut())
    })
    expect(() => store.update(() => [kept.push(...rows.iterMut()), fail()])).toThrow('no')
    for (const draft of kept) expect(() => (draft.n = 9)).toThrow(TypeError)
  })

  it('is dropped with its row, which the loop then passes over', () => {
    const { store, rows } = table()
    const visited = []
    store.update(() => {
      for (const row of rows.iterMut()) {
        visited.push(row.id)
        if (row.id === 1)
          expect([
            rows.removeByKey(1).n,
            rows.removeByKey(2).n,
            rows.push({ id: 1, n: 0 }),
          ]).toEqual([1, 2, undefined])
        row.n = 9
      }
    })
    expect([visited, store.toJSON().rows]).toEqual([
      [1, 3],
      [
        { id: 3, n: 9 },
        { id: 1, n: 0 },
      ],
    ])
  })

  const wrappers = {
    bare: (x) => x,
    'in an array': (x) => [{ x }],
    'in a Map': (x) => new Map([[1, x]]),
    'in a Set': (x) => new Set([x]),
    'in frozen data': (x) => Object.freeze({ list: Object.freeze([x]) }),
  }
  const pickers = { whole: (row) => row, part: (row) => row.inner, spread: (row) => ({ ...row }) }
  const ways = {
    'an earlier draft': ({ store, rows }, put) =>
      store.update(() => {
        const [a, b] = rows.iterMut()
        put(b, a)
      }),
    'a later draft': ({ store, rows }, put) =>
      store.update(() => {
        const [b, a] = rows.iterMutRev()
        put(b, a)
      }),
    'an inner recipe': ({ rows }, put) =>
      rows.updateByKey(2, (b) => rows.updateByKey(1, (a) => put(b, a))),
    'an outer recipe': ({ rows }, put) =>
      rows.updateByKey(1, (a) => rows.updateByKey(2, (b) => put(b, a))),
    'a recipe beside a draft': ({ store, rows }, put) =>
      store.update(() => {
        const [a] = rows.iterMut()
        rows.updateByKey(2, (b) => put(b, a))
      }),
    'a draft beside a recipe': ({ store, rows }, put) =>
      store.update(() => {
        const [b] = rows.iterMutRev()
        rows.updateByKey(1, (a) => put(b, a))
      }),
    'a new row': ({ rows }, put) =>
      rows.updateByKey(2, (b) => {
        const a = { id: 1 }
        put(b, a)
        rows.upsert(a)
      }),
  }
  describe.each(Object.keys(ways))('stored in %s', (way) => {
    it.each(Object.keys(wrappers))('%s becomes plain, frozen data', (wrapper) => {
      for (const pick of Object.values(pickers))
        for (const n of [2, 20]) {
          const fixture = nested()
          ways[way](fixture, (from, to) => {
            from.inner.deep.n = n
            to.copy = wrappers[wrapper](pick(from))
          })
          const source = { id: 2, inner: { deep: { n } } }
          const [a, b] = fixture.store.toJSON().rows
          expect(structuredClone([a.copy, b])).toEqual([wrappers[wrapper](pick(source)), source])
          expect(Object.isFrozen(a.copy)).toBe(true)
          expect(() => structuredClone(fixture.commits[0].patches)).not.toThrow()
        }
    })
  })

  it('can swap parts with another', () => {
    const { store, rows } = nested()
    store.update(() => {
      const [a, b] = rows.iterMut()
      ;[a.inner, b.inner] = [b.inner, a.inner]
      a.inner.deep.n *= 10
    })
    expect(rows.get().map((row) => row.inner.deep.n)).toEqual([20, 1])
  })

  it('edits Maps and Sets, and leaves the old ones as they were', () => {
    const make = () => ({ id: 1, map: new Map([['a', { n: 1 }]]), set: new Set([1]) })
    const { rows } = table([make()])
    const before = rows.byKey(1).get()
    rows.updateByKey(1, (row) => void [row.map.get('a').n++, row.set.add(2)])
    expect([before, rows.byKey(1).get()]).toEqual([
      make(),
      { id: 1, map: new Map([['a', { n: 2 }]]), set: new Set([1, 2]) },
    ])
  })

  it('leaves a Date, a class instance and untouched parts their identity', () => {
    const row = { id: 1, n: 0, at: new Date(), thing: new (class {})(), tags: [] }
    const { rows } = table([row])
    rows.updateByKey(1, (draft) => void draft.n++)
    for (const key of ['at', 'thing', 'tags']) expect(rows.byKey(1).get()[key]).toBe(row[key])
  })

  it('is refused for what Immer cannot draft, which a recipe can replace', () => {
    const store = numbers([new Date(1)])
    const loop = () => store.update(() => [...store.list.iterMut()])
    expect(codeOf(loop)).toBe('NOT_DRAFTABLE')
    expect(loop).toThrow('replacement')
    store.list.updateEach((date) => new Date(+date + 1))
    expect(store.toJSON().list).toEqual([new Date(2)])
  })

  it('may be changed or replaced by a recipe, but not both', () => {
    const { rows } = table()
    expect(codeOf(() => rows.updateByKey(1, (row) => (row.n = 9)))).toBe('INVALID_RECIPE')
    rows.updateByKey(1, (row) => ({ ...row, n: row.n + 1 }))
    expect(rows.byKey(1).get()).toEqual({ id: 1, n: 2 })
  })
})
