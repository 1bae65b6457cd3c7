import { collection, createStore, view } from 'segstore'
import { record } from 'segstore/testing'
import { expect, it } from 'vitest'

it('keeps the identity of rows that are grouped and flattened again', () => {
  const items = Array.from({ length: 1000 }, (_, n) => ({ n, group: n % 2 }))
  const { rows } = createStore({ rows: collection({ items }) })
  let calls = 0
  const changes = rows
    .groupedBy(
      (row) => row.group,
      (group) => group.sortedBy((row) => row.n),
    )
    .flatMapped((group) => group.value)
    .mapped(({ n }) => ++calls && n)
    .changes()
  const heard = record(changes).values
  calls = 0

  rows.updateAt(0, (row) => void (row.n = 5000))
  rows.removeAt(2)
  rows.insertAt(0, { n: -1, group: 0 })

  expect(heard.slice(1)).toEqual([
    [
      { type: 'move', from: 0, to: 499 },
      { type: 'update', index: 499, item: 5000 },
    ],
    [{ type: 'remove', index: 0, count: 1 }],
    [{ type: 'insert', index: 0, items: [-1] }],
  ])
  expect(calls).toBe(2)
})

it('gives the rows of a plain summary to JSON', () => {
  const firsts = view([1, 2, 3]).groupedBy(
    (n) => n % 2,
    (group) => group.taken(1),
  )
  expect(JSON.stringify(firsts)).toBe('[{"key":1,"value":[1]},{"key":0,"value":[2]}]')
})
