import { chromium } from '@playwright/test'
import { launchOptions } from '../../../tooling/browser/chromium.ts'
import { expect, stateOf, statusOf, test } from './pages.ts'

/** Runs a script that ends the page, and waits for the next one. */
async function leaving(page, script, argument = undefined) {
  const loaded = page.waitForEvent('load')
  // The page may be gone before the script's result is back.
  const ran = page.evaluate(script, argument).catch((error) => {
    if (!error.message.includes('Execution context was destroyed')) throw error
  })
  await Promise.all([loaded, ran])
}

const found = (page, items = {}) =>
  page.evaluate((items) => start(items).then(() => store.toJSON()), items)

const upTo = (count) => Array.from({ length: count }, (_, n) => n)

/** Makes the edit numbered `n` at one of five moments, and leaves in one of three ways. */
async function editAndLeave(n) {
  const ready = start()
  const edit = () =>
    store.update(() => {
      store.notes.push(n)
      store.prefs.update((it) => void (it.last = n))
    })
  const moment = ['at once', 'pagehide', 'visibilitychange', 'in flight', 'loading'][n % 5]
  if (moment !== 'loading') await ready
  if (moment === 'in flight') {
    store.todos.push({ id: n })
    await new Promise((sent) => spyOn(n % 2 ? 'add' : 'put', sent))
  }
  if (moment === 'pagehide') addEventListener(moment, edit)
  else if (moment === 'visibilitychange') document.addEventListener(moment, edit)
  else edit()
  if (n % 3 === 0) location.reload()
  else if (n % 3 === 1) Object.assign(document.createElement('a'), { href: `/?${n}` }).click()
  else close()
}

test('100 edits of 100 outlast a reload, a link or closing, each once', async ({ page }) => {
  let popup
  for (const n of upTo(100)) {
    // Only a window that a script opened may close itself.
    popup ??= (
      await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open('/'))])
    )[0]
    await popup.waitForFunction(() => window.start)
    const gone = popup.waitForEvent(n % 3 === 2 ? 'close' : 'load')
    await Promise.all([gone, popup.evaluate(`void (${editAndLeave})(${n})`).catch(() => {})])
    if (popup.isClosed()) popup = undefined
  }
  expect(await found(page)).toEqual({
    todos: upTo(20).map((n) => ({ id: 5 * n + 3 })),
    notes: upTo(100),
    prefs: { last: 99 },
  })
  const left = () =>
    withDatabase('db', async (db) => localStorage.length + (await db.count('parting')))
  expect(await page.evaluate(left)).toBe(0)
})

for (const when of ['loaded', 'loading', 'new']) {
  test(`every kind of write outlasts a page whose store is ${when}`, async ({ page }) => {
    const rows = upTo(4).map((id) => ({ id }))
    const items = { todos: rows, notes: rows, prefs: { size: 1 } }
    if (when !== 'new')
      await page.evaluate((items) => reopened({ name: 'db' }, shapeOf(items)), items)
    const write = async ([items, when]) => {
      const ready = start(items)
      if (when === 'loaded') await ready
      addEventListener('pagehide', () => store.prefs.update((it) => void (it.size = 2)))
      for (const list of [store.todos, store.notes]) {
        list.removeAt(1)
        list.move(2, 0)
        list.insertAt(1, { id: 'new' })
        list.updateAt(2, (row) => void (row.done = true))
      }
      location.reload()
    }
    await leaving(page, write, [items, when])
    const list = [{ id: 3 }, { id: 'new' }, { id: 0, done: true }, { id: 2 }]
    expect(await found(page, items)).toEqual({ todos: list, notes: list, prefs: { size: 2 } })
  })
}

test('a first visit keeps starting items that differ on each load', async ({ page }) => {
  await leaving(page, () => location.reload(start({ notes: ['one'] }), store.notes.push('mine')))
  expect((await found(page, { notes: ['two'] })).notes).toEqual(['two', 'mine'])
})

// A reload waits for the page, but a tab that is closed is cut off after about half a second.
for (const [way, rows] of [
  ['reload', 60_000],
  ['close', 6000],
]) {
  test(`a large edit and a Blob outlast a ${way}`, async ({ newTab }) => {
    const edits = [
      `store.todos.pushAll(rowsOf(${rows}))`,
      `store.prefs.set({ text: 'x'.repeat(8e6) })`,
      `store.notes.push(new Blob(['text']))`,
    ]
    for (const edit of edits) {
      const page = await newTab()
      await page.evaluate(`start().then(() => addEventListener('pagehide', () => ${edit}))`)
      await page[way]()
    }
    const page = await newTab()
    await page.evaluate(() => start())
    const sizes = async () => {
      await tab.flush()
      const { todos, prefs, notes } = store.toJSON()
      return [todos.length, prefs.text?.length, await notes[0]?.text()]
    }
    await expect.poll(() => page.evaluate(sizes), { timeout: 5000 }).toEqual([rows, 8e6, 'text'])
  })
}

