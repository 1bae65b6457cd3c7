import type { Page } from '@playwright/test'
import { expect, test } from './fixture'
import { settle, topOf, wheel } from './scrolling'

const box = (page: Page, n: number) =>
  page.getByRole('checkbox', { name: `Task ${String(n).padStart(5, '0')}` })

const click = (page: Page, n: number) => box(page, n).click({ delay: 100 })
const shiftClick = (page: Page, n: number) =>
  box(page, n).click({ delay: 100, modifiers: ['Shift'] })

const bulkButton = (page: Page) => page.getByRole('button', { name: 'as done' })

const remove = (page: Page, n: number) =>
  page.evaluate((n) => void window.tasks.removeByKey(`t${n}`), n)

async function expectChecked(page: Page, numbers: number[]) {
  await expect(bulkButton(page)).toHaveText(`Mark ${numbers.length} as done`)
  for (const n of numbers) await expect(box(page, n)).toBeChecked()
  await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(numbers.length)
}

// Naming `callsDuring` starts its counting before the page loads.
test.beforeEach(({ show, callsDuring: _startsCounting }) => show('Selection'))

test('shift-click selects and clears a range, in either direction', async ({
  page,
  callsDuring,
}) => {
  await shiftClick(page, 6)
  await expectChecked(page, [6])
  const calls = await callsDuring(() => shiftClick(page, 2))
  await expectChecked(page, [2, 3, 4, 5, 6])
  expect(calls.most).toBeLessThan(5000)

  await click(page, 3)
  await shiftClick(page, 5)
  await expectChecked(page, [2, 6])

  await click(page, 8)
  await page.getByText('Task 00010').click({ delay: 100, modifiers: ['Shift'] })
  await expectChecked(page, [2, 6, 8, 9, 10])
})

test('a selection outlives rows that are removed elsewhere, even its anchor', async ({ page }) => {
  await click(page, 1)
  await shiftClick(page, 5)
  await remove(page, 2)
  await remove(page, 5)
  await expectChecked(page, [1, 3, 4])

  await shiftClick(page, 8)
  await expectChecked(page, [1, 3, 4, 6, 7, 8])
  await remove(page, 6)
  await bulkButton(page).click()
  const done = page.getByRole('listitem').filter({ hasText: 'Done' })
  // Every fourth task was done from the start.
  await expect(done).toContainText(['00001', '00003', '00004', '00007', '00008', '00011'])
  expect(
    await page.evaluate(() =>
      window.tasks
        .filtered((t) => t.status === 'Done')
        .count()
        .get(),
    ),
  ).toBe(25_003)

  for (const n of [1, 3, 4, 7, 8]) await remove(page, n)
  await expect(bulkButton(page)).toBeDisabled()
  await shiftClick(page, 10)
  await expectChecked(page, [10])
})

test('a range reaches rows that were never rendered', async ({ page }) => {
  await click(page, 1)
  await wheel(page, 32 * 100_000)
  await shiftClick(page, 99_999)
  await expect(bulkButton(page)).toHaveText('Mark 99999 as done')
  await bulkButton(page).click()
  const open = () =>
    window.tasks
      .filtered((t) => t.status !== 'Done')
      .get()
      .map((t) => t.id)
  expect(await page.evaluate(open)).toEqual(['t0'])
})

test('a new task is scrolled to, wherever the sort puts it', async ({ page }) => {
  await page.getByLabel('Title').click()
  for (const [title, top] of [
    ['Task 50000 again', 184],
    ['Water the plants', 368],
    ['Answer the mail', 0],
  ] as const) {
    await page.keyboard.type(title, { delay: 10 })
    await page.keyboard.press('Enter')
    const row = page.getByRole('listitem').filter({ hasText: title })
    await expect(row.getByRole('checkbox')).toBeChecked()
    await settle(page)
    expect(await topOf(row)).toBe(top)
    await expect(page.getByLabel('Title')).toBeEmpty()
  }
})
