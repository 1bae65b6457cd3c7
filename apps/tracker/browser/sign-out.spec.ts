import { expect, type Page } from '@playwright/test'
import { test } from './tracker'

const WARNING = 'Some of your work is not saved. Sign out and lose it?'

/** Answers the page's questions, and gives the list to which it adds them. */
function answer(page: Page, reply: 'accept' | 'dismiss') {
  const questions: string[] = []
  page.removeAllListeners('dialog')
  page.on('dialog', (dialog) => (questions.push(dialog.message()), dialog[reply]()))
  return questions
}

async function expectNothingLeft(...pages: Page[]) {
  for (const page of pages)
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('You are signed out')
  for (const page of pages) {
    const stored = await page.evaluate(async () => [
      ...(await indexedDB.databases()),
      ...Object.keys(localStorage),
      ...Object.keys(sessionStorage),
    ])
    expect(stored).toEqual([])
  }
}

test('signing out warns of unsaved work, and leaves none of it in any tab', async ({
  app,
  page,
  context,
  openAnother,
  database,
}) => {
  const tab = await openAnother('tab')
  await app.choose('Offline')
  await tab.addIssue('Never saved')
  await tab.draft.pressSequentially('Half a thought')
  await expect(app.status).toContainText('2 changes waiting')

  const questions = answer(page, 'dismiss')
  await app.button('Sign out').click()
  expect(questions).toEqual([WARNING])
  await expect(app.rows.first()).toContainText('Never saved')

  let saves = 0
  context.on('request', (request) => request.method() === 'POST' && saves++)
  answer(page, 'accept')
  await app.button('Sign out').click()
  await expectNothingLeft(page, tab.page)

  await tab.page.getByRole('link', { name: 'Sign in again' }).click()
  const { issues } = await database()
  await expect(tab.rows.first()).toContainText(issues[0].title)
  await tab.saved()
  await expect(tab.button('Undo')).toBeDisabled()
  expect(issues[0].title).not.toBe('Never saved')
  expect(saves).toBe(0)
})

test('another tab’s draft is unsaved work, until it is posted', async ({
  app,
  page,
  openAnother,
}) => {
  const tab = await openAnother('tab')
  await tab.choose('Offline')
  await tab.addIssue('Has a draft')
  await tab.draft.pressSequentially('Half a thought')
  await tab.choose('Online')
  await expect(tab.number).toHaveText(/^#\d+$/)
  await tab.draft.press('Escape')
  await app.select('Has a draft')
  await expect(app.draft).toHaveValue('Half a thought')
  await app.saved()

  const questions = answer(page, 'dismiss')
  await app.button('Sign out').click()
  expect(questions).toEqual([WARNING])

  await app.button('Comment').click()
  await expect(app.comments).toHaveText(['Half a thought'])
  await app.saved()
  await app.button('Sign out').click()
  await expectNothingLeft(page, tab.page)
  expect(questions).toHaveLength(1)
})

test('pushes and loads that come during a sign-out are not stored', async ({
  app,
  page,
  context,
  openAnother,
  elsewhere,
}) => {
  const tab = await openAnother('tab')
  // The tabs stay on their page, as on a slow network, until all of it has come.
  let release = () => {}
  const held = new Promise<void>((resolve) => (release = resolve))
  let leaving = 0
  await context.route('/signed-out.html', (route) => (leaving++, held.then(() => route.continue())))
  await context.route('/api/issues/*/comments', async (route) => {
    await expect.poll(() => leaving).toBeGreaterThan(0)
    await route.continue()
  })
  await tab.rows.first().getByRole('button').click()

  const clicked = app.button('Sign out').click()
  for (let n = 0, late = 0; late < 5; n++, late += Number(leaving === 2)) {
    const item = { title: `Pushed ${n}` }
    await elsewhere({ type: 'update', key: 5, item, fields: ['title'] })
  }
  release()
  await clicked
  await expectNothingLeft(page, tab.page)
})
