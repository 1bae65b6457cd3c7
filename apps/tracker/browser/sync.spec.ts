import { expect, type Route } from '@playwright/test'
import { test } from './tracker'

test('an issue and its comment, made offline, outlast a reload and get real ids', async ({
  app,
  page,
  database,
  commentsOn,
}) => {
  await app.choose('Offline')
  await app.addIssue('Made offline')
  await app.comment('So was this')
  await expect(app.number).toHaveText('New')

  const requests: string[] = []
  page.on('request', (request) => request.url().includes('/api/') && requests.push(request.url()))
  await page.reload()
  await expect(page.getByRole('radio', { name: 'Offline' })).toBeChecked()
  await app.select('Made offline')
  await expect(app.panel.getByRole('listitem')).toContainText(['So was this'])
  await expect(app.marks).toHaveCount(3) // The row, the panel and the comment.
  await app.comment('And this, after the reload')
  await expect(app.status).toContainText('4 changes waiting')
  expect(requests).toEqual([])

  await app.choose('Online')
  await app.saved()
  const { issues } = await database()
  const made = issues.filter((issue) => issue.title === 'Made offline')
  expect(made).toHaveLength(1)
  expect(made[0].id).toBeGreaterThan(20_000)
  const replies = (await commentsOn(made[0].id))!
  expect(replies.map(({ text }) => text)).toEqual(['So was this', 'And this, after the reload'])
  expect(replies[0].id).toBeGreaterThan(10_000)
  await expect(app.number).toHaveText(`#${made[0].id}`)
  await expect(app.panel.getByRole('listitem')).toHaveCount(2)
  await expect(app.marks).toHaveCount(0)
})

