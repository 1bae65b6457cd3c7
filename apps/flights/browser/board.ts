import { test as base, expect, type Locator, type Page } from '@playwright/test'
import type { Flight } from '../src/data/flights'

export const commas = (n: number): string => n.toLocaleString('en-US')
export const minutes = (n: number): string => `${n > 0 ? '+' : ''}${commas(n)} min`
export const idOf = (row: Locator): Locator => row.getByRole('gridcell').first()
export const delayOf = (row: Locator): Locator => row.getByTitle('Edit the delay')

/** Presses the mouse at a place for 100 ms, as a person does. `meanwhile` runs while the button is down. */
export async function slowClick(
  page: Page,
  x: number,
  y: number,
  meanwhile?: () => Promise<void>,
): Promise<void> {
  await page.mouse.move(x, y)
  await page.mouse.down()
  await Promise.all([new Promise((resolve) => setTimeout(resolve, 100)), meanwhile?.()])
  await page.mouse.up()
}

export async function middleOf(target: Locator): Promise<[x: number, y: number]> {
  const { x, y, width, height } = (await target.boundingBox())!
  return [x + width / 2, y + height / 2]
}

function pane(page: Page, name: string) {
  const root = page.getByRole('region', { name })
  const rows = root.getByRole('rowgroup').getByRole('row')
  return {
    root,
    rows,
    grid: root.getByRole('grid'),
    count: root.locator('.count'),
    chain: root.locator('.chain'),
    selected: root.getByRole('row', { selected: true }),
    delayAll: root.getByRole('button', { name: 'Delay all' }),
    header: (name: string) => root.getByRole('columnheader', { name }),
    sortBy: (name: string) => root.getByRole('columnheader', { name }).getByRole('button').click(),
    /** Expects the rows at the top to be the first of these flights. */
    async startsWith(flights: Flight[]) {
      await expect(rows.locator(':scope:nth-child(-n + 5) > :first-child')).toHaveText(
        flights.slice(0, 5).map((f) => String(f.id)),
      )
    },
    row: (id: number) =>
      rows.filter({ has: page.getByRole('button', { name: `Remove flight ${id}`, exact: true }) }),
  }
}

function board(page: Page, path = '/') {
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const newest = pane(page, 'Newest first')
  return {
    page,
    late: pane(page, 'Late flights'),
    newest,
    latest: pane(page, 'Latest delays'),
    search: page.getByRole('searchbox', { name: 'Search routes' }),
    bars: page.getByRole('region', { name: 'Mean delay by airport' }).getByRole('button'),
    log: page.getByRole('region', { name: 'Patch log' }).getByRole('listitem'),
    inspector: page.getByRole('region', { name: 'Segstore Inspector' }),
    editor: page.getByLabel('Delay in minutes'),
    totals: page.getByRole('definition'),
    storage: page.getByRole('banner').locator('.storage'),
    connection: page.getByRole('banner').getByRole('status'),
    button,
    choose: (name: string, value: string) =>
      page.getByRole('combobox', { name }).selectOption(value),
    async setDelay(id: number, delay: number) {
      await delayOf(newest.row(id)).click()
      await page.keyboard.type(String(delay))
      await page.keyboard.press('Enter')
    },
    async startOver() {
      page.once('dialog', (dialog) => void dialog.accept())
      await button('Start over').click()
    },
    async open(count = '100,000') {
      await page.goto(path)
      await expect(newest.count).toHaveText(count)
      await expect(page.getByRole('progressbar')).toBeHidden()
    },
  }
}

export { board }
export type Board = ReturnType<typeof board>

/** Gives each test the board's parts, and fails it on an uncaught error in any of its tabs. */
export const test = base.extend<{ app: Board; newTab: () => Promise<Board> }>({
  app: async ({ context, page }, run) => {
    const errors: Error[] = []
    context.on('weberror', (event) => errors.push(event.error()))
    await run(board(page))
    expect(errors).toEqual([])
  },
  newTab: ({ context }, run) => run(async () => board(await context.newPage())),
})
