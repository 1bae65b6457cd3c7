import { collection, createStore, value } from 'segstore'
import { expect, it } from 'vitest'

const shop = (...items) => createStore({ lines: collection({ items }), n: value(1) })

class Money {
  #cents = 250
  currency = 'EUR'
  toJSON() {
    return (this.#cents / 100).toFixed(2)
  }
}

it('copies an instance as a spread does, so that its toJSON hides no field', () => {
  const { lines, n } = shop(new Money())
  expect(JSON.stringify(lines.extended(() => ({ n })))).toBe('[{"currency":"EUR","n":1}]')
})

it('leaves an instance whole if it is a field of the row', () => {
  const { lines, n } = shop(new Money())
  const wrapped = lines.mapped((money) => ({ money })).extended(() => ({ n }))
  expect(JSON.stringify(wrapped)).toBe('[{"money":"2.50","n":1}]')
})

it('leaves its outputs unfrozen, as mapped and joins do, and a change to one never reaches the store', () => {
  const { lines, n } = shop({ id: 1, tags: ['a'] })
  const idOf = (line) => line.id
  const views = [
    lines.extended(() => ({ n })),
    lines.mapped((line) => ({ ...line })),
    lines.joined(lines, idOf, idOf),
  ]
  const outputs = views.map((view) => view.first().get())
  expect(outputs.map(Object.isFrozen)).toEqual([false, false, false])

  const [row] = outputs
  row.id = 2
  expect(() => row.tags.push('b')).toThrow(TypeError)
  expect(lines.get().toArray()).toEqual([{ id: 1, tags: ['a'] }])
})
