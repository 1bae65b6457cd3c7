import fc from 'fast-check'
import { applyPatches, enableMapSet, enablePatches, produceWithPatches } from 'immer'
import { fromJsonPatch, toJsonPatch } from 'segstore'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { codeOf, table } from './fixtures'

enablePatches()
enableMapSet()

const rich = () =>
  table(
    [1, 2, 3].map((id) => ({
      id,
      n: id,
      inner: { a: 1, b: [1, 2, 3] },
      map: new Map([['k', { n: 1 }]]),
      set: new Set([1, 2]),
    })),
  )

function expectReplay(store, before, { patches, inversePatches }) {
  expect(applyPatches(before, patches)).toEqual(store.toJSON())
  expect(applyPatches(store.toJSON(), inversePatches)).toEqual(before)
}

describe('the patches of a commit', () => {
  it.each([
    ['a field', (row) => row.n++],
    ['a nested field', (row) => row.inner.a++],
    ['a new field', (row) => (row.extra = { x: 1 })],
    ['a field set to undefined', (row) => (row.n = undefined)],
    ['a deleted field', (row) => delete row.inner.a],
    ['an assigned object', (row) => (row.inner = { a: 2, b: [] })],
    ['an assigned array', (row) => (row.inner.b = [1, 2])],
    [
      'an object assigned to its own field',
      (row) => (row.inner.a++, Object.assign(row, { inner: row.inner })),
    ],
    ['a push', (row) => row.inner.b.push(4, 5)],
    ['a pop', (row) => row.inner.b.pop()],
    ['a Map entry', (row) => row.map.get('k').n++],
    ['a new Map key', (row) => row.map.set('l', 1)],
    ['a deleted Map key', (row) => row.map.delete('k')],
  ])("are Immer's own for %s, from a recipe and from a loop", (_, edit) => {
    for (const write of [
      (rows) => rows.updateByKey(2, (row) => void edit(row)),
      (rows) => edit([...rows.iterMut()][1]),
    ]) {
      const { store, rows, commits } = rich()
      const before = store.toJSON()
      store.update(() => void write(rows))
      expect(commits[0].patches).toEqual(
        produceWithPatches(before, (state) => void edit(state.rows[1]))[1],
      )
      expectReplay(store, before, commits[0])
    }
  })

  it('replace an object whole that was taken out and put back', () => {
    const { rows, commits } = rich()
    rows.updateByKey(2, (row) => {
      const { inner } = row
      row.inner = null
      row.inner = inner
      inner.a++
    })
    expect(commits[0].patches).toEqual([
      { op: 'replace', path: ['rows', 1, 'inner'], value: rows.byKey(2).get().inner },
    ])
  })

  it('invert an edit of the last row with a removal of the first, even when read late', () => {
    const { store, rows, commits } = table()
    const before = store.toJSON()
    store.update(() => [
      rows.updateByKey(3, (row) => void row.n++),
      rows.removeAt(0),
      store.box.update((box) => void box.n++),
    ])
    const after = store.snapshot()
    rows.clear()
    store.restore(after)
    expect(commits[0].patches).toHaveLength(3)
    expectReplay(store, before, commits[0])
    store.applyPatches(commits[0].inversePatches)
    expect(store.toJSON()).toEqual(before)
  })

  it('replace a changed Set whole, so that the inverse restores its order too', () => {
    const { store, rows, commits } = rich()
    const before = store.toJSON()
    rows.updateByKey(1, (row) => void [row.set.delete(1), row.set.add(3)])
    expect(commits[0].patches).toEqual([
      { op: 'replace', path: ['rows', 0, 'set'], value: new Set([2, 3]) },
    ])
    expectReplay(store, before, commits[0])
    store.applyPatches(commits[0].inversePatches)
    expect([...rows.byKey(1).get().set]).toEqual([1, 2])
  })

  it('are one for an insertion', () => {
    const { rows, commits } = table()
    rows.insertAt(1, { id: 9 })
    expect(commits[0].patches).toEqual([{ op: 'add', path: ['rows', 1], value: { id: 9 } }])
  })
})

