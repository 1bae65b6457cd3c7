// @vitest-environment happy-dom
// The README's and the tutorial's code is for pasting, so it has no checks of its own. They are here.
import 'fake-indexeddb/auto'
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { createElement } from 'react'
import { afterEach, expect, it } from 'vitest'
import { readExamples } from '../tooling/examples/extract.ts'
import { importExample } from '../tooling/examples/run.ts'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
afterEach(cleanup)

/** Runs the page's module afresh, as a new tab does. */
async function open(page, more = '') {
  const example = readExamples().find((it) => it.page === page && it.language === 'tsx')
  const module = await importExample({ ...example, code: `${example.code}\n${more}` })
  render(createElement(module.default))
  return module
}

const click = (text) => fireEvent.click(screen.getAllByText(text)[0])
const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } })
const summary = () => screen.getByRole('status').textContent
const firstRow = () => document.querySelector('.row').textContent

it("the README's board drops a flight that is no longer late", async () => {
  await open('README.md')
  const first = () => screen.getAllByRole('button')[0].textContent
  expect(first()).toBe('Flight 89: 89 min late')
  click(first())
  expect(first()).toBe('Flight 179: 89 min late')
  expect(screen.getAllByRole('button')).toHaveLength(10)
})

it("the tutorial's table searches, sorts, edits, undoes, and is stored", async () => {
  const { store } = await open('docs/tutorial.md', 'export { store }')
  expect(summary()).toBe('100000 orders, 499996 items')
  expect(firstRow()).toBe('#99999TeaRemove')

  type('Search', 'co')
  click('Newest first')
  expect(firstRow()).toBe('#3CoffeeRemove')
  expect(summary()).toBe('20000 orders, 100003 items')

  click('Add 1 to the first ten')
  expect(summary()).toBe('20000 orders, 100013 items')
  click('Undo')
  click('Remove')
  expect(firstRow()).toBe('#8CoffeeRemove')
  type('Quantity of order 8', '109')
  expect(summary()).toBe('19999 orders, 100099 items')

  cleanup()
  store.dispose()
  const reloaded = await open('docs/tutorial.md', 'export { store }')
  await waitFor(() => expect(summary()).toBe('99999 orders, 500092 items'), { timeout: 50_000 })
  cleanup()
  reloaded.store.dispose()
})
