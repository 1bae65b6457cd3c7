import { expect } from '@playwright/test'
import type { Issue } from '../src/model'
import { test } from './tracker'

test('undo is saved too: a deleted issue comes back with its id, comments and sub-issues', async ({
  app,
  page,
  database,
  commentsOn,
}) => {
  await app.addIssue('Parent')
  await app.comment('Worth keeping')
  await app.addIssue('Child', 'Add sub-issue')
  await app.addIssue('Grandchild', 'Add sub-issue')
  await app.select('Parent')
  await expect(app.panel.locator('.tree .tree')).toContainText('Grandchild')
  await app.saved()
  const { id } = (await database()).issues[2]
  async function stored() {
    await app.saved()
    const [{ issues }, comments = []] = [await database(), await commentsOn(id)]
    return [...issues.slice(0, 3), ...comments].map(({ version, ...row }) => row)
  }
  const before = await stored()
  expect(before[3]).toMatchObject({ text: 'Worth keeping' })

  await app.button('Delete').click()
  const after = await stored()
  expect(after[1]).toMatchObject({ title: 'Child', parentId: null })
  expect(JSON.stringify(after)).not.toMatch(/"Parent"|Worth keeping/)
  await app.button('Undo').click()
  expect(await stored()).toEqual(before)

  // Typing is one step, and neither the selection nor the filter is any.
  await app.select('Parent')
  await app.title.press('End')
  await page.keyboard.type(' of two')
  await app.search.fill('Parent')
  await app.saved()
  await app.button('Undo').click()
  await expect(app.title).toHaveValue('Parent')
  await expect(app.search).toHaveValue('Parent')
  await app.button('Redo').click()
  expect((await stored())[2]).toMatchObject({ title: 'Parent of two' })
})

test('a title that is erased key by key is the old one, and a pasted line break is a space', async ({
  app,
  page,
  database,
  elsewhere,
}) => {
  const stored = async () => (await app.saved(), (await database()).issues[0])
  await app.addIssue('Old')
  await app.draft.click()
  await app.title.press('End')
  await app.erase(3)
  await expect(app.title).toHaveValue('')
  await page.keyboard.press('Tab')
  await expect(app.title).toHaveValue('Old')
  const { id, title } = await stored()
  expect(title).toBe('Old')

  // Someone renames it in mid-edit, and Escape takes the field away before it is left.
  await app.title.press('End')
  await app.erase(1)
  await app.saved()
  await elsewhere({ type: 'update', key: id, item: { title: 'Theirs' }, fields: ['title'] })
  await expect(app.title).toHaveValue('Theirs')
  await app.erase(6)
  await page.keyboard.press('Escape')
  expect((await stored()).title).toBe('Theirs')
  await expect(app.notices).toHaveCount(0)

  await app.select('Theirs')
  await app.title.press('Home')
  await page.keyboard.insertText('One\ntwo')
  await page.keyboard.type(', ')
  await expect(app.title).toHaveValue('One two, Theirs')
  expect((await stored()).title).toBe('One two, Theirs')
})

test('facets count what the other filters let through, and follow an edit', async ({
  app,
  database,
}) => {
  const { issues } = await database()
  const count = (...tests: ((issue: Issue) => boolean)[]) =>
    issues.filter((issue) => tests.every((passes) => passes(issue))).length
  const shows = (name: string, n: number) =>
    expect(app.option(name)).toHaveText(`${name} ${n.toLocaleString('en')}`)
  const isWeb = (issue: Issue) => issue.teamId === 'web'
  const isBug = (issue: Issue) => issue.labelIds.includes('bug')
  const isFound = (issue: Issue) => issue.title.includes('checkout')
  await shows('Web', count(isWeb))

  await app.search.fill('CHECKOUT')
  await app.option('Web').click()
  await app.option('Bug').click()
  const found = count(isFound, isWeb, isBug)
  const mobile = count(isFound, isBug, (issue) => issue.teamId === 'mobile')
  await expect(app.count).toHaveText(`${found} issues`)
  await shows('Mobile', mobile)
  await shows(
    'Docs',
    count(isFound, isWeb, (issue) => issue.labelIds.includes('docs')),
  )
  await shows(
    'Done',
    count(isFound, isWeb, isBug, (issue) => issue.status === 'done'),
  )

  await app.rows.first().click()
  await app.panel.getByLabel('Team').selectOption('Mobile')
  await expect(app.count).toHaveText(`${found - 1} issues`)
  await shows('Mobile', mobile + 1)
})

