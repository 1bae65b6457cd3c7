// Nothing checks the rules of `Stage` at run time, and a broken one shows only as wrong items some
// steps later. These tests name the rule.
import { describe, expect, it } from 'vitest'
import { anySamples, applyStep, byName, liveSteps } from '../../../tooling/steps'
import { numbers } from './watch'

const upTo = (size) => Array.from({ length: size }, (_, i) => i)
const samples = { ...anySamples, limit: 150, stride: 2, keepWhile: () => true, other: upTo(200) }

/** Each has labels of another kind. */
const inputs = {
  'a collection': (list) => list,
  reversed: (list) => list.reversed(),
  sortedBy: (list) => list.sortedBy((x) => x % 7),
  chained: (list) => list.chained([-1, -2]),
}

const writes = [
  (list) => list.insertAt(100, 500),
  (list) => list.set(20, 501),
  (list) => list.move(150, 10),
  (list) => list.move(5, 180),
  (list) => list.splice(60, 70, [502, 503]),
  (list) => list.filteredMut((x) => x % 3 === 0).removeAll(),
]

function entriesOf(view) {
  const { version } = view.get()
  return { entries: upTo(version.size).map((index) => version.at(index)), order: version.order }
}

describe.each(byName(liveSteps))('the stage of %s', (_, step) => {
  it.each(Object.entries(inputs))('has unique ids and rising labels after %s', (_, inputOf) => {
    const { list } = numbers(upTo(200))
    const view = applyStep(step, inputOf(list), samples)
    for (const write of [() => {}, ...writes]) {
      write(list)
      const { entries, order } = entriesOf(view)
      expect(entries.length, 'the samples must leave items to check').toBeGreaterThan(1)
      expect(
        entries.findIndex(({ label }, i) => i > 0 && !(order(entries[i - 1].label, label) < 0)),
        "Labels must rise by the version's order. Sort the edits, and pass their order to edit()",
      ).toBe(-1)
      expect(
        new Set(entries.map(({ id }) => id)).size,
        "Ids must be unique. Sort the edits, and remove a moved item's old label",
      ).toBe(entries.length)
    }
  })
})
