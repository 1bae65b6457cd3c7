import { expect } from '@playwright/test'
import { test } from './tracker'

type Point = { x: number; y: number }

test('cards move by pointer and by keyboard, for the server and for a second window', async ({
  app,
  page,
  openAnother,
  database,
}) => {
  const other = await openAnother('browser')
  for (const name of ['C', 'B', 'A']) await app.addIssue(`Card ${name}`)
  await app.saved()
  await app.button('Close').click()
  for (const each of [app, other]) {
    await each.search.fill('Card ')
    await each.choose('Board')
  }
  async function expectColumns(todo: string, doing: string) {
    const titles = (names: string) => [...names].map((name) => `Card ${name}`)
    for (const each of [app, other]) {
      await expect(each.cards('To do')).toHaveText(titles(todo))
      await expect(each.cards('In progress')).toHaveText(titles(doing))
    }
  }
  const card = (name: string) => app.button(`Card ${name}`)

  await app.drag(card('A'), 'below', card('B'))
  await expectColumns('BAC', '')
  await app.drag(card('C'), 'above', card('B'))
  await expectColumns('CBA', '')
  await app.carry(card('A'), 'above', card('C'))
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await card('C').dragTo(app.column('In progress'))
  await expectColumns('BA', 'C')
  await expect(app.panel).toBeHidden()

  await card('B').focus()
  await page.keyboard.press('Shift+ArrowDown')
  await expectColumns('AB', 'C')
  await page.keyboard.press('Shift+ArrowRight')
  await expectColumns('A', 'CB')
  await page.keyboard.press('Shift+ArrowUp')
  await expectColumns('A', 'BC')
  await expect(card('B')).toBeFocused()
  await expect(page.getByText('Moved to In progress, place 1.')).toBeVisible()
  await page.keyboard.press('Shift+ArrowUp')
  await expect(page.getByText('Stays at In progress, place 1.')).toBeVisible()

  await page.keyboard.press('Control+z')
  await expectColumns('A', 'CB')
  const doing = (await database()).issues.filter(
    (i) => i.status === 'doing' && /^Card /.test(i.title),
  )
  expect(doing.map(({ title }) => title)).toEqual(['Card C', 'Card B'])

  await card('A').click({ delay: 100 })
  await expect(app.title).toHaveValue('Card A')
})

test('a card that gets its id while it is dragged lands where it is dropped, and the last card shown moves on', async ({
  app,
  page,
}) => {
  await app.choose('Board')
  await app.choose('Offline')
  await app.addIssue('In the air')
  await app.carry(app.button('In the air'), 'below', app.cards('Done').nth(1))
  await page.getByRole('radio', { name: 'Online' }).dispatchEvent('click')
  await expect(app.number).toHaveText(/^#\d+$/)
  await page.mouse.up()
  await expect(app.cards('Done').nth(2)).toHaveText('In the air')

  const last = (await app.cards('Done').nth(24).getAttribute('id'))!
  await app.cards('Done').nth(24).press('Shift+ArrowDown')
  await expect(page.getByText('Moved to Done, place 26.')).toBeVisible()
  await expect(app.cards('Done').nth(25)).toHaveId(last)
  await expect(app.cards('Done').nth(25)).toBeFocused()
  await app.saved()
})

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true })

  test('a finger that rests drags a card, and one that swipes scrolls', async ({
    app,
    page,
    context,
  }) => {
    await app.choose('Board')
    const cdp = await context.newCDPSession(page)
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints })
    const ids = (name: string) => app.cards(name).evaluateAll((all) => all.map(({ id }) => id))
    async function topOf(name: string, index: number, by: number) {
      const { x, y } = (await app.column(name).locator('.card').nth(index).boundingBox())!
      return { x: x + 60, y: y + by }
    }
    async function slide(from: Point, to: Point) {
      for (const part of [0.25, 0.5, 0.75, 1])
        await touch('touchMove', {
          x: from.x + (to.x - from.x) * part,
          y: from.y + (to.y - from.y) * part,
        })
    }
    async function carry(from: Point, to: Point) {
      await touch('touchStart', from)
      await expect(page.locator('.ghost')).toBeVisible()
      await slide(from, to)
    }

    const [a, b, c, ...rest] = await ids('Backlog')
    await carry(await topOf('Backlog', 2, 20), await topOf('Backlog', 1, -3))
    await touch('touchEnd')
    await expect.poll(() => ids('Backlog')).toEqual([a, c, b, ...rest])

    const [from, to] = [await topOf('Backlog', 3, 20), await topOf('Backlog', 0, 20)]
    // Sent at once, so that a busy machine cannot turn the swipe into a rest.
    await Promise.all([touch('touchStart', from), slide(from, to)])
    await touch('touchEnd')
    await expect(page.locator(`#${a}`)).not.toBeInViewport()
    expect(await ids('Backlog')).toEqual([a, c, b, ...rest])

    // At the edge, the board scrolls to the columns that are out of sight.
    await app.choose('Table')
    await app.choose('Board')
    const start = await topOf('Backlog', 0, 20)
    await carry(start, { x: 370, y: start.y })
    await expect(app.column('Done')).toBeInViewport({ ratio: 0.99 })
    await touch('touchMove', await topOf('Done', 0, -10))
    await touch('touchEnd')
    await expect(app.cards('Done').first()).toHaveId(a)
    await expect(app.panel).toBeHidden()
    await app.saved()
  })
})

test('cards move under a search and ticked options, which may then hide them', async ({
  app,
  page,
  database,
}) => {
  const stored = async (status: string) =>
    (await database()).issues
      .filter((i) => i.status === status && i.teamId === 'web' && i.labelIds.includes('bug'))
      .filter(({ title }) => title.endsWith('for guests'))
      .map(({ id }) => `card-${id}`)
  const shown = (name: string) => app.cards(name).evaluateAll((all) => all.map(({ id }) => id))
  const [a, b, c, ...todo] = await stored('todo')
  const [first, ...doing] = await stored('doing')
  await app.choose('Board')
  await app.search.fill('guest for')
  for (const name of ['Web', 'Bug', 'To do', 'In progress']) await app.option(name).click()
  await expect(app.cards('Done')).toHaveCount(0)

  await app.drag(page.locator(`#${a}`), 'below', page.locator(`#${c}`))
  await expect.poll(() => shown('To do')).toEqual([b, c, a, ...todo].slice(0, 25))
  await app.drag(page.locator(`#${b}`), 'above', app.cards('In progress').nth(1))
  await expect.poll(() => shown('In progress')).toEqual([first, b, ...doing].slice(0, 25))

  const done = (await stored('done')).length
  await page.locator(`#${first}`).press('Shift+ArrowRight')
  await expect(page.getByText('Moved, and hidden by the filter.')).toBeVisible()
  await expect(app.option('Done')).toHaveText(`Done ${done + 1}`)
  await app.saved()
  expect(await stored('todo')).toEqual([c, a, ...todo])
  expect(await stored('doing')).toEqual([b, ...doing])
})
