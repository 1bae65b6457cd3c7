import type { Page } from '@playwright/test'
import { expect, test } from './fixture'
import { settle } from './scrolling'

const quantityOf = (page: Page, id: number) =>
  page.evaluate((id) => window.app.store.orders.byKey(id).get()?.quantity, id)

const ship = (page: Page, id: number) =>
  page.evaluate((id) => window.app.store.orders.updateByKey(id, (o) => void (o.shipped = true)), id)

async function expectUnmountToUnsubscribe(page: Page) {
  const subscribers = () => page.evaluate(() => window.app.subscribers())
  expect(await subscribers()).toBeGreaterThan(0)
  await page.evaluate(() => window.app.unmount())
  expect(await subscribers()).toBe(0)
  await expect(page.getByRole('main')).toBeEmpty()
}

test('TanStack Table pages, sorts and edits, and builds only the rows of its page', async ({
  page,
  show,
  callsDuring,
}) => {
  const rows = page.locator('tbody tr')
  const cells = (row: number) => rows.nth(row).getByRole('cell')
  await show('TanStack Table')
  await expect(rows).toHaveCount(20)
  await page.getByRole('button', { name: 'Next' }).click()
  await expect(cells(0)).toHaveText(['20', '', '21'])

  await test.step('an edit keeps the page and the focus', async () => {
    await rows.first().getByRole('button').click()
    await expect(cells(0)).toHaveText(['20', '', '22'])
    await expect(rows.first().getByRole('button')).toBeFocused()
    await expect(page.getByRole('status')).toHaveText('Page 2 of 5000')
  })

  await test.step('a sort covers all rows, and starts at the first page', async () => {
    const calls = await callsDuring(async () => {
      await page.getByRole('button', { name: 'Quantity' }).click()
      await expect(cells(0)).toHaveText(['49', '', '50'])
    })
    // This also shows that the counts below would notice a pass over the orders.
    expect(calls.most).toBeGreaterThanOrEqual(100_000)
    await expect(page.getByRole('status')).toHaveText('Page 1 of 5000')
  })

  await test.step('an edit moves its row, and builds one page', async () => {
    const calls = await callsDuring(async () => {
      await rows.nth(2).getByRole('button').click()
      await expect(cells(0)).toHaveText(['149', '', '51'])
    })
    expect(calls.of('OrderTable')).toBe(1)
    expect(calls.of('getRowId')).toBe(20)
    expect(calls.most).toBeLessThan(5000)
  })

  await test.step('an edit off the page renders nothing', async () => {
    const calls = await callsDuring(() =>
      page.evaluate(() => window.app.store.orders.updateByKey(500, (o) => void o.quantity++)),
    )
    expect(calls.of('OrderTable')).toBe(0)
  })

  await test.step('a new row changes the count', async () => {
    const order = { id: -1, quantity: 99, note: '<b>Rush</b>', shipped: false }
    await page.evaluate((order) => window.app.store.orders.push(order), order)
    await expect(cells(0)).toHaveText(['-1', '<b>Rush</b>', '99'])
    await expect(page.getByRole('status')).toHaveText('Page 1 of 5001')
  })

  await expectUnmountToUnsubscribe(page)
})

test('TanStack Virtual measures, scrolls and edits, and renders only the rows in sight', async ({
  page,
  show,
  callsDuring,
}) => {
  const rows = page.getByRole('listitem')
  const widestGap = () =>
    rows.evaluateAll((all) => {
      const boxes = all.map((row) => row.getBoundingClientRect())
      return Math.max(...boxes.slice(1).map(({ top }, i) => Math.abs(top - boxes[i].bottom)))
    })
  await show('TanStack Virtual')
  await expect(rows.first()).toHaveText('Order 0: 1Fragile')
  await expect.poll(widestGap).toBeLessThan(1)

  await test.step('rows of other heights move up, and still meet', async () => {
    const calls = await callsDuring(async () => {
      await ship(page, 0)
      await expect(rows.first()).toHaveText('Order 1: 2')
    })
    await expect.poll(widestGap).toBeLessThan(1)
    // The page warns of this cost of a new count.
    expect(calls.of('estimateSize')).toBeGreaterThan(99_000)
  })

  await test.step('an edit of the last row visits only the window', async () => {
    await expect(async () => {
      await page.locator('main > div').evaluate((list) => (list.scrollTop = list.scrollHeight))
      await expect(rows.last()).toHaveText('Order 99999: 50Fragile', { timeout: 500 })
      await expect(rows.last()).toBeInViewport({ ratio: 0.9, timeout: 500 })
    }).toPass()
    expect(await rows.count()).toBeLessThan(15)
    // The virtualizer renders once more, 150 ms after the last scroll event.
    await settle(page)
    await page.evaluate(() => new Promise((done) => setTimeout(done, 200)))
    const calls = await callsDuring(async () => {
      await rows.last().getByRole('button').click()
      await expect(rows.last()).toHaveText('Order 99999: 51Fragile')
    })
    expect(calls.of('OrderCards')).toBe(1)
    expect(calls.of('estimateSize')).toBe(0)
    expect(calls.most).toBeLessThan(500)
  })

  await test.step('the list can shrink to less than is scrolled past', async () => {
    await page.evaluate(() => window.app.store.orders.splice(3, Infinity))
    await expect(rows).toHaveText(['Order 1: 2', 'Order 2: 3'])
  })

  await expectUnmountToUnsubscribe(page)
})

