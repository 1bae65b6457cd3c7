import { deepStrictEqual } from 'node:assert'
import { boundsAfterCut, diff, Edits, EMPTY, cachedDiffBetween, Version } from '@segstore/seglist'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'

const textOf = (entry) => entry && `${entry.label} ${entry.id} ${entry.item}`

function entriesOf(version) {
  const entries = []
  version.forEach((entry) => entries.push(textOf(entry)))
  return entries
}

function changesBetween(a, b) {
  const changes = []
  diff(a, b, (before, after) => changes.push([textOf(before), textOf(after)]))
  return changes
}

/** A version with the labels 0, 2, 4, …, and its entries by label. */
function evens(size) {
  const edits = new Edits()
  const model = new Map()
  for (let label = 0; label < 2 * size; label += 2) {
    edits.put(label, label, 0)
    model.set(label, { label, id: label, item: 0 })
  }
  return [EMPTY.edit(edits), model]
}

const anyBatch = fc.record({
  start: fc.nat(5000),
  stride: fc.constantFrom(1, 2, 7, 150),
  count: fc.constantFrom(1, 2, 3, 20, 100, 600),
  kinds: fc.array(fc.constantFrom('put', 'same', 'remove', 'other id'), {
    minLength: 1,
    maxLength: 3,
  }),
})

it('applies any batch, and caches a diff that tells just what a walk of both trees does', () => {
  let cachedDiffs = 0
  const run = (size, batches) => {
    const [first, model] = evens(size)
    let version = first
    batches.forEach(({ start, stride, count, kinds }, round) => {
      const edits = new Edits()
      for (let nth = 0; nth < count; nth++) {
        const label = (start % (2 * size + 9)) + nth * stride
        const kind = kinds[nth % kinds.length]
        const { id = label, item = 0 } = model.get(label) ?? {}
        if (kind === 'remove' || kind === 'other id') edits.remove(label)
        model.delete(label)
        if (kind === 'remove') continue
        const entry = {
          label,
          id: kind === 'other id' ? `${label}:${round}` : id,
          item: kind === 'same' ? item : round + 1,
        }
        edits.put(label, entry.id, entry.item)
        model.set(label, entry)
      }
      const next = version.edit(edits)
      const expected = [...model.values()].sort((a, b) => a.label - b.label)
      deepStrictEqual(entriesOf(next), expected.map(textOf))
      const bare = new Version(next.root)
      deepStrictEqual(changesBetween(version, next), changesBetween(version, bare))
      deepStrictEqual(
        changesBetween(version.reversed(), next.reversed()),
        changesBetween(version.reversed(), bare.reversed()),
      )
      if (cachedDiffBetween(version, next)) cachedDiffs++
      version = next
    })
  }
  const size = fc.oneof(fc.nat(70), fc.nat(2500))
  fc.assert(fc.property(size, fc.array(anyBatch, { minLength: 1, maxLength: 4 }), run), seeded(100))
  expect(cachedDiffs).toBeGreaterThan(0)
})

it('cuts between any two labels, in either direction, and finds a run that has left', () => {
  const [version] = evens(2500)
  const all = entriesOf(version)
  const run = (a, b) => {
    const [low, high] = [Math.min(a, b), Math.max(a, b)]
    const expected = all.slice(Math.ceil(low / 2), Math.floor(high / 2) + 1)
    const cut = version.between(low, high)
    deepStrictEqual(entriesOf(cut), expected)
    deepStrictEqual(entriesOf(version.reversed().between(high, low)), expected.toReversed())
    const found = expected.length > 0 && all.length - expected.length >= 1000
    deepStrictEqual(
      boundsAfterCut(version, cut, 1000),
      found ? [expected[0], expected.at(-1)].map((it) => parseInt(it)) : undefined,
    )
  }
  fc.assert(fc.property(fc.nat(5100), fc.nat(5100), run), seeded(50))
})