describe('applyPatches', () => {
  let id = 100
  const edits = {
    shift: (state) => state.rows.shift(),
    unshift: (state) => state.rows.unshift({ id: id++, n: 0 }),
    sort: (state) => state.rows.sort((a, b) => b.n - a.n),
    reverse: (state) => state.rows.reverse(),
    filter: (state) => (state.rows = state.rows.filter((row) => row.n % 2)),
    splice: (state, i) => state.rows.splice(i, 2, { id: id++, n: i }),
    truncate: (state, i) => (state.rows.length = Math.min(i, state.rows.length)),
    edit: (state, i) => state.rows[i] && state.rows[i].n++,
    rekey: (state, i) => state.rows[i] && (state.rows[i].id = id++),
    other: (state, i) => state.other.splice(i % 2, i % 3, i, i, [i]),
    value: (state, i) => (i % 2 ? state.box.n++ : (state.box = { n: i })),
  }

  it('takes whatever Immer makes of the plain state, there and back, and keeps ids by key', () => {
    const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(6)), {
      maxLength: 5,
    })
    const idsOf = (rows) => new Map(rows.get().map((row, _, slot) => [row.id, slot]))
    fc.assert(
      fc.property(steps, (steps) => {
        const { store, rows, commits } = table([1, 2, 3, 4, 5, 6].map((id) => ({ id, n: id })))
        const [before, ids] = [store.toJSON(), idsOf(rows)]
        const [after, patches, inverse] = produceWithPatches(before, (state) => {
          for (const [name, i] of steps) edits[name](state, i)
        })
        store.applyPatches(patches)
        expect(store.toJSON()).toEqual(after)
        for (const [key, slot] of idsOf(rows)) expect(slot).toBe(ids.get(key) ?? slot)
        for (const row of after.rows) expect(rows.byKey(row.id).get()).toEqual(row)
        if (commits.length) expectReplay(store, before, commits[0])
        store.applyPatches(inverse)
        expect(store.toJSON()).toEqual(before)
      }),
      seeded(400),
    )
  })

  it("makes one removal of Immer's shift, and takes a whole new state", () => {
    const { store, commits } = table()
    store.applyPatches(produceWithPatches(store.toJSON(), (state) => void state.rows.shift())[1], {
      origin: 'server',
    })
    expect(commits).toMatchObject([
      { origin: 'server', patches: [{ op: 'remove', path: ['rows', 0] }] },
    ])
    const next = { rows: [{ id: 3, n: 0 }], other: [1], box: { n: 5 } }
    store.applyPatches(produceWithPatches(store.toJSON(), () => next)[1])
    expect(store.toJSON()).toEqual(next)
  })

  it.each([
    ['replace', ['nothing']],
    ['replace', ['rows', 3]],
    ['add', ['rows', 4]],
    ['remove', ['rows', '-']],
    ['replace', ['rows', '01']],
    ['replace', ['rows', -1]],
    ['replace', ['rows', 0, 'missing']],
    ['remove', ['rows', 0, 'missing']],
    ['add', ['rows', 0, 'missing', 'x']],
    ['add', ['rows', 0, 'n', 'x']],
    ['add', ['rows', 0, '__proto__', 'x']],
    ['add', ['rows', 0, '__proto__']],
    ['add', ['__proto__', 'x']],
    ['add', ['box', 'constructor', 'prototype', 'x']],
    ['remove', ['box']],
    ['replace', ['rows']],
    ['replace', []],
    ['move', ['box']],
    ['add', '/box'],
  ])('refuses %s at %j, and the patches before it', (op, path) => {
    const { store, commits } = table()
    const before = store.toJSON()
    expect(
      codeOf(() =>
        store.applyPatches([
          { op: 'replace', path: ['rows', 0, 'n'], value: 9 },
          { op, path, value: 1 },
        ]),
      ),
    ).toBe('INVALID_PATCH')
    expect([store.toJSON(), commits, {}.x]).toEqual([before, [], undefined])
  })

  it("takes Immer's patches for Sets and Maps", () => {
    const { store } = rich()
    const [after, patches] = produceWithPatches(
      store.toJSON(),
      ({ rows: [row] }) =>
        void [row.set.delete(1), row.set.add(3), row.map.get('k').n++, row.map.set('l', 1)],
    )
    store.applyPatches(patches)
    expect(store.toJSON()).toEqual(after)
  })

  it('checks keys at the end', () => {
    const { store } = table()
    const rekey = (index, value) => ({ op: 'replace', path: ['rows', index, 'id'], value })
    expect(codeOf(() => store.applyPatches([rekey(0, 2)]))).toBe('DUPLICATE_KEY')
    store.applyPatches([rekey(0, 2), rekey(1, 1)])
    expect(store.rows.byKey(2).get()).toEqual({ id: 2, n: 1 })
  })
})

describe('JSON Patch', () => {
  it('escapes and unescapes keys', () => {
    const patches = [
      { op: 'add', path: ['box', 'a/b', '~1', '', 0, '01'], value: null },
      { op: 'remove', path: [] },
    ]
    const operations = [
      { op: 'add', path: '/box/a~1b/~01//0/01', value: null },
      { op: 'remove', path: '' },
    ]
    expect([toJsonPatch(patches), fromJsonPatch(operations)]).toStrictEqual([operations, patches])
  })

  it('appends at "-" in arrays alone, inserts at an index, and adds over a field', () => {
    const { store } = table([{ id: 1, tags: ['a'] }])
    const adds = [
      ['/rows/-', { id: 2 }],
      ['/rows/0/tags/-', 'z'],
      ['/rows/0/tags/0', 'first'],
      ['/box/-', 1],
      ['/box/n', 2],
      ['/box/7', 3],
    ]
    store.applyPatches(fromJsonPatch(adds.map(([path, value]) => ({ op: 'add', path, value }))))
    expect(store.toJSON()).toEqual({
      rows: [{ id: 1, tags: ['first', 'a', 'z'] }, { id: 2 }],
      other: [],
      box: { '-': 1, n: 2, 7: 3 },
    })
  })

  it.each([
    { op: 'move', from: '/a', path: '/b' },
    { op: 'add', path: '/a' },
    { op: 'remove', path: 'a' },
    { op: 'remove', path: '/~2' },
    null,
  ])('refuses %j', (operation) => {
    expect(codeOf(() => fromJsonPatch([operation]))).toBe('INVALID_PATCH')
  })
})
