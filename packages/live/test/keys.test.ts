import { collection, compoundKey, createStore, view } from 'segstore'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { numbers } from './watch'

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
afterEach(() => warn.mockClear())

const steps = [
  ['groupedBy', (list, key) => list.groupedBy(key)],
  ['distinctBy', (list, key) => list.distinctBy(key)],
  ['joined', (list, key) => list.joined([1, 2], key, key)],
  ['joined', (list, key) => list.joined([1, 2], String, key)],
  ['leftJoined', (list, key) => list.leftJoined([1, 2], key, String)],
]

describe.each([
  ['an array', (n) => [n], 1],
  ['a Date', (n) => new Date(n), 1],
  ['a compoundKey', (n) => compoundKey(n, new Date(n)), 0],
  ['null or another object', (n) => (n > 1 ? Math : null), 0],
])('with %s as a key', (kind, key, times) => {
  const expectWarnings = (step) =>
    expect(warn.mock.calls).toEqual(
      Array(times).fill([expect.stringMatching(`^${step}: a key is ${kind}.*compoundKey`)]),
    )

  it.each(steps)(`a plain %s warns ${times} times`, (step, make) => {
    const result = make(view([1, 2, 3]), key)
    result.toArray()
    result.toArray()
    expectWarnings(step)
  })

  it.each(steps)(`a live %s warns ${times} times`, (step, make) => {
    const { list } = numbers()
    make(list, key).subscribe()
    list.push(4)
    expectWarnings(step)
  })

  it(`keyedBy warns ${times} times`, () => {
    const { rows } = createStore({ rows: collection().keyedBy(key) })
    rows.upsert(1)
    rows.upsert(2)
    expectWarnings('keyedBy')
  })
})

it('a compoundKey makes one row of two upserts', () => {
  const { rows } = createStore({ rows: collection().keyedBy((r) => compoundKey(r.user, r.team)) })
  rows.upsert({ user: 1, team: 'a', role: 'guest' })
  rows.upsert({ user: 1, team: 'a', role: 'owner' })
  expect([rows.get().size, rows.byKey(compoundKey(1, 'a')).get().role]).toEqual([1, 'owner'])
})
