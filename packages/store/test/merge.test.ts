import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { rebase } from '../src/merge/change'

describe('an array of names', () => {
  it.each([
    ['both additions, theirs last', 'abx', 'ab', 'aby', 'abxy'],
    ['an addition that both made, once', 'abc', 'ac', 'abc', 'abc'],
    ['that addition at their place', 'abc', 'ac', 'bac', 'bac'],
    ['that addition before our next', 'axy', 'a', 'ax', 'axy'],
    ['a name in the place of one that we lack', 'a', 'ax', 'ay', 'ay'],
    ['a name in the place of one that they removed', 'ax', 'ab', 'a', 'ax'],
    ['both removals', 'bc', 'abc', 'ab', 'b'],
    ['their order, without what we removed', 'ab', 'abc', 'cba', 'ba'],
    ['our order, with what they added', 'cba', 'abc', 'abcd', 'cbad'],
    ['both moves', 'bacdef', 'abcdef', 'abfcde', 'bafcde'],
    ['a second of one name', 'ab', 'a', 'aa', 'aba'],
  ])('keeps %s', (_, ours, before, after, merged) => {
    expect(rebase([...ours], [...before], [...after]).join('')).toBe(merged)
  })
})

describe('a fixed row of cells', () => {
  it.each([
    ['[0,0,0]', '[5,0,0]', '[0,0,7]', '[5,0,7]'],
    ['[1,2]', '[5,2]', '[7,2]', '[7,2]'],
    ['[1,2]', '[1,7]', '[3,1]', '[3,1]'],
    ['["","",""]', '["x","",""]', '["o","","o"]', '["o","","o"]'],
  ])('merges %s, as %s and %s, by index', (...texts) => {
    const [before, ours, after, merged] = texts.map((text) => JSON.parse(text))
    expect(rebase(ours, before, after)).toEqual(merged)
  })
})

describe.each([
  ['an id', (name) => ({ id: name.charCodeAt(0), done: false })],
  ['a title', (name) => ({ title: name, done: false })],
  ['a title and a shared type', (name) => ({ type: 'task', title: name, done: false })],
])('objects with %s', (_, make) => {
  // Every list is made anew, as one that was refetched or stored is. A capital is ticked.
  const list = (names) =>
    [...names].map((name) => ({ ...make(name.toLowerCase()), done: name < 'a' }))

  it.each([
    ['bc', 'abc', 'aBc', 'Bc'],
    ['aBc', 'abc', 'bc', 'Bc'],
    ['cba', 'abc', 'Abc', 'cbA'],
    ['Abc', 'abc', 'cab', 'cAb'],
    ['ac', 'abc', 'aBc', 'ac'],
    ['bcd', 'abc', 'Abc', 'bcd'],
    ['xaBc', 'abc', 'bCy', 'xBCy'],
    ['a', 'ax', 'ay', 'ay'],
    ['abc', 'ac', 'abc', 'abc'],
  ])('merge %s with %s → %s as %s', (ours, before, after, merged) => {
    expect(rebase(list(ours), list(before), list(after))).toEqual(list(merged))
  })
})

it('follows an element without an id through a rename, and among removals', () => {
  const [a, b] = ['a', 'b'].map((title, size) => ({ title, size, done: false }))
  const renamed = { ...b, title: 'new' }
  for (const ours of [[a, renamed], [renamed]])
    expect(rebase(ours, [a, b], [a, { ...b, done: true }]).at(-1)).toEqual({
      ...renamed,
      done: true,
    })
})

it('never takes an element for one with another id', () => {
  const merged = rebase([{ id: 2, n: 0 }], [{ id: 1, n: 0 }], [{ id: 1, n: 5 }])
  expect(merged).toEqual([{ id: 2, n: 0 }])
})

it('merges a Set of objects whose members were made anew', () => {
  const set = (...ns) => new Set(ns.map((n) => ({ n })))
  expect(rebase(set(1, 2), set(1), set(3))).toEqual(set(2, 3))
})

it('gives the other side where one is an unchanged copy, whatever the values', () => {
  const element = fc.oneof(
    fc.constantFrom(0, 1, 'a', 'b', 'null', null, undefined, NaN),
    fc.record({ id: fc.nat(2), t: fc.constantFrom('a', 'b'), n: fc.nat(1) }, { requiredKeys: [] }),
    fc.array(fc.nat(2), { maxLength: 2 }),
  )
  const list = fc.array(element, { maxLength: 6 }).map(structuredClone)
  const property = fc.property(list, list, (before, changed) => {
    expect(rebase(structuredClone(before), before, changed)).toEqual(changed)
    expect(rebase(changed, before, structuredClone(before))).toEqual(changed)
    expect(rebase(structuredClone(changed), before, changed)).toEqual(changed)
  })
  fc.assert(property, seeded(3000))
})

it("keeps each side's edits, additions and removals of elements with ids, under any moves", () => {
  const writes = fc.array(
    fc.tuple(fc.constantFrom('edit', 'add', 'remove', 'move'), fc.nat(), fc.nat()),
  )
  const property = fc.property(fc.nat(6), writes, writes, (size, ...sides) => {
    const before = Array.from({ length: size }, (_, id) => ({ id }))
    const expected = new Map(structuredClone(before).map((it) => [it.id, it]))
    const [ours, after] = sides.map((steps, side) => {
      const list = structuredClone(before)
      steps.forEach(([kind, at, to], n) => {
        const element = list[at % list.length]
        if (kind === 'add' || !element) {
          const id = `${side}.${n}`
          list.splice(to % (list.length + 1), 0, { id })
          expected.set(id, { id })
        } else if (kind === 'edit') element[side] = (expected.get(element.id) ?? {})[side] = n
        else {
          list.splice(at % list.length, 1)
          if (kind === 'move') list.splice(to % (list.length + 1), 0, element)
          else expected.delete(element.id)
        }
      })
      return list
    })
    const merged = rebase(ours, before, after)
    expect([new Map(merged.map((it) => [it.id, it])), merged.length]).toEqual([
      expected,
      expected.size,
    ])
  })
  fc.assert(property, seeded(1000))
})