test('a title being typed keeps its focus and its cursor when the id arrives', async ({
  app,
  page,
  database,
}) => {
  let release = () => {}
  const held = new Promise<void>((resolve) => (release = resolve))
  let saves = 0
  await page.route('/api/commits', (route) => (saves++, held.then(() => route.continue())))

  await app.button('New issue').click()
  await page.keyboard.type('Typed while saving!')
  await page.keyboard.press('ArrowLeft')
  const elements = [await app.title.elementHandle(), await app.rows.first().elementHandle()]
  await expect(app.number).toHaveText('New')
  release()
  await expect(app.number).toHaveText(/^#\d+$/)
  await app.saved()
  expect(saves).toBe(2) // The new issue, and all the keystrokes as one.

  await expect(app.title).toBeFocused()
  for (const element of elements) expect(await element!.evaluate((e) => e.isConnected)).toBe(true)
  await page.keyboard.type(' and after')
  await app.saved()
  await expect(app.title).toHaveValue('Typed while saving and after!')
  expect((await database()).issues[0].title).toBe('Typed while saving and after!')
})

test('work under an issue that someone deletes is saved, or shown with its text', async ({
  app,
  page,
  openAnother,
  database,
  commentsOn,
}) => {
  await app.addIssue('Grandparent')
  await app.addIssue('Doomed', 'Add sub-issue')
  await app.saved()
  const [doomed, grandparent] = (await database()).issues
  const other = await openAnother('browser')
  await other.select('Doomed')
  await other.choose('Offline')
  await other.button('Delete').click()
  await app.addIssue('Unseen by the other', 'Add sub-issue')
  await app.select('Doomed')
  await app.comment('Unseen too')
  await app.saved()

  const tab = await openAnother('tab')
  await app.choose('Offline')
  await app.comment('Too late')
  await app.addIssue('Orphan', 'Add sub-issue')
  await app.comment('On the orphan')
  await app.select('Doomed')
  await app.draft.pressSequentially('Half a')
  await other.choose('Online')
  await other.saved()
  await expect(other.notices).toHaveCount(0)

  await app.choose('Online')
  await app.saved()
  await expect(page.getByText('This issue has been deleted.')).toBeVisible()
  const [orphan, unseen] = (await database()).issues
  expect([orphan, unseen]).toMatchObject([
    { title: 'Orphan', parentId: grandparent.id },
    { title: 'Unseen by the other', parentId: grandparent.id },
  ])
  expect(await commentsOn(orphan.id)).toMatchObject([{ text: 'On the orphan' }])
  await other.select('Grandparent')
  await expect(other.panel.locator('.tree .issue-link')).toHaveText([orphan.title, unseen.title])

  await page.reload()
  for (const { notices } of [app, tab]) {
    await expect(notices.locator('blockquote')).toHaveText(['Too late', 'Half a'])
    await expect(notices.first()).toContainText(`Issue #${doomed.id} has been deleted.`)
  }
  await app.button('Dismiss').last().dblclick()
  await expect(tab.notices.locator('blockquote')).toHaveText(['Too late'])
})

test('issues keep the server’s order when others write during a load, or during a save', async ({
  app,
  page,
  database,
  elsewhere,
}) => {
  const top = async () => (await database()).issues.slice(0, 6)
  async function expectOneOrder() {
    const titles = (await top()).map(({ title }) => title)
    const shown = async () => (await app.rows.locator('.issue-link').allInnerTexts()).slice(0, 6)
    await expect.poll(shown).toEqual(titles)
  }
  /** Holds back the next answer from a path, which the server has given by the time that this resolves. */
  async function holding(path: string, act: () => Promise<void>) {
    const held = new Promise<() => Promise<void>>((resolve) => {
      const hold = async (route: Route) => {
        const response = await route.fetch()
        resolve(() => route.fulfill({ response }))
      }
      void page.route(path, hold, { times: 1 })
    })
    await act()
    return held
  }
  const item = { status: 'todo', teamId: 'web', parentId: null, labelIds: [] }
  const add = (title: string) => elsewhere({ type: 'insert', key: -1, item: { ...item, title } })
  const type = (key: number, title: string) =>
    elsewhere({ type: 'update', key, item: { title }, fields: ['title'] })

  await app.choose('Offline')
  await add('Added')
  await add('Anchor')
  const [anchor, added] = await top()
  await elsewhere({ type: 'move', key: 301 })
  let release = await holding('/api/rows', () => app.choose('Online'))
  await type(added.id, 'Added, and typed in')
  await type(301, 'Dragged, and typed in')
  await expect(app.rows.filter({ hasText: 'Added' })).toHaveCount(0)
  await release()
  await expectOneOrder()

  await app.choose('Offline')
  await add('Not loaded yet')
  release = await holding('/api/rows', () => app.choose('Online'))
  await elsewhere({ type: 'move', key: 302, after: (await top())[0].id })
  await type(anchor.id, 'Pushed last')
  await expect(app.button('Pushed last')).toBeVisible()
  await release()
  await expectOneOrder()

  release = await holding('/api/commits', () => app.addIssue('Overtaken'))
  await add('Overtakes')
  await expect(app.button('Overtakes')).toBeVisible()
  await release()
  await app.saved()
  await expectOneOrder()
})

test('a second window follows, and catches up after being offline', async ({
  app,
  openAnother,
}) => {
  const other = await openAnother('browser')
  await app.addIssue('Seen twice')
  await app.comment('Hello over there')
  await expect(other.rows.first()).toContainText('Seen twice')
  await other.select('Seen twice')
  await expect(other.panel.getByRole('listitem')).toContainText(['Hello over there'])

  await other.choose('Offline')
  await other.panel.getByLabel('Status').selectOption('Done')
  await other.panel.getByLabel('Docs').check()
  await app.panel.getByLabel('Bug').check()
  await app.title.fill('Renamed meanwhile')
  await app.saved()
  await expect(other.title).toHaveValue('Seen twice')
  await other.choose('Online')
  for (const { title, panel } of [app, other]) {
    await expect(title).toHaveValue('Renamed meanwhile')
    await expect(panel.getByLabel('Status')).toHaveValue('done')
    for (const name of ['Docs', 'Bug']) await expect(panel.getByLabel(name)).toBeChecked()
  }

  await app.button('Delete').click()
  await expect(other.panel).toBeHidden()
})

test('two tabs share what waits, and send it once', async ({
  app,
  context,
  openAnother,
  database,
  commentsOn,
}) => {
  const tab = await openAnother('tab')
  let saves = 0
  context.on('request', (request) => request.method() === 'POST' && saves++)
  await app.choose('Offline')
  await app.addIssue('From two tabs')
  await tab.select('From two tabs')
  await tab.comment('From the second')
  await tab.choose('Online')

  for (const each of [app, tab]) {
    await expect(each.number).toHaveText(/^#\d+$/)
    await expect(each.panel.getByRole('listitem')).toContainText(['From the second'])
    await each.saved()
    await expect(each.rows.filter({ hasText: 'From two tabs' })).toHaveCount(1)
  }
  expect(saves).toBe(3)
  const { issues } = await database()
  expect(await commentsOn(issues[0].id)).toHaveLength(1)
})

test('a lost answer, an expired session, a broken stream and a failed load are all tried again', async ({
  app,
  page,
  database,
  elsewhere,
}) => {
  const once = { times: 1 }
  await page.route('/api/commits', (route) => route.fetch().then(() => route.abort()), once)
  await page.route('/api/commits', (route) => route.fulfill({ status: 403 }), once)
  await app.addIssue('Answered twice')
  await app.saved()
  const { issues } = await database()
  expect(
    issues.filter(({ title }) => ['Answered twice', 'New issue'].includes(title)),
  ).toHaveLength(1)

  await app.choose('Offline')
  await elsewhere({
    type: 'update',
    key: issues[0].id,
    item: { title: 'Missed' },
    fields: ['title'],
  })
  await page.route('/api/events', (route) => route.fulfill({ status: 502 }), once)
  await page.route('/api/rows', (route) => route.fulfill({ status: 500 }))
  await app.choose('Online')
  await expect(app.status).toContainText('Loading failed. The server answered 500')
  await page.unroute('/api/rows')
  await expect(app.title).toHaveValue('Missed')
  await app.saved()
})

test('the page says when the server has stopped, and no cached list undoes an edit afterwards', async ({
  app,
  page,
  gateway,
}) => {
  await app.open(gateway.url)
  const first = page.waitForResponse(/comments$/)
  await app.addIssue('Newer than the cache')
  await (await first).finished()
  await app.comment('So is this')
  await app.saved()

  gateway.stop()
  await expect(app.status).toHaveText('Not connected Cut off from the server. Trying again…')
  await app.comment('Written meanwhile')
  await expect(app.status).toHaveText('1 change waiting Cut off from the server. Trying again…')

  const loads = [/rows$/, /comments$/].map((url) => page.waitForResponse(url))
  await gateway.start()
  const [rows, comments] = await Promise.all(loads.map(async (it) => (await it).text()))
  expect(rows.includes('Newer than the cache')).toBe(true)
  expect(comments).toContain('So is this')
  await app.saved()
  await expect(app.title).toHaveValue('Newer than the cache')
  await expect(app.comments).toHaveText(['So is this', 'Written meanwhile'])
})

test('what is done and undone offline is never sent', async ({ app, page }) => {
  await app.choose('Offline')
  let saves = 0
  page.on('request', (request) => request.method() === 'POST' && saves++)
  await app.selectNumber(201)
  const count = await app.commentCount.innerText()
  await app.comment('On second thoughts')
  await app.button('Delete').click()
  await app.button('Undo').click()
  await app.button('Undo').click()
  await app.choose('Online')
  await app.saved()
  await expect(app.rows.first()).toContainText('#201')
  await expect(app.commentCount).toHaveText(count)
  expect(saves).toBe(0)
})
