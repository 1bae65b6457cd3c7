import { collection, createStore } from 'segstore'
import { expect, it } from 'vitest'

it('finds, refuses and frees keys alike, whether or not they count up from 0', () => {
  const keys = [20, 0, '0', 1, 7, 14, 21, 1.5, -1, 2 ** 32, NaN, 'length', undefined]
  const items = keys.map((key) => ({ key }))
  const { rows } = createStore({ rows: collection({ items }).keyedBy((row) => row.key) })
  expect(rows.byKey(-0).get()).toBe(items[1])
  for (const [index, item] of items.entries()) {
    expect(() => rows.push({ ...item })).toThrow('already in use')
    expect(rows.removeByKey(item.key)).toBe(item)
    expect(keys.map((key) => rows.byKey(key).get())).toEqual(
      items.map((it, i) => (i === index ? undefined : it)),
    )
    rows.push(item)
  }
})
