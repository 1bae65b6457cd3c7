import type { Page } from '@playwright/test'
import { expect, test } from './fixture'
import { settle, topOf, wheel } from './scrolling'

const header = (page: Page, status: string) =>
  page.getByRole('row').filter({ has: page.getByRole('button', { name: status }) })

const task = (page: Page, n: number) =>
  page.getByRole('row').filter({ hasText: `Task ${String(n).padStart(5, '0')}` })

const toggle = (page: Page, status: string) =>
  page.getByRole('button', { name: status }).click({ delay: 100 })

// Naming `callsDuring` starts its counting before the page loads.
test.beforeEach(({ show, callsDuring: _startsCounting }) => show('Sections'))

test('a header sticks until the next one pushes it out', async ({ page }) => {
  await expect(header(page, 'To do')).toHaveText('To do (25000)')
  await wheel(page, 32 * 1000 + 5)
  await expect(task(page, 4004)).toBeInViewport()
  expect(await topOf(header(page, 'To do'))).toBe(0)

  await wheel(page, 32 * 24_000 + 5)
  expect(await topOf(header(page, 'To do'))).toBe(-10)
  expect(await topOf(header(page, 'Doing'))).toBe(22)

  await wheel(page, 1000)
  expect(await topOf(header(page, 'Doing'))).toBe(0)
  expect(await page.getByRole('row').count()).toBeLessThan(25)
})

test('a section collapses from its middle, and its header stays under the pointer', async ({
  page,
  callsDuring,
}) => {
  await header(page, 'To do').waitFor()
  await wheel(page, 32 * 30_000)
  const calls = await callsDuring(() => toggle(page, 'Doing'))
  await expect(page.getByRole('button', { expanded: false })).toHaveText('Doing (25000)')
  await settle(page)
  expect(await topOf(header(page, 'Doing'))).toBe(0)
  expect(await topOf(header(page, 'In review'))).toBe(32)
  expect(await topOf(task(page, 2))).toBe(64)
  // The section's own row is placed again. A new sort would ask for the rank of every row.
  expect(calls.of('statusRank')).toBeGreaterThan(0)
  expect(calls.of('statusRank')).toBeLessThan(5000)

  await expect(page.getByRole('button', { name: 'Doing' })).toBeFocused()
  await page.keyboard.press('Enter')
  await task(page, 1).waitFor()
  await settle(page)
  expect(await topOf(header(page, 'Doing'))).toBe(0)
  expect(await topOf(task(page, 1))).toBe(32)
})

test('a row keeps its element as a section collapses, and as it moves to another', async ({
  page,
  callsDuring,
}) => {
  await test.step('a section above collapses and opens', async () => {
    await toggle(page, 'To do')
    await page.evaluate(() =>
      window.tasks
        .filteredMut((t) => t.status === 'To do')
        .skippedMut(3)
        .removeAll(),
    )
    const element = (await task(page, 1).elementHandle())!
    for (const top of [5 * 32, 2 * 32, 5 * 32]) {
      await toggle(page, 'To do')
      await expect.poll(() => topOf(task(page, 1))).toBe(top)
    }
    expect(await element.evaluate((node) => node.isConnected)).toBe(true)
  })

  await test.step('an edit by keyboard moves a row, and the focus goes with it', async () => {
    const status = task(page, 4).getByRole('combobox')
    await status.focus()
    const calls = await callsDuring(() => page.keyboard.press('ArrowDown'))
    await expect(header(page, 'Doing')).toHaveText('Doing (25001)')
    expect(await topOf(task(page, 4))).toBe(5 * 32)
    await expect(status).toBeFocused()
    expect(calls.most).toBeLessThan(5000)

    await page.keyboard.press('ArrowUp')
    await expect(header(page, 'To do')).toHaveText('To do (3)')
    expect(await topOf(task(page, 4))).toBe(2 * 32)
    await expect(status).toBeFocused()
  })
})

test('rows in sight hold still when a task above them changes section', async ({ page }) => {
  await header(page, 'To do').waitFor()
  await wheel(page, 32 * 1000)
  const top = await topOf(task(page, 4020))
  await page.evaluate(() => window.tasks.updateByKey('t0', (t) => void (t.status = 'Done')))
  await expect(header(page, 'To do')).toHaveText('To do (24999)')
  await settle(page)
  expect(await topOf(task(page, 4020))).toBe(top)
})

test('a focused task that moves far away keeps the focus, and the table stays', async ({
  page,
}) => {
  await header(page, 'To do').waitFor()
  await wheel(page, 32 * 1000)
  const top = await topOf(task(page, 4012))
  const status = task(page, 4020).getByRole('combobox')
  await status.focus()
  await page.keyboard.press('ArrowDown')
  await expect(header(page, 'To do')).toHaveText('To do (24999)')
  await settle(page)
  expect(await topOf(task(page, 4012))).toBe(top)
  expect(await topOf(header(page, 'To do'))).toBe(0)
  await expect(status).toBeFocused()
  await expect(status).toHaveValue('Doing')
})
