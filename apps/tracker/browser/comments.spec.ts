import { expect } from '@playwright/test'
import type { Rows } from '../src/model'
import { test } from './tracker'

/** Generated issues with so many comments, and no sub-issues. Each test takes others. */
const withComments = ({ issues }: Rows, count: number) =>
  issues
    .filter(({ id, commentCount }) => commentCount === count && id % 10 === 7)
    .map(({ id }) => id)

test('only the open issue’s comments are loaded, and those of the last ten are kept', async ({
  app,
  page,
  database,
  commentsOn,
}) => {
  const ids = withComments(await database(), 2).slice(0, 11)
  const loads: string[] = []
  page.on('request', (it) => it.url().endsWith('/comments') && loads.push(it.url().split('/')[5]))
  for (const id of ids) {
    await app.selectNumber(id)
    await expect(app.commentCount).toHaveText('2')
    await expect(app.comments).toHaveText((await commentsOn(id))!.map(({ text }) => text))
  }
  expect(loads).toEqual(ids.map(String))

  await app.choose('Offline')
  await page.reload()
  await app.selectNumber(ids[1])
  await expect(app.comments).toHaveCount(2)
  await app.selectNumber(ids[0])
  await expect(app.panel).toContainText('Go online to load 2 comments.')
  await expect(app.comments).toHaveCount(0)
  await expect(app.status).toHaveText('Not connected The network is switched off')

  await app.choose('Online')
  await expect(app.comments).toHaveCount(2)
  await expect(app.panel.locator('.missing')).toBeHidden()
})

test('a comment written offline is saved after its issue is closed and dropped, and a reload', async ({
  app,
  page,
  database,
  commentsOn,
}) => {
  const [id] = withComments(await database(), 1)
  await app.choose('Offline')
  await app.selectNumber(id)
  await app.draft.pressSequentially('From the train')
  await app.button('Comment').click()
  await expect(app.commentCount).toHaveText('2')
  await expect(app.panel).toContainText('Go online to load 1 comment.')
  await app.button('Close').click()

  await page.clock.setFixedTime(Date.now() + 2 * 86_400_000)
  for (let other = 101; other <= 110; other++) await app.selectNumber(other)
  await page.clock.setSystemTime(Date.now())
  await page.reload()
  await app.search.fill(`#${id}`)
  await expect(app.commentCount).toHaveText('2')
  await expect(app.status).toContainText('1 change waiting')

  await app.choose('Online')
  await app.saved()
  const texts = (await commentsOn(id))!.map(({ text }) => text)
  expect(texts.slice(1)).toEqual(['From the train'])
  await app.selectNumber(id)
  await expect(app.comments).toHaveText(texts)
  await expect(app.commentCount).toHaveText('2')
})

test('counts follow another browser’s comments, and an undo after ten other issues', async ({
  app,
  openAnother,
  database,
  commentsOn,
}) => {
  const [id] = withComments(await database(), 0)
  const other = await openAnother('browser')
  await other.search.fill(`#${id}`)
  await app.selectNumber(id)
  await app.comment('Mine')
  await expect(other.commentCount).toHaveText('1')
  await other.selectNumber(id)
  await other.comment('Theirs')
  await expect(app.comments).toHaveText(['Mine', 'Theirs'])
  await expect(app.commentCount).toHaveText('2')

  for (let next = 101; next <= 110; next++) await app.selectNumber(next)
  await app.search.fill(`#${id}`)
  await app.button('Undo').click()
  await expect(other.comments).toHaveText(['Theirs'])
  for (const each of [app, other]) await expect(each.commentCount).toHaveText('1')
  expect(await commentsOn(id)).toMatchObject([{ text: 'Theirs' }])
})

test('a tab keeps its comments while another opens many issues', async ({
  app,
  openAnother,
  database,
}) => {
  const [id] = withComments(await database(), 3)
  await app.selectNumber(id)
  await expect(app.comments).toHaveCount(3)
  const tab = await openAnother('tab')
  await tab.choose('Offline')
  for (let other = 101; other <= 112; other++) await tab.selectNumber(other)
  await tab.selectNumber(id)
  for (const each of [tab, app]) await expect(each.comments).toHaveCount(3)
})

test('undo brings back a deleted issue’s comments, though they were never loaded', async ({
  app,
  database,
  commentsOn,
}) => {
  const [, id] = withComments(await database(), 3)
  const texts = (await commentsOn(id))!.map(({ text }) => text)
  await app.choose('Offline')
  await app.selectNumber(id)
  await app.button('Delete').click()
  await app.choose('Online')
  await app.saved()
  expect(await commentsOn(id)).toBeUndefined()

  await app.button('Undo').click()
  await app.selectNumber(id)
  await expect(app.comments).toHaveText(texts)
  await expect(app.commentCount).toHaveText('3')
})