test('rows hold still while others add issues, and the table scrolls to the user’s own', async ({
  app,
  page,
  database,
  elsewhere,
}) => {
  const { issues } = await database()
  const row = (id: number) => app.rows.filter({ has: page.getByText(`#${id}`, { exact: true }) })
  const scrollTo = (top: number) =>
    page.getByRole('rowgroup').evaluate((body, y) => body.scrollTo(0, y), top)
  await app.rows.first().getByRole('button').focus()
  await scrollTo(100 * 40)
  await expect(row(issues[105].id)).toBeInViewport()
  const box = await row(issues[105].id).boundingBox()
  await elsewhere({ type: 'insert', key: -1, item: { ...issues[0], title: 'From elsewhere' } })
  await expect(app.count).toHaveText(`${(issues.length + 1).toLocaleString('en')} issues`)
  expect(await row(issues[105].id).boundingBox()).toEqual(box)
  await expect(row(issues[0].id).getByRole('button')).toBeFocused()

  await app.addIssue('Scrolled to')
  await expect(app.button('Scrolled to')).toBeInViewport()
  await app.saved()
  await scrollTo(1e9)
  await expect(row(issues.at(-1)!.id)).toBeInViewport()
  expect(await app.rows.count()).toBeLessThan(50)
  await app.search.pressSequentially('1')
  await expect(page.locator('[aria-rowindex="2"]')).toBeInViewport()
})

test('the search finds words in any order, puts the best match first, and owns up to hiding a new issue', async ({
  app,
  database,
}) => {
  const { issues } = await database()
  const titles = app.rows.locator('.issue-link')
  const both = issues.filter(({ title }) => /^Fix .* dark /.test(title))
  await app.search.pressSequentially('dark fix')
  await expect(app.count).toHaveText(`${both.length} issues`)
  await expect(titles.first()).toHaveText(both[0].title)

  // A new issue is at the top of the list, so only ranking can put it second.
  await app.addIssue('Allow 12 guests')
  await app.saved()
  await app.search.fill('#12')
  await expect(app.rows.first().getByRole('cell').first()).toHaveText('#12')
  await expect(titles.nth(1)).toHaveText('Allow 12 guests')
  await expect(app.rows.nth(2)).toHaveText(/^#12\d/)
  await expect(app.panel).toBeVisible()
  await expect(app.button('Clear the filter')).toBeHidden()

  await app.addIssue('Out of the search')
  await expect(app.panel).toContainText('The filter hides this issue.')
  await app.button('Clear the filter').click()
  await expect(titles.first()).toHaveText('Out of the search')
  await app.saved()
})

test('users’ text stays text, and even a long word fits a narrow window', async ({ app, page }) => {
  const text = `<img src=x onerror="throw 1"><b>'); drop table issues;--</b>${'w'.repeat(100)}`
  await page.setViewportSize({ width: 360, height: 700 })
  async function expectPlain() {
    await expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible()
    await expect(page.locator('.workspace').locator('img, b')).toHaveCount(0)
    const overflowing = await page
      .locator('html, main, .panel, .card')
      .evaluateAll((all) => all.filter((e) => e.scrollWidth > e.clientWidth).length)
    expect(overflowing).toBe(0)
  }
  await app.addIssue(text)
  await app.comment(text)
  await app.saved()
  await page.reload()
  await expectPlain()
  await app.select(text)
  await expect(app.panel.getByRole('listitem')).toContainText([text])
  await expectPlain()
  await page.keyboard.press('Escape')
  await expect(app.button(text)).toBeFocused()
  await app.choose('Board')
  await expectPlain()
})
