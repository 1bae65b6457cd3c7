import { expect, it } from 'vitest'
import { viewMut } from '../src'

it('gives objects, null and undefined bare, and other primitives in cells', () => {
  const [row, f] = [{ value: 1 }, () => 1]
  const source = [row, f, null, undefined, false, 'a', 1n]
  const given = [...viewMut(source).iterMut()]
  expect(given.map((item, i) => item === source[i])).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
  ])
  expect(given.slice(4).map((cell) => cell.value)).toEqual([false, 'a', 1n])
})

it('keeps cells live after the loop', () => {
  const source = [{ n: 1 }, null]
  const [first, second] = viewMut(source).cells()
  second.value = { n: 2 }
  source[0] = { n: 3 }
  expect([first.value, source[1]]).toEqual([{ n: 3 }, { n: 2 }])
})

it('fixes the items to visit when iteration starts', () => {
  const source = [1, 1, 0]
  const visited = []
  viewMut(source)
    .filteredMut((x) => x > 0)
    .updateEach((x) => {
      visited.push(x)
      source.splice(1, 2, -1, 5, 5)
    })
  expect(visited).toEqual([1, -1])
})

it.each(['iterMut', 'iterMutRev', 'cells'])('visits nothing that is added during %s', (name) => {
  const source = [1, 2]
  const small = viewMut(source).filteredMut((x) => x < 9)
  for (const x of small[name]()) source.push((x.value *= 2))
  expect(source.slice(0, 2)).toEqual([2, 4])
  expect(source).toHaveLength(4)
})

it('counts objects, and primitives whose replacement differs, as changed', () => {
  const numbers = [1, -2, NaN]
  expect(viewMut(numbers).updateEach(Math.abs)).toBe(1)
  expect(viewMut(numbers).updateEach(() => undefined)).toBe(0)
  expect(numbers).toEqual([1, 2, NaN])
  const rows = [{ n: 1 }, { n: 2 }]
  expect(viewMut(rows).updateEach((row) => (row.n > 1 ? null : void row.n++))).toBe(2)
  expect(rows).toEqual([{ n: 2 }, null])
})

it('stops findMut and updateAt at their item', () => {
  const source = [1, 2, 3, 4]
  let calls = 0
  const all = viewMut(source).filteredMut(() => ++calls)
  all.findMut((x) => x === 2).value = 20
  all.updateAt(0, () => 10)
  expect([source, calls]).toEqual([[10, 20, 3, 4], 3])
  expect(all.findMut(() => false)).toBeUndefined()
})

it('writes to a typed array, and to an array that is chained on', () => {
  const [bytes, more] = [Uint8Array.of(1, 2), [3]]
  viewMut(bytes)
    .chainedMut(more)
    .skippedMut(1)
    .updateEach((x) => x * 2)
  expect([...bytes, ...more]).toEqual([1, 4, 6])
})

it('gives up writing after a plain step', () => {
  expect(viewMut([1]).taken(1)).not.toHaveProperty('iterMut')
  expect(viewMut([1]).fused()).not.toHaveProperty('iterMut')
})
