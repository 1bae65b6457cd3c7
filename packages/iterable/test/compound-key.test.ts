import fc from 'fast-check'
import { compoundKey } from 'segstore/iterable'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'

it('keeps its spelling, which users have stored', () => {
  expect(compoundKey('a', 1, -1.5, 1e21, 1n, true, null, undefined, new Date(5))).toBe(
    '"a",1,-1.5,1e+21,1n,true,null,undefined,Date(5)',
  )
  expect(compoundKey(-0, NaN, -Infinity, new Date(NaN))).toBe('0,NaN,-Infinity,Date(NaN)')
  expect(compoundKey('",\\\n', '\ud800', 'é😀')).toBe('"\\",\\\\\\n","\\ud800","é😀"')
  expect([compoundKey(), compoundKey('')]).toEqual(['', '""'])
})

it('gives other parts another key, also after a trip through UTF-8', () => {
  const parts = [1, 1n, new Date(1), NaN, new Date(NaN), null, undefined, true, 0, false]
  const texts = ['', ',', '"', '","', '\\', '1,1', '\ud800', '\udc00', '\ufffd']
  const all = [...parts, ...parts.map((part) => compoundKey(part)), ...texts]
  const lists = [[], ...all.map((a) => [a]), ...all.flatMap((a) => all.map((b) => [a, b]))]
  const keys = lists.map((list) => Buffer.from(compoundKey(...list)).toString())
  expect(new Set(keys).size).toBe(lists.length)
})

it('can be read back, whatever its strings hold', () => {
  const strings = fc.array(fc.string({ unit: fc.constantFrom('"', ',', '\\', 'a', '\ud83d') }))
  fc.assert(
    fc.property(strings, (parts) => {
      expect(JSON.parse(`[${compoundKey(...parts)}]`)).toEqual(parts)
    }),
    seeded(200),
  )
})

it.each([[{}], [[1]], [Symbol('s')], [() => 1]])('refuses %s', (part) => {
  expect(() => compoundKey(1, part)).toThrow(/^compoundKey: .* is not a part of a key\. Pass/)
})
