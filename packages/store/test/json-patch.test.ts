import fc from 'fast-check'
import jsonPatch from 'fast-json-patch'
import { collection, createStore, toJsonPatch, value } from 'segstore'
import { record } from 'segstore/testing'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'

const json = (data) => JSON.parse(JSON.stringify(data))

const { data } = fc.letrec((tie) => ({
  data: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(undefined, undefined, null, 1, 'y'),
    fc.array(tie('data'), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', '0', '-', 'x/~'), tie('data'), { noNullPrototype: true }),
  ),
}))

it('takes the JSON of one state to that of the next, and back, whatever is undefined', () => {
  const state = fc.record({ list: fc.array(data, { maxLength: 3 }), one: data })
  fc.assert(
    fc.property(state, state, (before, after) => {
      const store = createStore({ list: collection(), one: value(0) }, { state: before })
      const commits = record(store.commits).values
      store.applyPatches([{ op: 'replace', path: [], value: after }])
      const apply = (from, patches) =>
        jsonPatch.applyPatch(json(from), json(toJsonPatch(patches)), true).newDocument
      const { patches = [], inversePatches = [] } = commits[0] ?? {}
      expect(apply(before, patches)).toEqual(json(after))
      expect(apply(after, inversePatches)).toEqual(json(before))
      store.applyPatches(inversePatches)
      expect(store.toJSON()).toStrictEqual({ ...before })
    }),
    seeded(500),
  )
})

it('removes a field that is set to undefined, and adds it when it is set again', () => {
  const store = createStore({ box: value({ text: 'x' }) })
  const commits = record(store.commits).values
  for (const text of [undefined, 'y']) store.box.update((box) => void (box.text = text))
  expect(commits.flatMap(({ patches }) => toJsonPatch(patches))).toStrictEqual([
    { op: 'remove', path: '/box/text' },
    { op: 'add', path: '/box/text', value: 'y' },
  ])
})
