import { expect, it } from 'vitest'
import { codeOf, numbers } from './watch'

const itself = (item) => item

it.each([
  ['joined', (list) => list.joined(list, itself, itself)],
  ['leftJoined', (list) => list.leftJoined(list, itself, itself)],
  ['groupedBy', (list) => list.groupedBy(itself)],
  ['distinctBy', (list) => list.distinctBy(itself)],
  ['mapped', (list) => list.mapped(itself)],
  ['filterMapped', (list) => list.filterMapped(itself)],
  ['flatMapped', (list) => list.flatMapped((n) => [n])],
  ['mappedWhile', (list) => list.mappedWhile(itself)],
  ['enumerated', (list) => list.enumerated()],
  ['zipped', (list) => list.zipped(list)],
])('a write through %s names that step, and advises no twin', (step, make) => {
  const { list, n } = numbers()
  for (const view of [
    make(list),
    make(list).filteredMut(itself).takenMut(n),
    list.chainedMut(make(list)),
    n.switchView(() => make(list)),
  ]) {
    expect(codeOf(() => view.removeAll())).toBe('NOT_WRITABLE')
    expect(() => view.removeAll()).toThrow(`through ${step}(). Write to the collection`)
  }
})

it('a write through a chained array says that it is in no store', () => {
  expect(() => numbers().list.chainedMut([4]).removeAll()).toThrow('plain source')
})

it('advises the twins where every step has one', () => {
  const { list, n } = numbers()
  const view = n
    .switchView(() => list)
    .chained(list)
    .filtered(itself)
    .reversed()
    .skipped(n)
  const rest = view
    .sortedBy(itself)
    .steppedBy(1)
    .takenWhile(itself)
    .skippedWhile(itself)
    .flattened()
  expect(() => rest.removeAll()).toThrow('Use the Mut twin')
})
