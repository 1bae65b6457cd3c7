import { collection, createStore, opaque } from 'segstore'
import { describe, expect, it } from 'vitest'
import { codeOf, fail, table } from './fixtures'

class Todo {
  done = false
  tags = [{ name: 'a' }]
  #note = ''
  constructor(id) {
    this.id = id
  }
  get note() {
    return this.#note
  }
  set note(note) {
    this.#note = note
  }
  finish() {
    this.done = true
  }
  equals(other) {
    return this.id === other.id
  }
}

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  plus(cents) {
    return new Money(this.#cents + cents)
  }
  format() {
    return (this.cached ??= `${this.#cents}c`)
  }
  toJSON() {
    return String(this.#cents)
  }
  equals(other) {
    return this.#cents === other.#cents
  }
}

describe('an instance that is changed in place', () => {
  const changes = {
    'a field': (todo) => void (todo.done = true),
    'a new field': (todo) => void (todo.extra = 1),
    'a deleted field': (todo) => void delete todo.done,
    'a method': (todo) => todo.finish(),
    'a setter': (todo) => void (todo.note = 'x'),
    'an inner array': (todo) => void todo.tags.push({ name: 'b' }),
    'an emptied array': (todo) => void (todo.tags.length = 0),
    'an inner object': (todo) => void (todo.tags[0].name = 'b'),
  }
  const writes = {
    updateByKey: ({ rows }, change) => rows.updateByKey(1, change),
    updateEach: ({ rows }, change) => rows.takenMut(1).updateEach(change),
    updateAt: ({ rows }, change) => rows.updateAt(0, change),
    cells: ({ store, rows }, change) => store.update(() => change([...rows.cells()][0].value)),
    'a value': ({ store }, change) => store.box.update(change),
    'a field of a row': ({ rows }, change) => rows.updateByKey(2, (row) => change(row.list[0])),
    'a Map': ({ rows }, change) => rows.updateByKey(2, (row) => row.map.forEach(change)),
    'a Set': ({ rows }, change) => rows.updateByKey(2, (row) => row.set.forEach(change)),
    iterMut: ({ store, rows }, change) =>
      store.update(() => change(rows.findMut((row) => row.id === 2).list[0])),
    flattenedMut: ({ store }, change) => store.other.flattenedMut().updateEach(change),
  }

  it.each(Object.keys(writes))('is refused and restored, through %s', (name) => {
    for (const change of Object.values(changes)) {
      const todo = new Todo(1)
      const holder = { id: 2, list: [todo], map: new Map([[1, todo]]), set: new Set([todo]) }
      const made = table([todo, holder])
      made.store.box.set(todo)
      made.store.other.push([todo])
      expect(codeOf(() => writes[name](made, change))).toBe('NOT_DRAFTABLE')
      expect([todo, todo.note, made.commits.length]).toStrictEqual([new Todo(1), '', 2])
    }
  })

  it('is restored when the recipe throws', () => {
    const todo = new Todo(1)
    const { store, rows } = table([todo])
    expect(() => rows.updateAt(0, (row) => fail(row.finish()))).toThrow('no')
    expect(() => store.update(() => fail([...rows.cells()][0].value.finish()))).toThrow('no')
    expect(todo.done).toBe(false)
  })

  it('may be a Date, bytes or a URL', () => {
    const fresh = () => ({ id: 1, at: new Date(0), bytes: Uint8Array.of(1), url: new URL('a:b') })
    const { rows } = table([fresh()])
    for (const change of [
      (r) => r.at.setTime(1),
      (r) => r.bytes.fill(2),
      (r) => (r.url.hash = 'x'),
    ])
      expect(codeOf(() => rows.updateAt(0, (row) => void change(row)))).toBe('NOT_DRAFTABLE')
    expect(JSON.stringify(rows.get().at(0))).toBe(JSON.stringify(fresh()))
  })

  it.each([URLSearchParams, FormData, Headers])('may be a %o', (Params) => {
    const params = new Params()
    params.append('a', '1')
    params.append('b', '2')
    const { rows } = table([{ id: 1, params }])
    for (const change of [(p) => p.set('a', '3'), (p) => p.append('c', '3'), (p) => p.delete('a')])
      expect(codeOf(() => rows.updateAt(0, (row) => change(row.params)))).toBe('NOT_DRAFTABLE')
    rows.updateAt(0, (row) => void (row.b = row.params.get('b')))
    expect([[...params].join(), rows.get().at(0).b]).toEqual(['a,1,b,2', '2'])
  })

  it('is allowed if it is new or opaque, or only fills a cache', () => {
    const { rows } = table([{ id: 1, price: new Money(5), todo: opaque(new Todo(1)) }])
    rows.updateAt(0, (row) => {
      row.at = new Date(0)
      row.at.setTime(7)
      row.text = row.price.format()
      row.todo.finish()
    })
    expect(rows.get().at(0)).toMatchObject({ at: new Date(7), text: '5c', todo: { done: true } })
  })
})

it('takes a replacement that was made from private fields', () => {
  const { prices } = createStore({ prices: collection({ items: [new Money(1)] }) })
  prices.updateEach((price) => price.plus(1))
  expect(prices.get().at(0).format()).toBe('2c')
})

describe('replaceAll', () => {
  const changed = (before, after) =>
    table([{ id: 1, it: before }]).rows.replaceAll([{ id: 1, it: after }])
  const looped = () => Object.assign(new Todo(1), { tags: [] })

  it('counts no change for equal bytes and equal instances', () => {
    expect(changed(Uint8Array.of(9, 1).subarray(1), Uint8Array.of(1))).toBe(0)
    expect(changed(new ArrayBuffer(2), new ArrayBuffer(2))).toBe(0)
    expect(changed(new Money(1), new Money(1))).toBe(0)
    const [a, b] = [looped(), looped()]
    a.tags.push(a)
    b.tags.push(b)
    expect(changed(a, b)).toBe(0)
  })

  it('counts one for other bytes, and for what equals() overlooks', () => {
    expect(changed(Uint8Array.of(1), Uint8Array.of(2))).toBe(1)
    expect(changed(Uint8Array.of(1), Int8Array.of(1))).toBe(1)
    expect(changed(new Money(1), new Money(2))).toBe(1)
    expect(changed(new Todo(1), Object.assign(new Todo(1), { done: true }))).toBe(1)
    expect(changed(new Todo(1), Object.assign(new Todo(1), { note: 'x' }))).toBe(1)
  })
})
