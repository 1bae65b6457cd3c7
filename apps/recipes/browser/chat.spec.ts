import type { Locator, Page } from '@playwright/test'
import type { Message } from '../src/lists/Chat'
import { expect, test } from './fixture'
import { settle, topOf, wheel } from './scrolling'

const message = (id: number): Message => ({
  id,
  text: `Message ${id}. ${'Some more words to wrap. '.repeat((id * 7) % 11)}`,
})

/** Serves a thread in pages of 50. A request waits for `gate`, and fails if that rejects. */
async function serve(page: Page, length: number) {
  const server = { requests: [] as number[], gate: () => Promise.resolve() }
  await page.exposeFunction('fetchOlder', async (before: number = length) => {
    server.requests.push(before)
    await server.gate()
    const from = Math.max(0, before - 50)
    return Array.from({ length: before - from }, (_, nth) => message(from + nth))
  })
  return server
}

const row = (page: Page, id: number) =>
  page.getByRole('listitem').filter({ hasText: `Message ${id}.` })

const receive = (page: Page, item: Message) =>
  page.evaluate((item) => window.messages.upsert(item), item)

async function expectAtBottom(last: Locator) {
  const gap = async () => 400 - (await topOf(last)) - (await last.boundingBox())!.height
  await expect.poll(async () => Math.abs(await gap())).toBeLessThan(1.5)
}

/** How far an element strays, in any frame that is painted during an action. */
async function driftDuring(element: Locator, action: () => Promise<unknown>): Promise<number> {
  const tops = await element.evaluateHandle((node) => {
    const tops = [node.getBoundingClientRect().top]
    // A new observer reports once, after the frame's other observers and just before its paint.
    const sample = () => {
      const observer = new ResizeObserver(() => {
        tops.push(node.getBoundingClientRect().top)
        observer.disconnect()
        requestAnimationFrame(sample)
      })
      observer.observe(document.body)
    }
    sample()
    return tops
  })
  await action()
  await settle(element.page())
  const seen = await tops.jsonValue()
  expect(seen.length).toBeGreaterThan(3)
  return Math.max(...seen) - Math.min(...seen)
}

test.use({ viewport: { width: 390, height: 700 } })

test('a chat sticks to the bottom, unless its reader has scrolled up', async ({ page, show }) => {
  const server = await serve(page, 100_000)
  await show('Chat')
  await expectAtBottom(row(page, 99_999))
  expect(server.requests).toEqual([100_000])

  await test.step('a message arrives, and then grows', async () => {
    await receive(page, message(100_000))
    await expectAtBottom(row(page, 100_000))
    await receive(page, { id: 100_000, text: `Message 100000. ${'And more. '.repeat(50)}` })
    await expect(row(page, 100_000)).toContainText('And more.')
    await expectAtBottom(row(page, 100_000))
  })

  await test.step('a reader further up is left alone', async () => {
    await wheel(page, -300)
    const reading = page.getByRole('listitem').nth(13)
    await expect(reading).toBeInViewport()
    expect(await driftDuring(reading, () => receive(page, message(100_001)))).toBeLessThan(1)
    const removeOldest = () => page.evaluate(() => window.messages.removeAt(0))
    expect(await driftDuring(reading, removeOldest)).toBeLessThan(1)
  })

  await test.step('back at the bottom, it sticks again', async () => {
    await wheel(page, 2000)
    await expectAtBottom(row(page, 100_001))
    await receive(page, message(100_002))
    await expectAtBottom(row(page, 100_002))
  })
})

test('older messages load on top without a jump, up to the first', async ({ page, show }) => {
  const server = await serve(page, 150)
  await show('Chat')
  await expectAtBottom(row(page, 149))

  for (const oldest of [100, 50]) {
    let answer = () => {}
    server.gate = () => new Promise((resolve) => (answer = resolve))
    while (!(await row(page, oldest).count()) || (await topOf(row(page, oldest))) < 0) {
      await wheel(page, -700)
    }
    const drift = await driftDuring(row(page, oldest), async () => {
      answer()
      await row(page, oldest - 1).waitFor()
    })
    expect(drift).toBeLessThan(1)

    // The rows above have only an estimated height until they come into sight.
    const before = await topOf(row(page, oldest))
    await wheel(page, -300)
    expect(await topOf(row(page, oldest))).toBeCloseTo(before + 300, 0)
  }

  server.gate = () => Promise.resolve()
  while (!(await row(page, 0).count())) await wheel(page, -700)
  await settle(page)
  expect(server.requests).toEqual([150, 100, 50, 0])
})

test('a page that fails to load is reported, and can be tried again', async ({ page, show }) => {
  const server = await serve(page, 150)
  server.gate = () => Promise.reject(new Error('Offline'))
  await show('Chat')
  await expect(page.getByRole('alert')).toContainText('Messages did not load.')
  server.gate = () => Promise.resolve()
  await page.getByRole('button', { name: 'Try again' }).click()
  await expectAtBottom(row(page, 149))
  await expect(page.getByRole('alert')).toBeHidden()
})

test('a chat with 100,000 messages loaded opens at the bottom, and scrolls without a pass', async ({
  page,
  show,
  callsDuring,
}) => {
  const server = await serve(page, 100_000)
  await show('Chat')
  await expectAtBottom(row(page, 99_999))
  await page.evaluate(async () => {
    window.app.unmount()
    const all = Array.from({ length: 100_000 }, (_, id) => ({ id, text: `Message ${id}.` }))
    window.messages.upsertAll(all)
    await window.app.mount('Chat')
  })
  await expectAtBottom(row(page, 99_999))
  expect(server.requests).toEqual([100_000])

  await receive(page, message(100_000))
  await expectAtBottom(row(page, 100_000))
  const calls = await callsDuring(() => wheel(page, -1000))
  expect(calls.most).toBeLessThan(5000)
  expect(await page.getByRole('listitem').count()).toBeLessThan(40)
})
