import { collection, createHistory, createStore } from 'segstore'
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

const ELSEWHERE = /would not end at that index.*Call move\(\) on a view before/
const numbers = () => createStore({ list: collection({ items: [0, 1, 2, 3, 4, 5] }) })
const isEven = (n) => n % 2 === 0

it.each([
  ['leave the view', [1, 0]],
  ['end before its index', [0, 2]],
  ['aim past the end of what is left', [0, 4]],
])('refuses a move by which the row would %s, and nobody hears of it', (_, [from, to]) => {
  const { list, commits } = numbers()
  const view = list.skippedWhileMut(isEven)
  const [seen, made] = [record(view), record(commits)]
  expect(() => view.move(from, to)).toThrow(ELSEWHERE)
  expect(codeOf(() => view.move(from, to))).toBe('NOT_WRITABLE')
  expect(itemsOf(list)).toEqual([0, 1, 2, 3, 4, 5])
  expect(seen.values).toHaveLength(1)
  expect(made.values).toHaveLength(0)
})

it('lets a transaction go on after such a refusal, with its drafts and its other writes', () => {
  const { store, issues } = tracker(4)
  const commits = record(store.commits)
  store.update(() => {
    const [first] = issues.iterMut()
    first.parentId = 9
    expect(() => issues.skippedWhileMut(even).move(1, 0)).toThrow(ELSEWHERE)
    expect(order(issues)).toBe('0123')
    first.teamId = 9
  })
  expect(commits.latest.changes).toMatchObject([{ key: 0, fields: ['teamId', 'parentId'] }])
})

it('refuses a move that brings in a row on which a callback throws, with that as the cause', () => {
  const { list, update } = numbers()
  const view = list.steppedByMut(2).filteredMut((n) => {
    if (!isEven(n)) throw new Error('odd')
    return true
  })
  const refusal = expect.objectContaining({ code: 'NOT_WRITABLE', cause: new Error('odd') })
  update(() => expect(() => view.move(0, 1)).toThrow(refusal))
  expect(itemsOf(list)).toEqual([0, 1, 2, 3, 4, 5])
})

const STEPS = {
  filtered: (v) => v.filteredMut((n) => n !== 3),
  reversed: (v) => v.reversedMut(),
  skipped: (v) => v.skippedMut(1),
  taken: (v) => v.takenMut(4),
  takenWhile: (v) => v.takenWhileMut((n) => n !== 4),
  skippedWhile: (v) => v.skippedWhileMut(isEven),
  steppedBy: (v) => v.steppedByMut(2),
  equal: (v) => v.indexedByMut((n) => n % 3 > 0).equal(true),
  switchView: (v) => v.at(0).switchView((first) => v.skippedMut(first % 2)),
}
const NEVER_REFUSED = ['filtered', 'reversed', 'skipped', 'taken', 'takenWhile', 'equal']

it.each(Object.keys(STEPS))('ends at `to` or changes nothing, through %s and any step', (first) => {
  for (const second of Object.keys(STEPS)) {
    const { list, snapshot, restore } = numbers()
    const start = snapshot()
    const view = STEPS[second](STEPS[first](list))
    const before = itemsOf(view)
    for (const [from, item] of before.entries()) {
      for (const to of before.keys()) {
        const move = `${second}: ${from} to ${to}`
        try {
          view.move(from, to)
        } catch (error) {
          expect(error.message, move).toMatch(ELSEWHERE)
          expect(NEVER_REFUSED, move).not.toEqual(expect.arrayContaining([first, second]))
          expect(itemsOf(list), move).toEqual([0, 1, 2, 3, 4, 5])
          expect(itemsOf(view), move).toEqual(before)
          continue
        }
        expect(itemsOf(view)[to], move).toBe(item)
        restore(start)
      }
    }
  }
})