test.describe('AG Grid', () => {
  const cells = (page: Page, index: number) =>
    page.locator(`[row-index="${index}"]`).getByRole('gridcell')

  async function startEdit(page: Page, index: number, text: string) {
    await cells(page, index).last().dblclick()
    await page.getByRole('spinbutton').fill(text)
  }

  test('sorts, edits and undoes, and asks only for the blocks that it holds', async ({
    page,
    show,
    callsDuring,
  }) => {
    await show('AG Grid')
    await expect(cells(page, 1)).toHaveText(['1', '', '2'])
    await page.getByText('Quantity').click()
    await expect(cells(page, 1)).toHaveText(['50', '', '1'])

    await test.step('an edit is written to the store, and the row moves', async () => {
      await startEdit(page, 1, '0')
      await page.keyboard.press('Enter')
      await expect(cells(page, 0)).toHaveText(['50', '', '0'])
      expect(await quantityOf(page, 50)).toBe(0)
    })

    await test.step('keys undo and redo it', async () => {
      await page.keyboard.press('Control+z')
      await expect(cells(page, 1)).toHaveText(['50', '', '1'])
      await page.keyboard.press('Control+Shift+Z')
      await expect(cells(page, 0)).toHaveText(['50', '', '0'])
    })

    await test.step('with the index built, an edit costs one block', async () => {
      await startEdit(page, 3, '-1')
      const calls = await callsDuring(async () => {
        await page.keyboard.press('Enter')
        await expect(cells(page, 0)).toHaveText(['150', 'Fragile', '-1'])
      })
      expect(calls.of('getRowId')).toBe(100)
      expect(calls.most).toBeLessThan(5000)
    })

    await test.step('the last row can be reached and edited', async () => {
      await page.keyboard.press('Control+ArrowDown')
      await expect(cells(page, 99_999)).toHaveText(['99999', 'Fragile', '50'])
      await startEdit(page, 99_999, '70')
      const calls = await callsDuring(async () => {
        await page.keyboard.press('Enter')
        await expect(cells(page, 99_999)).toHaveText(['99999', 'Fragile', '70'])
      })
      expect(calls.of('getRowId')).toBeLessThanOrEqual(300)
      expect(calls.most).toBeLessThan(5000)
    })

    await expectUnmountToUnsubscribe(page)
  })

  test('writes an edit only to the order that it began on', async ({ page, show }) => {
    await show('AG Grid')

    await test.step('the rows shift under the editor', async () => {
      await startEdit(page, 2, '77')
      await ship(page, 0)
      await expect(cells(page, 0)).toHaveText(['1', '', '2'])
      await page.keyboard.press('Enter')
      await expect(cells(page, 1)).toHaveText(['2', '', '77'])
      await expect(cells(page, 2)).toHaveText(['3', 'Fragile', '4'])
    })

    await test.step('the order leaves the view, or the cell is emptied', async () => {
      await startEdit(page, 0, '88')
      await ship(page, 1)
      await expect(cells(page, 1)).toHaveText(['3', 'Fragile', '4'])
      await page.keyboard.press('Enter')
      await startEdit(page, 1, '')
      await page.keyboard.press('Enter')
    })

    await test.step('Tab goes on to the next order', async () => {
      await startEdit(page, 2, '40')
      await page.keyboard.press('Tab')
      await page.getByRole('spinbutton').fill('41')
      await page.keyboard.press('Enter')
      await expect(cells(page, 3)).toHaveText(['5', '', '41'])
    })
    const quantities = await Promise.all([1, 2, 3, 4, 5].map((id) => quantityOf(page, id)))
    expect(quantities).toEqual([2, 77, 4, 40, 41])

    await test.step('an emptied grid fills again', async () => {
      await page.evaluate(() => window.app.store.orders.clear())
      await expect(page.getByRole('gridcell')).toHaveCount(0)
      const order = { id: 7, quantity: 9, note: '<b>Rush</b>', shipped: false }
      await page.evaluate((order) => window.app.store.orders.push(order), order)
      await expect(page.getByRole('gridcell')).toHaveText(['7', '<b>Rush</b>', '9'])
    })
  })
})
