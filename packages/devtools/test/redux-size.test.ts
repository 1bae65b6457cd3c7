import fc from 'fast-check'
import { createStore, value } from 'segstore'
import { connectReduxDevtools } from 'segstore/devtools'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'
import { table } from '../../store/test/fixtures'
import { installExtension } from './redux-extension'

const many = (length, make) => Array.from({ length }, (_, index) => make(index))

/** What the monitor gets when a value is set to `content`. */
function sent(content, options?) {
  const monitor = installExtension()
  const store = createStore({ box: value(Symbol('unset')), small: value('kept') })
  connectReduxDevtools(store, options)
  store.box.set(content)
  expect(monitor.errors).toEqual([])
  return { ...monitor.log[1], size: monitor.sizes[1] }
}

it('sends under 10 kB for one edit in a million rows, and for a write to all of them', () => {
  const monitor = installExtension()
  const { store, rows } = table(many(1_000_000, (id) => ({ id, n: 0 })))
  connectReduxDevtools(store)
  rows.updateByKey(500_000, (row) => void (row.n = 1))
  rows.clear()
  const [, edit, clear] = monitor.log

  expect(Math.max(...monitor.sizes)).toBeLessThanOrEqual(8000)
  expect(edit.action.patches).toEqual([{ op: 'replace', path: ['rows', 500_000, 'n'], value: 1 }])
  const shown = edit.state.rows.length - 1
  expect(shown).toBeGreaterThan(100)
  expect(edit.state).toEqual({
    rows: [...many(shown, (id) => ({ id, n: 0 })), `… ${1_000_000 - shown} more`],
    other: [],
    box: { n: 0 },
    '@version': 1,
  })
  expect([clear.action.patches.length, clear.action.moreRows]).toEqual([50, 999_950])
})

it('sends the true patches of the first rows of a large commit', () => {
  const monitor = installExtension()
  const { store, rows, commits } = table(many(1000, (id) => ({ id, n: 0 })))
  connectReduxDevtools(store)
  rows.skippedMut(300).updateEach((row) => void row.n++)
  const { patches, moreRows } = monitor.log[1].action
  expect([patches, moreRows]).toEqual([commits[0].patches.slice(0, 50), 650])
})

it('shows what JSON lacks', () => {
  const { state, action } = sent({
    atoms: [12n, undefined, NaN, new Date(0), new Date(NaN), Symbol('s'), Math.abs, Error('no')],
    map: new Map([[1n, new Set(['a'])]]),
    floats: Float32Array.of(0.5),
    $jsan: 'u',
  })
  expect(state.box).toEqual({
    atoms: [
      ...['12n', 'undefined', 'NaN', '1970-01-01T00:00:00.000Z', 'Invalid Date'],
      ...['Symbol(s)', 'function abs', 'Error: no'],
    ],
    map: { 'Map(1)': [['1n', { 'Set(1)': ['a'] }]] },
    floats: { 'Float32Array(1)': [0.5] },
    '$jsan ': 'u',
  })
  expect(action.patches[0].value).toEqual(state.box)
})

class Web {
  links = many(20, () => this)
}

it.each([
  ['a long text', () => '語\u0000"😀'.repeat(500_000)],
  ['a long array', () => many(200_000, String)],
  ['a wide object', () => Object.fromEntries(many(100_000, (i) => [`k${i}`, i]))],
  ['a large Map', () => new Map(many(100_000, (i) => [i, { i }]))],
  ['a large Set', () => new Set(many(100_000, BigInt))],
  ['a large typed array', () => new Float64Array(1_000_000)],
  ['a long bigint', () => 10n ** 20_000n],
  ['a long key', () => ({ ['k'.repeat(100_000)]: 'v'.repeat(100_000) })],
  ['deep nesting', () => many(250, String).reduce((inner) => ({ inner }), 0)],
  ['a class instance with cycles', () => new Web()],
])('cuts %s, says so, and keeps the part beside it', (_, make) => {
  const { state, action, size } = sent(make())
  expect(size).toBeLessThanOrEqual(8000)
  expect(JSON.stringify(state.box)).toContain('…')
  expect([state.small, action.patches[0].path]).toEqual(['kept', ['box']])
})

it('keeps the small fields of a huge row', () => {
  const { state } = sent([{ text: 'x'.repeat(1_000_000), id: 7 }, 'next'])
  expect(state.box).toEqual([{ text: expect.stringMatching(/^x{500,}…$/), id: 7 }, 'next'])
})

it('cuts a long label and origin, and a store of many parts', () => {
  const monitor = installExtension()
  const store = createStore(Object.fromEntries(many(3000, (i) => [`part${i}`, value(0)])))
  connectReduxDevtools(store, { maxBytes: 1000 })
  const long = '語'.repeat(50_000)
  store.update(() => many(3000, (i) => store[`part${i}`].set(1)), { label: long, origin: long })
  expect(Math.max(...monitor.sizes)).toBeLessThanOrEqual(1000)
  monitor.jump(0)
  expect(store.part2999.get()).toBe(0)
})

it('never passes maxBytes, and sends a value whole if it is small', () => {
  const anything = fc.anything({
    maxDepth: 3,
    maxKeys: 14,
    stringUnit: 'binary',
    withBigInt: true,
    withDate: true,
    withMap: true,
    withSet: true,
    withTypedArray: true,
  })
  let cut = 0
  const bounded = (content, maxBytes) => {
    const { size, state } = sent(content, { maxBytes })
    expect(size).toBeLessThanOrEqual(maxBytes)
    if (JSON.stringify(state).includes('…')) cut++
  }
  const sizes = fc.integer({ min: 1000, max: 3000 })
  fc.assert(fc.property(fc.array(anything), sizes, bounded), seeded(200))
  expect(cut).toBeGreaterThan(20)

  const whole = (json) => JSON.stringify(sent(json).state.box) === JSON.stringify(json)
  fc.assert(fc.property(fc.jsonValue({ maxDepth: 2 }), whole), seeded())
})
