import { describe, expect, it } from 'vitest'
import { codeOf, fail, numbers, table, watch } from './fixtures'

describe('a transaction', () => {
  it('is one commit, sees its own writes, and returns what its recipe does', () => {
    const { store, rows, commits } = table()
    const sum = rows.sum((row) => row.n)
    const seen = watch(sum)
    const result = store.update(
      () => {
        store.update(() => rows.push({ id: 4, n: 4 }))
        rows.findMut((row) => row.id === 1).n = 11
        return [
          rows.byKey(1).get().n,
          rows.first().get().n,
          sum.get(),
          store.toJSON().rows[0].n,
          [...seen.values],
        ]
      },
      { label: 'edit', origin: 'server' },
    )
    rows.pop()
    expect([result, seen.values]).toEqual([
      [11, 11, 20, 11, [6]],
      [6, 20, 16],
    ])
    expect(commits).toMatchObject([
      { label: 'edit', origin: 'server', version: 1 },
      { label: undefined, origin: 'local', version: 2 },
    ])
  })

  it('rolls back on a throw and emits nothing, and the next write emits', () => {
    const store = numbers([1])
    const seen = watch(store.list)
    expect(() =>
      store.update(() => [store.list.push(2), store.n.set(9), store.list.get(), fail()]),
    ).toThrow('no')
    expect(store.toJSON()).toEqual({ list: [1], n: 2 })
    store.list.push(3)
    expect(seen.values).toEqual([[1], [1, 3]])
  })

  it.each([
    ['a nested update', (store) => store.update(fail)],
    ['a half-done bulk write', (store) => store.list.updateEach((x) => (x < 2 ? 10 : fail()))],
  ])('fails with %s, even if that is caught', (_, write) => {
    const store = numbers()
    expect(() =>
      store.update(() => [store.n.set(9), expect(() => write(store)).toThrow('no')]),
    ).toThrow('no')
    expect(store.toJSON()).toEqual({ list: [1, 2, 3], n: 2 })
  })

  it('goes on after a caught refusal that changed nothing', () => {
    const { store, rows } = table()
    store.update(() => {
      expect(codeOf(() => rows.pushAll([{ id: 4 }, { id: 1 }]))).toBe('DUPLICATE_KEY')
      expect(() => rows.updateByKey(1, (row) => [row.n++, rows.get(), fail()])).toThrow('no')
    })
    rows.push({ id: 4, n: 4 })
    expect(rows.get().map((row) => row.n)).toEqual([1, 2, 3, 4])
  })

  it('goes on after a caught refusal that only read an open draft', () => {
    const { store, rows } = table()
    store.update(() => {
      rows.findMut(Boolean).n = 9
      expect(codeOf(() => rows.reversedMut().removeAt(3))).toBe('OUT_OF_RANGE')
    })
    expect(rows.byKey(1).get().n).toBe(9)
  })

  it('refuses an async recipe', async () => {
    const store = numbers()
    const writes = [
      () =>
        store.update(async () => {
          await null
          store.n.set(9)
        }),
      () => store.update(() => Promise.resolve(store.n.set(9))),
      () => store.n.update(async () => 9),
      () => store.list.updateEach(async () => 9),
    ]
    expect(writes.map(codeOf)).toEqual(Array(4).fill('ASYNC_RECIPE'))
    await null
    expect(store.toJSON()).toEqual({ list: [1, 2, 3], n: 2 })
  })

  it('refuses to write to two stores', () => {
    const [a, b] = [numbers(), numbers()]
    expect(codeOf(() => a.update(() => [a.n.set(9), b.n.set(9)]))).toBe('TWO_STORES')
    expect(codeOf(() => a.list.chainedMut(b.list).removeAll())).toBe('TWO_STORES')
    expect([a.toJSON(), b.toJSON()]).toEqual(Array(2).fill({ list: [1, 2, 3], n: 2 }))
  })

  it('is needed for drafts and cells', () => {
    const store = numbers()
    for (const method of ['iterMut', 'iterMutRev', 'cells', 'findMut'])
      expect(codeOf(() => store.list[method](() => true))).toBe('NO_TRANSACTION')
    const [cell, iterator] = store.update(() => [
      store.list.findMut(() => true),
      store.list.cells(),
    ])
    expect(codeOf(() => store.update(() => (cell.value = 9)))).toBe('NO_TRANSACTION')
    expect(codeOf(() => iterator.next())).toBe('NO_TRANSACTION')
  })

  it.each([
    ['nothing', () => {}],
    ['a push and a pop', (rows) => [rows.push({ id: 4 }), rows.pop()]],
    ['a move there and back', (rows) => [rows.move(0, 2), rows.move(2, 0)]],
    [
      '1, 2, 1 in one draft',
      (rows) => rows.updateByKey(1, (row) => void [row.n++, rows.get(), row.n--]),
    ],
    [
      '1, 2, 1 in two recipes',
      (rows) => [2, 1].map((n) => rows.updateByKey(1, (row) => void (row.n = n))),
    ],
    [
      'an edit beside a move, both undone',
      (rows) => [
        rows.updateByKey(1, (row) => void row.n++),
        rows.move(0, 2),
        rows.move(2, 0),
        rows.updateByKey(1, (row) => void row.n--),
      ],
    ],
  ])('makes no commit of %s, and keeps the old objects', (_, write) => {
    const { store, rows, commits } = table()
    const before = rows.get()
    store.update(() => write(rows))
    expect(commits).toEqual([])
    expect(rows.get()).toBe(before)
  })
})

