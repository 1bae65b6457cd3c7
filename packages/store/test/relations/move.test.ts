import { createHistory } from 'segstore'
import { record } from 'segstore/testing'
import { expect, it } from 'vitest'
import { codeOf, itemsOf, tracker } from './tracker'

const order = (view) =>
  itemsOf(view)
    .map((r) => r.id)
    .join('')
const even = (r) => r.teamId === 0

it.each([
  ['filtered', (v) => v.filteredMut(even), '120345'],
  ['reversed', (v) => v.reversedMut(), '012354'],
  ['skipped', (v) => v.skippedMut(2), '013245'],
  ['equal', (v) => v.indexedByMut((r) => r.teamId).equal(1), '023145'],
  ['extended', (v, t) => v.extendedMut(t.withTeam).filteredMut((r) => r.team.id), '023145'],
  ['a switch', (v, t) => t.n.switchView(() => v.filteredMut(even)), '120345'],
])('moves a row just far enough through %s, and undoes that', (_, make, expected) => {
  const t = tracker(6)
  const history = createHistory(t.store)
  const view = make(t.issues, t)
  view.move(0, 1)
  expect(order(t.issues)).toBe(expected)
  history.undo()
  expect(order(t.issues)).toBe('012345')
  expect(codeOf(() => view.move(0, 6))).toBe('OUT_OF_RANGE')
})

const EDIT = 'Edit what it orders by'

it.each([
  ['sortedBy', (v) => v.sortedByMut((r) => r.id).filteredMut(even), EDIT],
  ['between', (v) => v.indexedByMut((r) => r.id).between(0, 3), EDIT],
  ['oneOf', (v) => v.indexedByMut((r) => r.id).oneOf([0, 1]), EDIT],
  ['chained', (v) => v.chainedMut(v), /cannot cross.*on the view that holds the row/],
  [
    'flattened',
    (_, t) => (t.links.push([1, 2]), t.links.flattenedMut()),
    /inside rows.*Reorder the array/,
  ],
])('refuses a move where %s decides the order', (step, make, remedy) => {
  const t = tracker()
  const move = () => make(t.issues, t).move(0, 1)
  expect(move).toThrow(`${step}() decides the order of this view.`)
  expect(move).toThrow(remedy)
  expect(order(t.issues)).toBe('0123')
})

it('refuses a move in a read-only view', () => {
  const { issues, withTeam } = tracker()
  expect(() => issues.extended(withTeam).move(0, 1)).toThrow('Use the Mut twin')
})

it('gives a move through a view the patches of that move in the collection', () => {
  const [through, direct] = [tracker(6), tracker(6)]
  const commits = [through, direct].map(({ store }) => record(store.commits))
  through.issues.filteredMut(even).move(2, 0)
  direct.issues.move(4, 0)
  expect(commits[0].values).toHaveLength(1)
  expect(commits[0].latest.patches).toEqual(commits[1].latest.patches)
})
