import { expect } from '@playwright/test'
import { commas, delayOf, idOf, minutes, test } from './board'
import { realBars, realFlights } from './real'

// Tall enough for the panes to show above the open panel.
test.use({ viewport: { width: 1440, height: 1200 } })

test('lists the rows, named views and commits, and shows the past in every pane', async ({
  app,
}) => {
  const flights = await realFlights(0, 100_000)
  const late = flights.filter((f) => f.delay > 15)
  await app.open()
  await app.button('Open the Inspector').click()
  await expect(app.inspector.getByRole('button', { name: 'flights 100,000' })).toBeVisible()
  await app.inspector.getByRole('tab', { name: 'Views' }).click()
  await expect(app.inspector.getByRole('grid')).toContainText('Late flights')

  await app.newest.delayAll.click()
  await expect(app.late.count).toHaveText(commas(flights.filter((f) => f.delay > 0).length))
  await app.newest.grid.press('Delete')
  await app.inspector.getByRole('tab', { name: 'Commits' }).click()
  await expect(app.inspector.getByRole('row')).toContainText([
    'Remove flight 100000',
    'Delay 100,000 flights',
    'Load 20,000 flights',
  ])

  await app.button('Step back').click()
  await expect(delayOf(app.newest.row(100_000))).toHaveText(minutes(flights[99_999].delay + 15))
  await app.button('Step back').click()
  await expect(app.late.count).toHaveText(commas(late.length))
  await app.late.startsWith(late)
  await app.latest.startsWith(late.slice().reverse())
  await expect(app.bars).toHaveText(realBars(flights).map((bar) => bar.text))

  await app.button('Close the Inspector').click()
  await expect(app.newest.count).toHaveText('99,999')
  await expect(app.log.first()).toContainText('Remove flight 100000')
})

test('takes no edit or undo while it shows the past, and loses no arrival', async ({
  app,
  page,
}) => {
  const flights = await realFlights(0, 100_010)
  await page.clock.install()
  await app.open()
  await app.button('Open the Inspector').click()
  await app.newest.grid.press('Delete')
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000))
  await app.button('Play feed').click()
  await app.button('Step back').click()
  await expect(app.newest.count).toHaveText('100,000')
  await page.clock.runFor(1000)

  await delayOf(app.newest.row(99_999)).click()
  await page.keyboard.type('222')
  await expect(page.getByLabel('Delay in minutes')).toHaveCount(0)
  await page.keyboard.press('Control+z')
  await app.button('Undo').click()
  await app.latest.delayAll.click()
  await expect(app.newest.count).toHaveText('100,000')

  await app.button('Return to the present').click()
  await app.button('Pause feed').click()
  await page.clock.resume()
  flights.splice(99_999, 1)
  await expect(app.newest.count).toHaveText('100,009')
  await app.newest.grid.press('Home')
  for (const { id, delay } of flights.slice(-13).reverse()) {
    await expect(idOf(app.newest.selected)).toHaveText(String(id))
    await expect(delayOf(app.newest.selected)).toHaveText(minutes(delay))
    await page.keyboard.press('ArrowDown')
  }
})

test('searches and travels in a million flights under the feed', async ({ app }) => {
  await app.open()
  await app.button('Load 1,000,000 flights').click()
  await expect(app.newest.count).toHaveText('1,000,000', { timeout: 90_000 })
  await app.button('Open the Inspector').click()
  await app.choose('Speed', '1000')
  await app.button('Play feed').click()
  await app.inspector.getByRole('searchbox').pressSequentially('id=7')
  await expect(app.inspector.getByText(/^1 of [\d,]+ rows$/)).toBeVisible()

  await app.inspector.getByRole('slider').press('Home')
  await expect(app.inspector).toContainText(/\d\d+ commits went to the present/)
  // The timeline began before the panel was opened, with no flights.
  await expect(app.newest.count).toHaveText('0')
  await app.button('Return to the present').click()
  await app.button('Pause feed').click()
  await expect(app.newest.count).toHaveText(/^1,(?!000,000)\d{3},\d{3}$/)
  // The newest flight's number is the count only if none was skipped.
  const count = await app.newest.count.innerText()
  await expect(idOf(app.newest.rows.first())).toHaveText(count.replaceAll(',', ''))
})

for (const width of [320, 390, 800, 1440]) {
  test(`its button covers no control at ${width} px, however the page is scrolled`, async ({
    app,
    page,
  }) => {
    await page.setViewportSize({ width, height: 667 })
    await app.open()
    const box = (await app.button('Open the Inspector').boundingBox())!
    const covered = await page.evaluate(({ x, y, width, height }) => {
      const found = new Set<string | undefined>()
      for (let top = 0; top < document.body.scrollHeight; top += 20) {
        scrollTo(0, top)
        for (const left of [x, x + width / 2, x + width]) {
          for (const down of [y, y + height / 2, y + height]) {
            const under = document.elementsFromPoint(left, down).find((e) => e.closest('.app'))
            found.add(under?.localName)
          }
        }
      }
      return [...found]
    }, box)
    expect(covered).toEqual(['footer'])
  })
}
