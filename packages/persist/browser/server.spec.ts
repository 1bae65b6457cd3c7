import { expect, stateOf, test } from './pages.ts'
import { test as withProfile } from './profile.ts'

/** A server that names new rows and ignores a repeated id. It is 'up', 'down', or 'silent' after its work. */
function serverOf(state) {
  const server = { state, requests: [], applied: [], mostAtOnce: 0, serve }
  const answers = new Map()
  let [nextId, atOnce] = [100, 0]
  async function answer(route) {
    const request = route.request().postDataJSON()
    const { id, changes } = request
    if (server.state === 'down') return route.abort()
    server.requests.push(request)
    if (!answers.has(id)) {
      server.applied.push(...changes.map(({ item }) => item))
      const named = ({ type, item }) => (type === 'insert' ? { ...item, id: nextId++ } : null)
      answers.set(id, changes.map(named))
    }
    if (server.state === 'silent') return
    server.mostAtOnce = Math.max(server.mostAtOnce, ++atOnce)
    await new Promise((resolve) => setTimeout(resolve, 10))
    atOnce--
    await route.fulfill({ json: answers.get(id) })
  }
  function serve(context) {
    return context.route('**/changes', answer)
  }
  return server
}

/** Adds a row, and a child that names it by its temporary key. */
function addFamily() {
  const id = temporaryKey()
  store.todos.push({ id, title: 'parent' })
  store.todos.push({ id: temporaryKey(), title: 'child', parent: id })
}

const family = [
  { id: 100, title: 'parent' },
  { id: 101, title: 'child', parent: 100 },
]

const titlesOf = async (page) => (await stateOf(page)).todos.map(({ title }) => title)

for (const loaded of [true, false]) {
  const moment = loaded ? 'an edit' : 'an edit before the load'
  test(`offline work outlasts a reload at once after ${moment}`, async ({ context, page }) => {
    const server = serverOf('down')
    await server.serve(context)
    const reloaded = page.waitForEvent('load')
    await page.evaluate(`(async () => {
      const ready = startSynced()
      if (${loaded}) await ready
      addEventListener('pagehide', () => store.todos.updateByKey(store.todos.get().last().id, (it) => void (it.done = true)))
      ;(${addFamily})()
      location.reload()
    })()`)
    await reloaded
    await page.evaluate(() => startSynced())
    expect(await titlesOf(page)).toEqual(['parent', 'child'])
    expect(await page.evaluate(async () => (await readState('db')).todos ?? [])).toEqual([])

    server.state = 'up'
    await page.evaluate(() => dispatchEvent(new Event('online')))
    const done = { ...family[1], done: true }
    await expect.poll(() => page.evaluate(() => remote.status.get().state)).toBe('saved')
    expect((await stateOf(page)).todos).toEqual([family[0], done])
    expect(server.applied.slice(1)).toMatchObject([{ title: 'child', parent: 100 }, done])
  })
}

withProfile('offline work and a save in flight outlast a killed browser', async ({ launch }) => {
  const server = serverOf('silent')
  const first = await launch()
  await server.serve(first.context)
  await first.page.evaluate(() => startSynced())
  await first.page.evaluate(addFamily)
  // A commit is sent only once it is durable, with all that was made before that.
  await expect.poll(() => server.requests.length).toBe(1)
  await first.kill()

  server.state = 'up'
  const { context, page } = await launch()
  await server.serve(context)
  await page.evaluate(() => startSynced().then(() => remote.flush()))
  expect((await stateOf(page)).todos).toEqual(family)
  expect(server.requests[1]).toEqual(server.requests[0])
  expect(server.applied.map(({ title }) => title)).toEqual(['parent', 'child'])
})

test('with three tabs at work, each commit is sent once, and one at a time', async ({
  context,
  newTab,
}) => {
  const server = serverOf('up')
  await server.serve(context)
  const pages = [await newTab(), await newTab(), await newTab()]
  for (const page of pages) await page.evaluate(() => startSynced())
  async function work(name) {
    let parent = null
    for (let n = 0; n < 10; n++) {
      const id = temporaryKey()
      store.todos.push({ id, title: name + n, parent })
      parent = id
      await new Promise((resolve) => setTimeout(resolve, 10))
    }
    await remote.flush()
    await tab.flush()
  }
  await Promise.all(pages.map((page, at) => page.evaluate(work, 'abc'[at])))
  expect([server.requests.length, server.applied.length, server.mostAtOnce]).toEqual([30, 30, 1])
  const rows = server.applied.map((item, at) => ({ ...item, id: 100 + at }))
  for (const { title, parent } of rows) {
    const earlier = rows.find((it) => it.title === title[0] + (title[1] - 1))
    expect(parent).toBe(earlier?.id ?? null)
  }
  for (const page of pages) await expect.poll(async () => (await stateOf(page)).todos).toEqual(rows)
})

test('another tab goes on when the sending one is closed mid-save', async ({ context, newTab }) => {
  const server = serverOf('silent')
  await server.serve(context)
  const [sending, other] = [await newTab(), await newTab()]
  await sending.evaluate(() => startSynced('sending'))
  await other.evaluate(() => startSynced('other'))
  await sending.evaluate(addFamily)
  await expect.poll(() => titlesOf(other)).toEqual(['parent', 'child'])
  const slots = await other.evaluate(() => slotsOf(store))
  const waiting = async () => (await navigator.locks.query()).pending.map(({ name }) => name)
  await expect.poll(() => other.evaluate(waiting)).toEqual(['segstore:db:sync'])
  await expect.poll(() => server.requests.length).toBe(1)

  server.state = 'up'
  await sending.close()
  await expect.poll(async () => (await stateOf(other)).todos).toEqual(family)
  expect(server.requests.map(({ from }) => from)).toEqual(['sending', 'other', 'other'])
  expect(server.requests[1]).toEqual({ ...server.requests[0], from: 'other' })
  expect(await other.evaluate(() => slotsOf(store))).toEqual(slots)
})
