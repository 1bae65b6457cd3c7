import { expect } from '@playwright/test'
import { delayOf, idOf, minutes, realFlights, test } from './board'

for (const file of ['*.parquet', '*.csv', 'parquet.worker*']) {
  test(`reports a failure to fetch ${file}, and loads on a retry`, async ({
    app,
    context,
    page,
  }) => {
    await context.route(`**/${file}`, (route) => route.fulfill({ status: 503 }))
    await page.goto('/')
    await expect(page.getByRole('alert')).toContainText('The flights could not be loaded')
    await expect(app.newest.root).toContainText('No flights')

    await context.unrouteAll()
    await app.button('Try again').click()
    await expect(app.newest.count).toHaveText('100,000')
    await expect(page.getByRole('alert')).toBeHidden()
  })
}

test('loads a million, past a failure midway, and scrolls to the last row', async ({
  app,
  context,
  page,
}) => {
  await app.open()
  await context.route('**/*.parquet', (route) => route.abort())
  await app.button('Load 1,000,000 flights').click()
  await expect(page.getByRole('alert')).toBeVisible()
  await context.unrouteAll()
  await app.button('Try again').click()
  await expect(page.getByRole('progressbar')).toBeVisible()
  await expect(app.newest.count).toHaveText('1,000,000')

  const [millionth] = await realFlights(999_999, 1_000_000)
  await expect(idOf(app.newest.rows.first())).toHaveText('1000000')
  await expect(delayOf(app.newest.rows.first())).toHaveText(minutes(millionth.delay))

  // The wheel moves by rows, however small the scrollbar's scale.
  await app.newest.grid.hover()
  await page.mouse.wheel(0, 102)
  await expect(idOf(app.newest.rows.first())).toHaveText('999997')

  await app.newest.grid.evaluate((grid) => grid.scrollTo(0, grid.scrollHeight))
  await expect(app.newest.row(1)).toBeInViewport({ ratio: 0.95 })
  await expect(app.newest.rows.last()).toHaveAttribute('aria-rowindex', '1000001')
  expect(await app.newest.rows.count()).toBeLessThan(30)

  await app.newest.grid.press('Home')
  await expect(idOf(app.newest.selected)).toHaveText('1000000')
  await app.newest.grid.press('End')
  await app.newest.grid.press('ArrowUp')
  await expect(idOf(app.newest.selected)).toHaveText('2')
})
