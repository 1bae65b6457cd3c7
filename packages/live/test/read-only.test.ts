import { expect, it } from 'vitest'
import { anySamples, applyStep, argumentsOf, byName, liveSteps } from '../../../tooling/steps'
import { codeOf, numbers } from './watch'

const itself = (item) => item

it.each(byName(liveSteps.filter(({ twin }) => !twin)))(
  'a write through %s names that step, and advises no twin',
  (name, step) => {
    const { list, n } = numbers()
    const make = (view) => applyStep(step, view, { ...anySamples, other: list })
    for (const view of [
      make(list),
      make(list).filteredMut(itself).takenMut(n),
      list.chainedMut(make(list)),
      n.switchView(() => make(list)),
    ]) {
      expect(codeOf(() => view.removeAll())).toBe('NOT_WRITABLE')
      expect(() => view.removeAll()).toThrow(`through ${name}(). Write to the collection`)
    }
  },
)

it('a write through a chained array says that it is in no store', () => {
  expect(() => numbers().list.chainedMut([4]).removeAll()).toThrow('plain source')
})

it('advises the twins where every step has one', () => {
  const { list, n } = numbers()
  const samples = { ...anySamples, other: list, offset: n }
  const add = (view, step) => view[step.name](...argumentsOf(step, samples))
  const twins = liveSteps.filter(({ twin }) => twin)
  const all = twins.reduce(
    add,
    n.switchView(() => list),
  )
  for (const view of [all, ...twins.map((step) => add(list, step))])
    expect(() => view.removeAll()).toThrow('Use the Mut twin')
})
