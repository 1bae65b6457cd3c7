import type { Page } from '@playwright/test'
import assert from 'node:assert/strict'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { framesAfter, openBoard, playFeed, shownOn, untilSaved, type Shown } from '../browser/board'
import { traceFrames } from '../browser/frames'
import { withPage, withSite } from '../browser/site'
import type { Context, Measurement } from '../measurement'
import { median } from '../timing'
import { together } from '../together'
import { airportsMatching } from '../workload/airports'
import { flight, REAL_FLIGHTS } from '../workload/flights'
import { LATE } from '../workload/screen'

const PER_SECOND = 1000
const FRAME_MS = 17
/** Each is typed and then deleted, a key at a time. Every key changes the answer. */
const SEARCHES = ['lax', 'den', 'atl', 'bos']
const KEY_MS = 250

/** What the board must show for a search, once it has the file's first `total` flights. */
function expected(search: string, total: number): Shown {
  assert.ok(total <= REAL_FLIGHTS, 'The feed has outrun the decoded flights.')
  const codes = search ? airportsMatching(search) : undefined
  const [newest, late] = [0, 0].map(() => ({ count: 0, first: 0 }))
  for (let id = 1; id <= total; id++) {
    const { origin, destination, delay } = flight(id)
    if (codes && !codes.has(origin) && !codes.has(destination)) continue
    newest.count++
    newest.first = id
    if (delay > LATE && !late.count++) late.first = id
  }
  return { search, total, newest, late }
}

async function measureFrames(page: Page, ms: number) {
  const before = await shownOn(page)
  const frames = await traceFrames(page, ms)
  const after = await shownOn(page)
  assert.deepEqual(after, expected('', after.total))
  const arrivals = after.total - before.total
  // A slow frame counts for as many as it had the time of.
  const slow = frames.reduce((sum, script) => sum + Math.floor(script / FRAME_MS), 0)
  const quick = frames.filter((script) => script < FRAME_MS).length
  return { arrivals, frames: quick / (quick + slow), slowest: Math.max(...frames) }
}

async function measureKeys(page: Page, searches: string[]) {
  await page.getByRole('searchbox', { name: 'Search routes' }).focus()
  const strokes = []
  let search = ''
  for (const key of searches.flatMap((text) => [...text, ...Array.from(text, () => 'Backspace')])) {
    const earlier = search
    search = key === 'Backspace' ? search.slice(0, -1) : search + key
    strokes.push({ earlier, search, frames: await framesAfter(page, key, KEY_MS) })
  }
  await page.getByRole('button', { name: 'Pause feed' }).click()
  await untilSaved(page)

  // The checks come last, so that they take no processor from the page.
  const times = strokes.map(({ earlier, search, frames }) => {
    const answer = frames.find(({ shown }) =>
      isDeepStrictEqual(shown, expected(search, shown.total)),
    )
    assert.ok(answer, `'${search}' was not answered: ${JSON.stringify(frames.at(-1))}`)
    const { newest, total } = answer.shown
    assert.notDeepEqual(newest, expected(earlier, total).newest, `'${search}' changes nothing.`)
    return answer.ms
  })
  return { key: median(times), worstKey: Math.max(...times) }
}

async function measure(page: Page, url: string, { small, manyRows }: Context) {
  await openBoard(page, url, small ? 100_000 : manyRows)
  await playFeed(page, PER_SECOND)
  await setTimeout(small ? 500 : 2000)
  const seconds = small ? 1 : 10
  const { arrivals, ...frames } = await measureFrames(page, seconds * 1000)
  // A small run may be on a busy machine, and its figures mean nothing.
  const least = small ? 0 : 0.9 * PER_SECOND * seconds
  assert.ok(arrivals >= least, `The feed brought only ${arrivals} flights in ${seconds} s.`)
  return { ...frames, ...(await measureKeys(page, SEARCHES.slice(0, small ? 1 : undefined))) }
}

const pick = together('app', (_, context) =>
  withSite({ root: path.join(context.root, 'apps/flights') }, (url) =>
    withPage((page) => measure(page, url, context)),
  ),
)

const contestants = ['segstore']

export const app: Measurement[] = [
  {
    id: 'app.frames',
    title: `App, frames under ${FRAME_MS} ms of script`,
    unit: 'share',
    targets: [{ least: 0.95 }],
    contestants,
    ...pick('frames'),
  },
  {
    id: 'app.slowest',
    title: 'App, script in the slowest frame',
    unit: 'ms',
    targets: [],
    contestants,
    ...pick('slowest'),
  },
  {
    id: 'app.key',
    title: 'App, a search keystroke, median',
    unit: 'ms',
    targets: [{ limit: 100 }],
    contestants,
    ...pick('key'),
  },
  {
    id: 'app.worstKey',
    title: 'App, a search keystroke, worst',
    unit: 'ms',
    targets: [{ limit: 100 }],
    contestants,
    ...pick('worstKey'),
  },
]
