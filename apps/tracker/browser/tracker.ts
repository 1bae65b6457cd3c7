import { test as base, expect, type Locator, type Page } from '@playwright/test'
import { createServer, request as forward } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Comment, Rows } from '../src/model'

/** The page, in the words of its user. */
function tracker(page: Page) {
  const panel = page.getByRole('complementary', { name: 'Issue' })
  const column = (name: string) => page.getByRole('region', { name })
  const app = {
    page,
    panel,
    title: panel.getByLabel('Title'),
    number: panel.getByRole('heading', { level: 2 }),
    search: page.getByRole('searchbox', { name: 'Search' }),
    count: page.locator('.search output'),
    status: page.locator('.save-status'),
    marks: page.getByRole('img', { name: 'Not saved yet' }),
    rows: page.getByRole('rowgroup').getByRole('row'),
    comments: panel.locator('.comments li p'),
    draft: panel.getByLabel('New comment'),
    /** What the table's first row gives as its number of comments. */
    commentCount: page.getByRole('rowgroup').getByRole('row').first().getByRole('cell').last(),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    choose: (name: string) => page.getByRole('radio', { name }).check(),
    option: (name: string) => page.getByRole('search').locator('label', { hasText: name }),
    column,
    cards: (name: string) => column(name).locator('.card .issue-link'),
    notices: page.locator('.notice'),
    saved: () => expect(app.status).toHaveText('All changes saved'),

    async open(url = '/') {
      await page.goto(url)
      await expect(app.rows.first()).toBeVisible()
      return app
    },
    async select(title: string) {
      await page.getByRole('main').getByRole('button', { name: title, exact: true }).click()
    },
    async selectNumber(id: number) {
      await app.search.fill(`#${id}`)
      await expect(app.rows.first().getByRole('cell').first()).toHaveText(`#${id}`)
      await app.rows.first().getByRole('button').click()
    },
    async addIssue(title: string, button = 'New issue') {
      await app.button(button).first().click()
      await expect(app.title).toBeFocused()
      await page.keyboard.insertText(title)
    },
    /** Presses a card, and carries it to just above or below another. The caller lets go. */
    async carry(card: Locator, side: 'above' | 'below', other: Locator) {
      await card.hover()
      await page.mouse.down()
      const box = (await other.locator('..').boundingBox())!
      const y = side === 'above' ? box.y - 3 : box.y + box.height + 3
      await page.mouse.move(box.x + box.width / 2, y, { steps: 4 })
    },
    async drag(card: Locator, side: 'above' | 'below', other: Locator) {
      await app.carry(card, side, other)
      await page.mouse.up()
    },
    async erase(length: number) {
      for (let n = 0; n < length; n++) await page.keyboard.press('Backspace')
    },
    async comment(text: string) {
      await app.draft.fill(text)
      await app.button('Comment').click()
    },
  }
  return app
}

type Tracker = ReturnType<typeof tracker>

export const test = base.extend<{
  app: Tracker
  /** Opens the page in another browser, which shares nothing but the server, or in another tab. */
  openAnother: (kind: 'browser' | 'tab') => Promise<Tracker>
  /** A way to the server that a test can stop. It lets the browser cache lists, which `page.route` would not. */
  gateway: { url: string; stop(): void; start(): Promise<void> }
  /** Saves a change as another user. */
  elsewhere: (change: object) => Promise<void>
  database: () => Promise<Rows>
  /** The comments that the server gives for an issue, unless there is no such issue. */
  commentsOn: (id: number) => Promise<Comment[] | undefined>
}>({
  async app({ page, context }, use) {
    const errors: unknown[] = []
    context.on('weberror', (error) => errors.push(error.error()))
    await use(await tracker(page).open())
    expect(errors).toEqual([])
  },
  async openAnother({ browser, context }, use) {
    const other = await browser.newContext()
    const errors: unknown[] = []
    other.on('weberror', (error) => errors.push(error.error()))
    await use(async (kind) => tracker(await (kind === 'tab' ? context : other).newPage()).open())
    await other.close()
    expect(errors).toEqual([])
  },
  async gateway({ baseURL }, use) {
    const server = createServer((request, response) => {
      const { url = '', method, headers } = request
      const upstream = forward(new URL(url, baseURL), { method, headers }, (answer) => {
        const caching = /\/(rows|comments)$/.test(url) && { 'cache-control': 'max-age=3600' }
        answer.pipe(response.writeHead(answer.statusCode!, { ...answer.headers, ...caching }))
      })
      request.pipe(upstream).on('error', () => response.destroy())
      response.on('close', () => upstream.destroy())
    })
    const listen = (port: number) =>
      new Promise<void>((resolve) => server.listen(port, '127.0.0.1', resolve))
    await listen(0)
    const { port } = server.address() as AddressInfo
    const stop = () => server.close().closeAllConnections()
    await use({ url: `http://127.0.0.1:${port}`, stop, start: () => listen(port) })
    stop()
  },
  elsewhere: ({ request }, use) =>
    use(async (change) => {
      const data = { id: crypto.randomUUID(), changes: [{ part: 'issues', ...change }] }
      await expect(await request.post('/api/commits', { data })).toBeOK()
    }),
  database: ({ request }, use) =>
    use(async () => (await (await request.get('/api/rows')).json()) as Rows),
  commentsOn: ({ request }, use) =>
    use(async (id) => {
      const response = await request.get(`/api/issues/${id}/comments`)
      return response.ok() ? ((await response.json()) as Comment[]) : undefined
    }),
})
