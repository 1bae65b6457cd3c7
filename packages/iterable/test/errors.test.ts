import { expect, it } from 'vitest'
import { anySamples, argumentsOf, isCallback, isCount, steps } from '../../../tooling/steps'
import { describe, intoIterable, range, repeat, repeatN, view, viewMut } from '../src'

function expectRefusal(run, Kind, message) {
  expect(run).toThrow(Kind)
  expect(run).toThrow(message)
}

/** Each parameter of these kinds: its method, and a call that gives it a value. */
const parameters = (isKind, twins = true) =>
  steps.flatMap((step) =>
    step.takes
      .filter(isKind)
      .flatMap((kind) =>
        [step.name, ...(twins && step.twin ? [`${step.name}Mut`] : [])].map((name) => [
          name,
          (value) => () =>
            viewMut([])[name](...argumentsOf(step, { ...anySamples, [kind]: value })),
        ]),
      ),
  )

it('refuses a one-shot iterator unread, and points to intoIterable', () => {
  const iterator = [1].values()
  expectRefusal(() => view(iterator), TypeError, /^view: .*intoIterable/)
  expectRefusal(() => view({ next() {} }), TypeError, /^view: .*intoIterable/)
  for (const [name, given] of parameters((kind) => kind === 'other', false))
    expectRefusal(given(iterator), TypeError, new RegExp(`^${name}: .*intoIterable`))
  expect([...iterator]).toEqual([1])
})

it.each([
  null,
  undefined,
  5,
  {},
  { length: 1 },
  { subscribe() {}, next() {} },
  new DataView(new ArrayBuffer(1)),
])('refuses %o as not iterable', (source) => {
  expectRefusal(() => view(source), TypeError, /^view: .* is not iterable/)
  expectRefusal(
    () => view([source]).flattened().count(),
    TypeError,
    /^flattened: .* is not iterable/,
  )
  expectRefusal(
    () =>
      view([0])
        .flatMapped(() => source)
        .count(),
    TypeError,
    /^flatMapped: /,
  )
})

it('refuses what is not an iterator where one is needed', () => {
  expectRefusal(() => view(() => [1]).count(), TypeError, 'view: an array is not an iterator')
  expectRefusal(() => intoIterable(null), TypeError, 'intoIterable: null is not an iterator')
})

it.each([[new Set([1])], ['ab'], [view([1])], [null]])('refuses to write to %o', (source) => {
  expectRefusal(() => viewMut(source), TypeError, /^viewMut: .* is not writable/)
  expectRefusal(() => viewMut([]).chainedMut(source), TypeError, /^chainedMut: .* is not writable/)
  const inner = [1]
  const flat = viewMut([inner, source]).flattenedMut()
  expectRefusal(() => flat.updateEach(() => 2), TypeError, /^flattenedMut: .* is not writable/)
  expect(inner).toEqual([1])
})

it.each([-1, 1.5, NaN, -Infinity, '2', undefined, 2n])('refuses %o as a count or a step', (n) => {
  for (const [name, given] of parameters(isCount)) {
    expectRefusal(given(n), RangeError, `${name}: ${describe(n)} is not a`)
  }
  expectRefusal(() => repeatN(0, n), RangeError, /^repeatN: /)
})

it('refuses a step of 0, and indexes and bounds that are not integers', () => {
  for (const [, given] of parameters((kind) => kind === 'stride'))
    expectRefusal(given(0), RangeError, 'a whole number from 1')
  expectRefusal(() => view([1]).at(0.5), RangeError, 'at: 0.5 is not an integer')
  expectRefusal(() => range(0.5, 2), RangeError, 'range: 0.5')
  expectRefusal(() => range(0), RangeError, 'range: undefined')
})

it.each([-1, 1, 0.5])('refuses updateAt(%d) on one item, and changes nothing', (index) => {
  const source = [1]
  expectRefusal(() => viewMut(source).updateAt(index, () => 2), RangeError, `updateAt: ${index}`)
  expect(source).toEqual([1])
})

it.each(parameters(isCallback))(
  'refuses at once a callback of %s that is not a function',
  (name, given) => {
    expectRefusal(given('id'), TypeError, `${name}: "id" is not a function`)
  },
)

it.each(
  `through find some every sum mean min max minBy maxBy fold aggregate findMut updateEach
  updateAt`.split(/\s+/),
)('refuses at once a callback of %s that is not a function', (name) => {
  expectRefusal(() => viewMut([])[name]('id', 'id'), TypeError, `${name}: "id" is not a function`)
})

it('refuses to add what is not a number, and to compare what is not a key', () => {
  expectRefusal(() => view([1, '2']).sum(), TypeError, 'sum: "2" is not a number')
  expectRefusal(
    () => view([{ n: true }]).mean((row) => row.n),
    TypeError,
    'mean: true is not a number',
  )
  expectRefusal(() => view([{}, {}]).min(), TypeError, 'an object is not a key')
})

it('refuses to read an endless view to its end', () => {
  for (const name of ['toArray', 'sum', 'max', 'last']) {
    expectRefusal(() => range(0, Infinity)[name](), RangeError, 'endless')
  }
  expectRefusal(() => repeat(1).mapped(String).toArray(), RangeError, /^toArray: .*taken/)
})

it('describes any value briefly and safely', () => {
  const values = [Object.create(null), [], () => {}, Symbol('s'), 1n, 'a\n', 'x'.repeat(99)]
  expect(values.map(describe)).toEqual([
    'an object',
    'an array',
    'a function',
    'Symbol(s)',
    '1n',
    '"a\\n"',
    `"${'x'.repeat(40)}…"`,
  ])
})
