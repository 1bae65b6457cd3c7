import { expect, it } from 'vitest'
import { typeErrors } from '../examples/type-errors.ts'
import { liveSteps } from '../steps'

const SETUP = `
import { collection, createStore, type LiveView, type LiveViewMut } from 'segstore'
const { flights } = createStore({ flights: collection<{ delay: number }>() })
const late = flights.filtered((f) => f.delay > 15)
`
const twins = liveSteps.filter(({ twin }) => twin).map(({ name }) => `${name}Mut`)
const writes =
  'iterMut iterMutRev cells findMut updateEach updateAt removeAt removeAll replaceAll move'
const refused = [...twins, 'extendedMut', 'indexedByMut', ...writes.split(' ')]

const programs = {
  ...Object.fromEntries(refused.map((name) => [name, `late.${name}()`])),
  chain: 'late.sortedByMut((f: { delay: number }) => f.delay).removeAll()',
  lookup: 'flights.indexedBy((f) => f.delay).equal(0).removeAll()',
  callback: 'const onClick: () => void = late.removeAll',
  remedy: 'flights.filteredMut((f) => f.delay > 15).sortedByMut((f) => f.delay).removeAll()',
  asWritable: 'const view: LiveViewMut<{ delay: number }> = late',
  asReadOnly: 'const view: LiveView<{ readonly delay: number }> = flights',
  typo: 'flights.removeAl()',
}
const errors = typeErrors(
  Object.entries(programs).map(([page, code]) => ({
    page,
    line: 1,
    language: 'ts',
    code: SETUP + code,
  })),
)
const errorsOf = (name) => errors.filter((error) => error.startsWith(`${name}:`))

it.each([...refused, 'chain', 'lookup', 'callback'])(
  'names the remedy for a write on a read-only view: %s',
  (name) => {
    expect(errorsOf(name)).toEqual([
      expect.stringContaining('Use the Mut form of every earlier step, such as filteredMut()'),
    ])
  },
)

it('accepts the chain once the remedy is followed', () => {
  expect(errorsOf('remedy')).toEqual([])
})

it('takes a writable view for a read-only one, and not the reverse', () => {
  expect(errorsOf('asReadOnly')).toEqual([])
  expect(errorsOf('asWritable')).toEqual([expect.stringContaining('is not assignable')])
})

it('still corrects a typo on a writable view', () => {
  expect(errorsOf('typo')).toEqual([expect.stringContaining("Did you mean 'removeAll'?")])
})
