import { test as base, expect } from '@playwright/test'

export { expect }

/** `newTab()` opens the page. An uncaught error or rejection in any tab fails the test. */
export const test = base.extend({
  async newTab({ context }, provide) {
    const errors = []
    context.on('weberror', (error) => errors.push(error.error()))
    await provide(async () => {
      const page = await context.newPage()
      await page.goto('/')
      return page
    })
    expect(errors).toEqual([])
  },
  page: async ({ newTab }, provide) => provide(await newTab()),
})

export const stateOf = (page) => page.evaluate(() => store.toJSON())

/** The status's state, or its error's code. */
export const statusOf = (page) => page.evaluate(() => tab.states.at(-1))

/** Loads the page again, and gives the state that it finds. */
export async function reloaded(page, items = {}, options = {}) {
  await page.reload()
  await page.evaluate((args) => start(...args), [items, options])
  return stateOf(page)
}
