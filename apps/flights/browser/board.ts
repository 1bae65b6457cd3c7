import { test as base, expect, type Locator, type Page } from '@playwright/test'
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet'
import { compressors } from 'hyparquet-compressors'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import type { Flight } from '../src/data/flights'

const entry = createRequire(import.meta.url).resolve('vega-datasets')
const file = await asyncBufferFromFile(resolve(entry, '../../data/flights-3m.parquet'))

type RealFlight = Pick<Flight, 'id' | 'delay' | 'origin' | 'destination'>

/** Reads the file without the app's code, for the answers that the app must show. */
export async function realFlights(rowStart: number, rowEnd: number): Promise<RealFlight[]> {
  const rows = await parquetReadObjects({ file, compressors, rowStart, rowEnd })
  return rows.map((row, i) => ({
    id: rowStart + i + 1,
    delay: Number(row.delay),
    origin: String(row.origin),
    destination: String(row.destination),
  }))
}

export const commas = (n: number): string => n.toLocaleString('en-US')
export const minutes = (n: number): string => `${n > 0 ? '+' : ''}${commas(n)} min`
export const idOf = (row: Locator): Locator => row.getByRole('gridcell').first()
export const delayOf = (row: Locator): Locator => row.getByTitle('Edit the delay')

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
    row: (id: number) =>
      rows.filter({ has: page.getByRole('button', { name: `Remove flight ${id}`, exact: true }) }),
  }
}

function board(page: Page) {
  const newest = pane(page, 'Newest first')
  return {
    late: pane(page, 'Late flights'),
    newest,
    latest: pane(page, 'Latest delays'),
    log: page.getByRole('region', { name: 'Patch log' }).getByRole('listitem'),
    button: (name: string) => page.getByRole('button', { name, exact: true }),
    choose: (name: string, value: string) =>
      page.getByRole('combobox', { name }).selectOption(value),
    async open() {
      await page.goto('/')
      await expect(newest.count).toHaveText('100,000')
      await expect(page.getByRole('progressbar')).toBeHidden()
    },
  }
}

/** Gives each test the board's parts, and fails it on an uncaught error in the page. */
export const test = base.extend<{ app: ReturnType<typeof board> }>({
  app: async ({ page }, run) => {
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    await run(board(page))
    expect(errors).toEqual([])
  },
})
