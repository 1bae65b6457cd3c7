import { test as base, expect } from '@playwright/test'
import type { Recipe } from './page/recipes'

interface Calls {
  /** The most calls of any one function. A pass over the orders makes it 100,000. */
  most: number
  /** The calls of the functions with this name. */
  of(name: string): number
}

interface Fixtures {
  show(recipe: Recipe): Promise<void>
  /** What the page calls during an action: V8 counts, so the recipe runs as it is printed. */
  callsDuring(action: () => Promise<unknown>): Promise<Calls>
}

export const test = base.extend<Fixtures>({
  async show({ page }, provide) {
    const complaints: string[] = []
    page.on('pageerror', (error) => complaints.push(String(error)))
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type())) complaints.push(message.text())
    })
    await provide(async (recipe) => {
      await page.goto('/')
      await page.evaluate((name) => window.app.mount(name), recipe)
    })
    expect(complaints).toEqual([])
  },

  async callsDuring({ page, context }, provide) {
    // Before the page loads, as V8 does not count in functions that it has compiled already.
    const session = await context.newCDPSession(page)
    await session.send('Profiler.enable')
    await session.send('Profiler.startPreciseCoverage', { callCount: true })
    const take = async () => {
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      )
      return (await session.send('Profiler.takePreciseCoverage')).result
    }
    await provide(async (action) => {
      await take()
      await action()
      const calls = (await take())
        .filter(({ url }) => url.includes('/assets/'))
        .flatMap(({ functions }) => functions)
        .map(({ functionName, ranges }) => ({ name: functionName, count: ranges[0].count }))
      return {
        most: Math.max(...calls.map(({ count }) => count)),
        of: (name) => calls.reduce((sum, call) => sum + (call.name === name ? call.count : 0), 0),
      }
    })
  },
})

export { expect }
