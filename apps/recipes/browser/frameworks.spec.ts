import { expect, test } from './fixture'

/** The 20 largest orders at the start. */
const start = Array.from({ length: 20 }, (_, i) => `Order ${49 + 50 * i}: 50`)

for (const framework of ['Vue', 'Svelte', 'Solid', 'Angular'] as const) {
  test(`${framework} shows a view, edits through it by row, and unsubscribes`, async ({
    page,
    show,
    callsDuring,
  }) => {
    const rows = page.getByRole('listitem')
    await show(framework)
    await expect(rows).toHaveText(start)

    await test.step('an edit moves the row with its element, and visits only the window', async () => {
      const before = await rows.elementHandles()
      const calls = await callsDuring(async () => {
        await rows.nth(2).getByRole('button').click()
        await expect(rows).toHaveText(['Order 149: 51', ...start.toSpliced(2, 1)])
      })
      expect(calls.most).toBeLessThan(500)
      const origins = await rows.evaluateAll(
        (now, old) => now.map((row) => old.indexOf(row)),
        before,
      )
      expect(origins).toEqual([2, 0, 1, ...[...start.keys()].slice(3)])
    })

    await test.step('a row that has moved is edited at its new index', async () => {
      await rows.first().getByRole('button').click()
      await expect(rows.first()).toHaveText('Order 149: 52')
      expect(await page.evaluate(() => window.app.store.orders.byKey(149).get()?.quantity)).toBe(52)
    })

    await test.step('a removal from elsewhere lets the next row in', async () => {
      await page.evaluate(() => window.app.store.orders.removeByKey(149))
      await expect(rows).toHaveText([...start.toSpliced(2, 1), 'Order 1049: 50'])
    })

    await test.step('unmounting ends every subscription', async () => {
      const subscribers = () => page.evaluate(() => window.app.subscribers())
      expect(await subscribers()).toBe(framework === 'Solid' ? 21 : 1)
      await page.evaluate(() => window.app.unmount())
      await expect.poll(subscribers).toBe(0)
    })
  })
}
