import { expect } from '@playwright/test'
import { test } from './tracker'

// Tall enough for the issue to show above the open panel.
test.use({ viewport: { width: 1440, height: 1200 } })

test('in the past, a label, a title and the undo shortcut change nothing', async ({
  app,
  page,
  database,
}) => {
  const inspector = page.getByRole('region', { name: 'Segstore Inspector' })
  const slider = inspector.getByRole('slider')
  const labels = app.panel.getByRole('checkbox')
  await app.rows.first().getByRole('button').click()
  await labels.first().click()
  await app.saved()
  await app.button('Open the Inspector').click()
  const saved = await database()

  // Back to before the issue was opened, and on to where its panel takes the focus.
  await slider.focus()
  while (await app.panel.isVisible()) await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('ArrowRight')
  await expect(app.panel).toBeVisible()
  await expect(slider).toBeFocused()

  const title = await app.title.inputValue()
  await labels.last().click()
  await app.title.click()
  await page.keyboard.type('typed')
  await page.keyboard.press('Control+z')
  await expect(app.title).toHaveValue(title)
  await app.button('Return to the present').click()
  await app.saved()
  expect(await database()).toEqual(saved)
})

test('a step back to before "Offline" sends no waiting commit', async ({ app, page, database }) => {
  const saved = await database()
  const posts: string[] = []
  page.on('request', (request) => request.method() === 'POST' && posts.push(request.url()))
  await app.choose('Offline')
  await app.rows.first().getByRole('button').click()
  await app.panel.getByRole('checkbox').first().click()
  await app.button('Open the Inspector').click()
  await page.getByRole('tab', { name: 'Pending 1' }).click()

  await page.getByRole('slider').focus()
  const online = page.getByRole('radio', { name: 'Online' })
  while (!(await online.isChecked())) await page.keyboard.press('ArrowLeft')
  await expect(page.getByText('It waits for time travel to end.')).toBeVisible()
  // Long enough for the event stream to open, and for a retry.
  await page.waitForTimeout(3000)
  await page.keyboard.press('End')
  await expect(page.getByRole('radio', { name: 'Offline' })).toBeChecked()
  expect(posts).toEqual([])
  expect(await database()).toEqual(saved)

  await app.choose('Online')
  await app.saved()
  expect(posts).toHaveLength(1)
})
