import { expect, type Page } from '@playwright/test'
import { delayOf, test, type Board } from './board'

const UNAVAILABLE = 'Not saved: the browser’s storage is unavailable'

function denyStorage() {
  const deny = () => {
    throw new DOMException('Access is denied.', 'SecurityError')
  }
  Object.assign(indexedDB, { open: deny, deleteDatabase: deny })
}

/** Opens the app's database in a page without the app, and does not let go of it. */
async function openDatabase(page: Page) {
  await page.goto('/logo.svg')
  return page.evaluateHandle(async () => {
    const request = indexedDB.open('segstore:flights')
    await new Promise((resolve) => (request.onsuccess = resolve))
    return request.result
  })
}

async function saveRemoval(app: Board) {
  await app.open()
  await app.newest.grid.press('Delete')
  await expect(app.storage).toHaveText('Saved')
}

for (const [fault, script] of [
  ['denied', denyStorage],
  ['missing', () => void Reflect.deleteProperty(window, 'indexedDB')],
] as const) {
  test(`works, and starts over in every tab, where storage is ${fault}`, async ({
    app,
    context,
    newTab,
  }) => {
    await context.addInitScript(script)
    const tabs = [app, await newTab()]
    for (const tab of tabs) {
      await tab.open()
      await expect(tab.storage).toHaveText(UNAVAILABLE)
      await tab.newest.grid.press('Delete')
      await expect(tab.newest.count).toHaveText('99,999')
    }
    await app.startOver()
    for (const tab of tabs) await expect(tab.newest.count).toHaveText('100,000')
  })
}

test('works with a full quota, and saves everything once there is room', async ({
  app,
  context,
  page,
  baseURL,
}) => {
  const cdp = await context.newCDPSession(page)
  const setQuota = (quotaSize?: number) =>
    cdp.send('Storage.overrideQuotaForOrigin', { origin: baseURL!, quotaSize })
  await setQuota(100_000)
  await app.open()
  await expect(app.storage).toHaveText('Not saved: the browser’s storage is full')
  await app.newest.grid.press('Delete')
  await app.startOver()
  await expect(app.newest.count).toHaveText('100,000')

  await app.setDelay(100_000, 240)
  await setQuota()
  await expect(app.storage).toHaveText('Saved', { timeout: 60_000 })
  await app.open()
  await expect(delayOf(app.newest.row(100_000))).toHaveText('+240 min')
})

test('works beside damaged flights, and saves again after starting over', async ({ app, page }) => {
  await saveRemoval(app)
  const database = await openDatabase(page)
  await database.evaluate(async (database) => {
    const transaction = database.transaction('head', 'readwrite')
    transaction.objectStore('head').put('scribble', 'head')
    await new Promise((resolve) => (transaction.oncomplete = resolve))
    database.close()
  })
  await app.open()
  await expect(app.storage).toHaveText('Not saved: the saved flights are damaged')
  await app.startOver()
  await expect(app.storage).toHaveText('Saved')
})

test('leaves saved edits alone when storage fails to open and then recovers', async ({
  app,
  newTab,
}) => {
  await saveRemoval(app)
  const other = await newTab()
  await other.page.addInitScript(denyStorage)
  await other.page.clock.install()
  await other.open()
  await other.page.evaluate(() => Reflect.deleteProperty(indexedDB, 'open'))
  await other.page.clock.fastForward(60_000)

  await app.open('99,999')
  await expect(other.storage).toHaveText(UNAVAILABLE)
})

test('starts over once a page that holds the database lets go of it', async ({ app, context }) => {
  await saveRemoval(app)
  const holder = await context.newPage()
  await openDatabase(holder)
  await app.startOver()
  await expect(app.page.getByText('Starting over…')).toBeVisible()
  await holder.close()
  await expect(app.newest.count).toHaveText('100,000')
  await expect(app.storage).toHaveText('Saved')
})

test('says so when the saved flights cannot be deleted', async ({ app, page }) => {
  await saveRemoval(app)
  await page.evaluate(denyStorage)
  await app.startOver()
  await expect(page.getByRole('alert')).toContainText('The board could not start over')
  await page.evaluate(() => Reflect.deleteProperty(indexedDB, 'deleteDatabase'))
  await app.button('Try again').click()
  await expect(app.newest.count).toHaveText('100,000')
})

test('asks before it leaves an edit that is not saved yet', async ({ app, context, page }) => {
  await saveRemoval(app)
  const database = await openDatabase(await context.newPage())
  const holder = await database.evaluateHandle((database) => {
    const head = database.transaction('head', 'readwrite').objectStore('head')
    const holder = { holding: true }
    const hold = () => holder.holding && (head.count().onsuccess = hold)
    hold()
    return holder
  })
  await app.setDelay(99_999, 240)
  await expect(app.storage).toHaveText('Saving…')
  const asking = page.waitForEvent('dialog')
  await page.evaluate(() => void setTimeout(() => location.reload()))
  const dialog = await asking
  expect(dialog.type()).toBe('beforeunload')
  await dialog.dismiss()
  // Chromium can crash if it is closed in the middle of that transaction.
  await holder.evaluate((holder) => (holder.holding = false))
  await expect(app.storage).toHaveText('Saved')
})
