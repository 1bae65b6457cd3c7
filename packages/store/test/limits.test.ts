import { repeat } from 'segstore'
import { expect, it } from 'vitest'
import { codeOf, numbers, table } from './fixtures'

const nest = (levels) => (levels ? { a: nest(levels - 1) } : 0)

it('holds 10,000,000 items, and not one more', () => {
  const { list } = numbers(new Uint8Array(10_000_000))
  expect([() => list.push(0), () => list.splice(0, 1, [1, 2])].map(codeOf)).toEqual(
    Array(2).fill('TOO_MANY_ITEMS'),
  )
  expect([list.count().get(), list.first().get()]).toEqual([10_000_000, 0])
})

it('ends an endless iterable', () => {
  const store = numbers()
  expect(codeOf(() => store.list.pushAll(repeat(0)))).toBe('TOO_MANY_ITEMS')
  expect(store.toJSON().list).toEqual([1, 2, 3])
})

it('takes 256 levels of nesting, and not 257', () => {
  const store = numbers([nest(256)])
  const writes = [
    () => store.list.push(nest(257)),
    () => store.n.set(nest(257)),
    () => store.list.updateAt(0, (item) => void (item.b = item.a.a && { a: item.a })),
    () =>
      store.applyPatches([
        { op: 'replace', path: ['list', 0, ...Array(256).fill('a')], value: {} },
      ]),
    () => store.applyPatches([{ op: 'remove', path: ['list', 0, ...Array(300).fill('a')] }]),
  ]
  expect(writes.map(codeOf)).toEqual(writes.map(() => 'TOO_DEEP'))
  expect(store.toJSON()).toEqual({ list: [nest(256)], n: 2 })
})

it('ends a cycle, however it is made', () => {
  const { store, rows, commits } = table()
  const loop = { id: 4 }
  loop.left = loop.right = loop
  const writes = [
    () => rows.push(loop),
    () => rows.replaceAll([loop]),
    () => rows.updateByKey(1, (row) => void (row.loop = loop)),
    () => rows.updateByKey(1, (row) => void (row.self = row)),
    () =>
      store.update(() => {
        const [a, b] = rows.iterMut()
        a.next = b
        b.next = a
      }),
    () => store.applyPatches([{ op: 'add', path: ['box', 'x'], value: loop }]),
  ]
  expect(writes.map(codeOf)).toEqual(writes.map(() => 'TOO_DEEP'))
  expect([commits, rows.byKey(1).get()]).toEqual([[], { id: 1, n: 1 }])
})

it("stops a chain of subscribers' writes at 1,000 commits, and then works again", () => {
  const { n } = numbers()
  const codes = new Set()
  const loop = n.subscribe((x) => x >= 10 && codes.add(codeOf(() => n.set(x + 1))))
  n.set(10)
  expect([[...codes], n.get()]).toEqual([[undefined, 'WRITE_LOOP'], 10 + 1000])
  loop.unsubscribe()
  n.set(0)
  expect(n.get()).toBe(0)
})

it('lets 2,000 subscribers each answer one write', () => {
  const { n, list } = numbers([])
  for (let i = 0; i < 2000; i++) n.subscribe((x) => x === 3 && list.push(i))
  n.set(3)
  expect(list.count().get()).toBe(2000)
})
