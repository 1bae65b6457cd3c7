import { expect } from '@playwright/test'
import { idOf, test } from './board'

test.beforeEach(({ app }) => app.open())

test.describe('with every fetched flight on the board', () => {
  // A load that cannot fetch stops at the end of the row group that the page already has.
  test.beforeEach(async ({ app, context, page }) => {
    await context.route('**/*.parquet', (route) => route.abort())
    await app.button('Load 1,000,000 flights').click()
    await expect(page.getByRole('alert')).toContainText('could not be loaded')
  })

  test('the feed reports a failure, and skips nothing on a retry', async ({
    app,
    context,
    page,
  }) => {
    const lastId = Number(await idOf(app.newest.rows.first()).textContent())
    await app.button('Play feed').click()
    await expect(page.getByRole('alert')).toContainText('The feed stopped')
    await expect(app.button('Play feed')).toBeEnabled()

    await context.unrouteAll()
    await app.button('Try again').click()
    await expect(app.log.first()).toContainText('1 arrival')
    await app.button('Pause feed').click()
    await expect(page.getByRole('alert')).toBeHidden()
    await expect(
      app.log.filter({ hasText: `add /flights/${lastId} {"id":${lastId + 1},` }),
    ).toHaveCount(1)
  })

  test('the feed says so when the file runs out', async ({ app, context, page }) => {
    // The real end is three million rows away, so this decoder answers as the real one does there.
    await context.route('**/parquet.worker*', (route) =>
      route.fulfill({
        contentType: 'text/javascript',
        body: 'onmessage = () => postMessage({ columns: undefined })',
      }),
    )
    await app.button('Play feed').click()
    await expect(app.button('Feed ended')).toBeDisabled()
    await expect(page.getByRole('alert')).toBeHidden()
  })
})

test('a pane that throws shows the error, spares the others, and recovers', async ({
  app,
  page,
}) => {
  // No real row makes a pane throw, so break the formatting of times for a while.
  const mend = await page.evaluateHandle(() => {
    const { prototype } = Intl.DateTimeFormat
    const format = Object.getOwnPropertyDescriptor(prototype, 'format')!
    Object.defineProperty(prototype, 'format', {
      get() {
        throw new Error('No time')
      },
    })
    return () => void Object.defineProperty(prototype, 'format', format)
  })
  await app.newest.grid.press('End')
  await expect(app.newest.root.getByRole('alert')).toContainText('This view failedNo time')
  await expect(app.late.rows.first()).toBeVisible()

  await mend.evaluate((mend) => mend())
  await app.button('Try again').click()
  await expect(idOf(app.newest.rows.first())).toHaveText('100000')
})
