import { reactive, ref } from '@vue/reactivity'
import { collection, createStore } from 'segstore'
import { expect, it } from 'vitest'

const dataOf = () => ({
  id: 1,
  tags: ['a'],
  inner: { n: 1 },
  byId: new Map([[1, { n: 1 }]]),
  set: new Set([1]),
})

it.each([
  ['a spread of it', (form) => ({ ...form })],
  ['the form itself', (form) => form],
])("takes a copy of Vue's reactive form, given %s", (_, given) => {
  const form = reactive({ ...dataOf(), inner: { n: ref(1) } })
  const { rows } = createStore({ rows: collection() })
  rows.push(given(form))

  form.tags.push('b')
  form.inner.n++
  form.byId.get(1).n++
  form.set.add(2)
  expect(form.tags).toEqual(['a', 'b'])
  expect(structuredClone(rows.first().get())).toEqual(dataOf())
})