test('an open tab takes in what a closed one left, merged with its own edit', async ({
  page,
  newTab,
}) => {
  const other = await newTab()
  await found(page, { prefs: { steps: [{ id: 'a' }, { id: 'b' }] } })
  await found(other)
  await other.evaluate(() => {
    // It stays deaf, so that its edit builds on the old array.
    spyOn('get', () => {
      throw new Error('deaf')
    })
    addEventListener('pagehide', () => store.prefs.update((it) => void (it.steps[1].done = true)))
  })
  await page.evaluate(() => tab.flush(store.prefs.update((it) => void it.steps.shift())))
  await other.close()
  await expect
    .poll(async () => (await stateOf(page)).prefs.steps)
    .toEqual([{ id: 'b', done: true }])
})

test('an edit outlasts the reload that brings a new version, and is migrated', async ({ page }) => {
  await leaving(page, () => start().then(() => location.reload(store.notes.push('a'))))
  const migrated = await page.evaluate(() =>
    reopened({
      name: 'db',
      version: 2,
      migrate: ({ notes }) => ({ notes: notes.map((it) => it + 2) }),
    }),
  )
  expect(migrated.notes).toEqual(['a2'])
})

test('what a page left goes with the database', async ({ page }) => {
  await leaving(page, () => location.reload(start(), store.notes.push('secret')))
  await page.evaluate(() => clearStorage('db'))
  expect(await page.evaluate(() => localStorage.length)).toBe(0)
  expect((await found(page)).notes).toEqual([])
})

test('a shared store keeps its edits, in its document too', async ({ page }) => {
  const visit = async (when) => {
    const store = createStore({ todos: shapeOf().todos })
    const { ready } = persist(store, { name: 'db' })
    const doc = new Y.Doc()
    if (when !== 'unbound') bindYjs(store, doc)
    if (when === 'loaded' || when === 'pagehide' || !when) await ready
    if (!when) {
      const [peer, copy] = [createStore({ todos: shapeOf().todos }), new Y.Doc()]
      Y.applyUpdate(copy, Y.encodeStateAsUpdate(doc))
      bindYjs(peer, copy)
      return [store, peer].map((it) => it.toJSON().todos.map(({ id }) => id))
    }
    const edit = () => store.todos.push({ id: when })
    if (when === 'pagehide') addEventListener(when, edit)
    else edit()
    location.reload()
  }
  const moments = ['loaded', 'pagehide', 'loading', 'unbound']
  for (const when of moments) await leaving(page, visit, when)
  expect(await page.evaluate(visit, '')).toEqual([moments, moments])
})

test('a page that returns from the back/forward cache repeats nothing', async ({ baseURL }) => {
  const ignoreDefaultArgs = ['--disable-back-forward-cache']
  const browser = await chromium.launch({ ...launchOptions, ignoreDefaultArgs })
  try {
    const page = await browser.newPage()
    await page.goto(baseURL)
    // Playwright cannot follow a page out of the cache, so the page reports by itself.
    const report = page.waitForRequest(/report/, { timeout: 20_000 })
    await page.route('**/away', (route) =>
      route.fulfill({
        contentType: 'text/html',
        body: '<script>setTimeout(() => history.back(), 200)</script>',
      }),
    )
    await page.evaluate(async () => {
      await start()
      addEventListener('pagehide', () => store.notes.push('hidden'))
      addEventListener('pageshow', async () => {
        await tab.flush(store.notes.push('back'))
        const { notes } = await reopened({ name: 'db' })
        location.href = `/?report=${notes}/${store.toJSON().notes}`
      })
      location.href = '/away'
    })
    expect((await report).url()).toContain('report=hidden,back/hidden,back')
  } finally {
    await browser.close()
  }
})

test('a tab that shows an alert in mid-save is reported by others, which then recover', async ({
  page,
  newTab,
}) => {
  const other = await newTab()
  await Promise.all([found(page), found(other)])
  const shown = other.waitForEvent('dialog')
  const alerted = other.evaluate(() => {
    spyOn('add', () => alert('Saved'))
    store.notes.push('a')
  })
  const dialog = await shown
  const messages = await page.evaluate(() => {
    store.notes.push('b')
    const waiting = [tab.flush(), openTab({ name: 'db' }).ready]
    return Promise.all(waiting.map(async (it) => (await failure(it)).message))
  })
  expect(messages).toEqual(Array(2).fill(expect.stringContaining('is blocked')))
  expect(await statusOf(page)).toBe('NO_STORAGE')
  await Promise.all([dialog.accept(), alerted])
  await expect.poll(() => statusOf(page)).toBe('saved')
  expect((await stateOf(page)).notes).toEqual(['a', 'b'])
})
