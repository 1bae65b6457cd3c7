import { decode, encode } from '@segstore/store'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'

const refuse = (_, path) => {
  throw new Error(`refused at ${path.join('.')}`)
}

const throughUtf8 = (value) =>
  decode(JSON.parse(Buffer.from(JSON.stringify(encode(value, refuse))).toString()))

it.each([
  [undefined, { $: 'undefined', v: null }],
  [-0, { $: 'number', v: '-0' }],
  [NaN, { $: 'number', v: 'NaN' }],
  [-5n, { $: 'bigint', v: '-5' }],
  ['\ud83d', { $: 'text', v: '"\\ud83d"' }],
  [new Date(7), { $: 'Date', v: 7 }],
  [new Map([[1, 'a']]), { $: 'Map', v: [[1, 'a']] }],
  [new Set([1]), { $: 'Set', v: [1] }],
  [Uint8Array.of(0, 255), { $: 'bytes', v: 'AP8=' }],
  [{ $: 'Date' }, { $: 'object', v: [['$', 'Date']] }],
  [Object.assign(Object.create(null), { a: 1 }), { $: 'bare', v: [['a', 1]] }],
])('spells %o as stored formats expect', (value, json) => {
  expect(encode(value, refuse)).toEqual(json)
  expect(decode(json)).toStrictEqual(value)
})

it('brings any data back as it was', () => {
  const data = fc.anything({
    key: fc.constantFrom('a', '$', 'v', '__proto__', '\udc00'),
    stringUnit: 'binary',
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
  })
  const property = fc.property(
    data,
    (value) => void expect(throughUtf8(value)).toStrictEqual(value),
  )
  fc.assert(property, seeded(300))
})

it.each([
  () => 1,
  Symbol('s'),
  /x/,
  new Int8Array(1),
  new (class extends Map {})(),
  { [Symbol()]: 1 },
])('says where %o is, which it cannot write', (culprit) => {
  expect(() => encode({ a: [culprit] }, refuse)).toThrow('refused at a.0')
})

it.each([
  { $: 'later', v: 1 },
  { $: 'bigint', v: '1.5' },
  { $: 'Date', v: 'today' },
  { $: 'Map', v: [[1]] },
  { $: 'bytes', v: '%' },
])('refuses to read %j', (json) => {
  expect(() => decode([json])).toThrow(expect.objectContaining({ code: 'DAMAGED' }))
})
