import { collection, createStore, value } from 'segstore'
import { checkView, record } from 'segstore/testing'
import { expect, it } from 'vitest'

class Line {
  constructor(price, amount) {
    this.price = price
    this.amount = amount
  }
  get total() {
    return this.price * this.amount
  }
  label() {
    return `${this.amount} at ${this.price}`
  }
}

const shop = (...items) => createStore({ lines: collection({ items }), n: value(1) })

it('keeps the methods and getters of an instance, through changes of a field and of the row', () => {
  const { lines, n } = shop(new Line(3, 2))
  const rows = lines.extended(() => ({ n })).extended(() => ({ plain: true }))
  const { values } = record(rows.first())
  n.set(5)
  lines.set(0, new Line(4, 2))
  expect(values.map((row) => [row instanceof Line, row.label(), row.total, row.n])).toEqual([
    [true, '2 at 3', 6, 1],
    [true, '2 at 3', 6, 5],
    [true, '2 at 4', 8, 5],
  ])
  expect(JSON.stringify(rows)).toBe('[{"price":4,"amount":2,"n":5,"plain":true}]')
  checkView(rows)
})

it('lets a field replace a getter or a method, and shows methods the fields that it replaced', () => {
  const { lines, n } = shop(new Line(3, 2))
  const replaced = record(lines.extended(() => ({ total: n, label: 'text' })).first())
  const repriced = record(lines.extended(() => ({ price: n })).first())
  n.set(5)
  expect(replaced.values.map(({ total, label }) => `${total} ${label}`)).toEqual([
    '1 text',
    '5 text',
  ])
  expect(repriced.values.map((row) => row.total)).toEqual([2, 10])
  expect(lines.first().get().total).toBe(6)
})

it('gives a plain object for a plain row, and for one without a prototype', () => {
  const { lines, n } = shop({ id: 1 }, Object.assign(Object.create(null), { id: 2 }))
  const { values } = record(lines.extended(() => ({ n })))
  n.set(5)
  const prototypes = values.flatMap((rows) => rows.map((row) => Object.getPrototypeOf(row)))
  expect(prototypes.map((it) => it === Object.prototype)).toEqual([true, true, true, true])
})

it('cannot copy #private members, which work if the instance is a field of the row', () => {
  class Money {
    #cents = 250
    format() {
      return (this.#cents / 100).toFixed(2)
    }
  }
  const { lines, n } = shop(new Money())
  const copied = lines.extended(() => ({ n }))
  expect(() => copied.first().get().format()).toThrow(/private member/)
  const wrapped = lines.mapped((money) => ({ money })).extended(() => ({ n }))
  expect(wrapped.first().get().money.format()).toBe('2.50')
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
