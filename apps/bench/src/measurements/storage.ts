import type { Page } from '@playwright/test'
import assert from 'node:assert/strict'
import path from 'node:path'
import type { InlineConfig } from 'vite'
import { withPage, withSite } from '../browser/site'
import type { Steps } from '../browser/storage/page'
import type { Context, Measurement } from '../measurement'
import { medianOfRounds } from '../timing'
import { together } from '../together'
import { digest } from '../workload/digest'
import type { Flight } from '../workload/flights'
import { Model } from '../workload/model'

/** The page's global, for the functions that are sent there. */
declare const steps: Steps

/** The page, on the built package, with the rows beside it. */
function siteOf(rows: Flight[], { root, dist }: Context): InlineConfig {
  return {
    root: path.join(root, 'apps/bench/src/browser/storage'),
    resolve: {
      alias: {
        'segstore/persist': path.join(dist, 'persist.js'),
        segstore: path.join(dist, 'index.js'),
      },
    },
    build: { reportCompressedSize: false },
    plugins: [
      {
        name: 'flights',
        generateBundle() {
          this.emitFile({ type: 'asset', fileName: 'flights.json', source: JSON.stringify(rows) })
        },
      },
    ],
  }
}

async function measure(way: string, model: Model, url: string, blank: Page, context: Context) {
  /** A new tab has a process of its own, so it pays for no earlier one's garbage. */
  async function inNewTab<T>(work: (page: Page) => Promise<T>): Promise<T> {
    const page = await blank.context().newPage()
    await page.goto(url)
    const result = await work(page)
    await page.close()
    return result
  }

  const { bytes, save } = await inNewTab(async (page) => {
    await page.evaluate((way) => steps.fill(way), way)
    return {
      bytes: await page.evaluate((edit) => steps.weighEdit(edit), model.nextEdit()),
      save: await medianOfRounds(context, () =>
        page.evaluate((edit) => steps.timeEdit(edit), model.nextEdit()),
      ),
    }
  })
  assert.ok(bytes > 0, 'The edit was not seen to write anything.')

  const expected = digest(model.rows)
  const reopen = await medianOfRounds(context, () =>
    inNewTab(async (page) => {
      const time = await page.evaluate((way) => steps.timeOpen(way), way)
      assert.equal(await page.evaluate(() => steps.digest()), expected, 'Other rows came back.')
      return time
    }),
  )
  return { bytes, save, reopen }
}

const SIZES = [
  { id: '100k', title: '100,000', rows: 'rows' },
  { id: '1m', title: '1,000,000', rows: 'manyRows' },
] as const

const FIGURES = [
  { figure: 'save', title: 'Save one edit', unit: 'ms' },
  { figure: 'bytes', title: 'Written for one edit', unit: 'bytes' },
  { figure: 'reopen', title: 'Reopen', unit: 'ms' },
] as const

export const storage = SIZES.flatMap((size) => {
  const pick = together(`storage.${size.id}`, (way, context) => {
    const model = new Model(context[size.rows])
    return withSite(siteOf(model.rows, context), (url) =>
      withPage((blank) => measure(way, model, url, blank, context)),
    )
  })
  return FIGURES.map(({ figure, title, unit }): Measurement => ({
    id: `storage.${figure}-${size.id}`,
    title: `${title}, ${size.title} rows`,
    unit,
    targets: figure === 'bytes' && size.id === '1m' ? [{ limit: 10_000 }] : [],
    contestants: ['segstore', 'whole'],
    ...pick(figure),
  }))
})