describe('subscribers', () => {
  it('all see 1 and then 2 when one writes 2 on seeing 1, which it can read at once', () => {
    const store = numbers()
    const first = watch(store.n)
    const read = []
    store.n.subscribe((n) => n === 1 && [store.n.set(2), read.push(store.n.get())])
    const [last, tens, commits] = [store.n, store.n.select((n) => n * 10), store.commits].map(watch)
    store.n.set(1)
    expect([first.values, last.values, tens.values, read]).toEqual([
      [2, 1, 2],
      [2, 1, 2],
      [20, 10, 20],
      [2],
    ])
    expect(commits.values.map(({ patches }) => patches[0].value)).toEqual([1, 2])
  })

  it('hear of a write that they make on their first value', () => {
    const { n } = numbers()
    const seen = []
    n.subscribe((x) => [x === 2 && n.set(3), seen.push(x)])
    expect(seen).toEqual([2, 3])
  })

  it('get no earlier commit, and nothing after they leave', () => {
    const store = numbers()
    let late
    store.n.subscribe(
      (n) =>
        n === 3 && [leaving.stop(), store.n.set(4), (late = [store.n, store.commits].map(watch))],
    )
    const leaving = watch(store.n)
    store.n.set(3)
    expect([leaving.values, late[0].values, late[1].values]).toEqual([[2], [4], []])
  })

  it.each([true, false])(
    'start from the committed value inside a transaction (it commits: %s)',
    (commits) => {
      const { store, rows } = table()
      let seen
      const run = () =>
        store.update(() => {
          rows.removeByKey(1)
          rows.findMut(() => true).n = 20
          seen = [
            rows.sum((row) => row.n),
            rows.count(),
            rows.byKey(1).select((row) => row?.n),
            rows.first().select((row) => row.n),
          ].map((live) => watch(live).values)
          expect(seen).toEqual([[6], [3], [1], [1]])
          if (!commits) fail()
        })
      if (commits) run()
      else expect(run).toThrow('no')
      expect(seen).toEqual(
        commits
          ? [
              [6, 23],
              [3, 2],
              [1, undefined],
              [1, 20],
            ]
          : [[6], [3], [1], [1]],
      )
    },
  )
})
