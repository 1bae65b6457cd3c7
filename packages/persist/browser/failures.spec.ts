import { expect, reloaded, stateOf, statusOf, test } from './pages.ts'

/** Sets the origin's real quota, or lifts the limit. Chromium reads it when a database is first used. */
async function quotaOf(page) {
  const cdp = await page.context().newCDPSession(page)
  const { origin } = new URL(page.url())
  return (quotaSize) => cdp.send('Storage.overrideQuotaForOrigin', { origin, quotaSize })
}

test('a full quota stores no part of a commit, and saving resumes with nothing skipped', async ({
  page,
}) => {
  const setQuota = await quotaOf(page)
  await setQuota(1_000_000)
  const full = await page.evaluate(async () => {
    await start({ notes: ['kept'] })
    store.update(() => {
      store.todos.push({ id: 1 })
      for (let n = 0; n < 30; n++) store.notes.push(noise(100_000))
    })
    const error = await failure(tab.flush())
    store.todos.push({ id: 2 })
    return [
      error.code,
      error.cause.name,
      tab.status.get().error === error,
      await reopened({ name: 'db' }),
    ]
  })
  expect(full).toEqual([
    'STORAGE_FULL',
    'QuotaExceededError',
    true,
    { todos: [], notes: ['kept'], prefs: {} },
  ])
  await setQuota(undefined)
  await expect.poll(() => statusOf(page), { timeout: 60_000 }).toBe('saved')
  const state = await stateOf(page)
  expect([state.todos.length, state.notes.length]).toEqual([2, 31])
  expect(await reloaded(page)).toEqual(state)
})

test('a compaction that fails leaves no draft, and no save fails for it', async ({ page }) => {
  const { stores, states } = await page.evaluate(async () => {
    spyOn(
      'put',
      ({ name, transaction }, _, key) => name === 'snapshot' && key[1] === 2 && transaction.abort(),
    )
    await start({ todos: rowsOf(100_000) })
    store.todos.splice(30_000, 70_000)
    await tab.close()
    return { stores: await withDatabase('db', (db) => db.count('snapshot')), states: tab.states }
  })
  expect(stores).toBe(0)
  expect(states).toEqual(['loading', 'saving', 'saved', 'saving', 'saved'])
  await page.reload()
  expect(await page.evaluate(() => start().then(() => store.todos.get().size))).toBe(30_000)
})

test('an item that cannot be stored waits until it is replaced', async ({ page }) => {
  const [error, stored] = await page.evaluate(async () => {
    await start()
    store.todos.push({ id: 1, owner: new (class Person {})() })
    const { code, message } = await failure(tab.flush())
    store.notes.push('later')
    return [`${code} ${message}`, await reopened({ name: 'db' })]
  })
  expect(error).toMatch(/^NOT_STORABLE persist: todos holds an instance of Person at owner/)
  expect(stored).toEqual({ todos: [], notes: [], prefs: {} })
  await page.evaluate(() => store.todos.set(0, { id: 1, owner: 'me' }))
  await expect.poll(() => statusOf(page)).toBe('saved')
  expect(await reloaded(page)).toEqual({
    todos: [{ id: 1, owner: 'me' }],
    notes: ['later'],
    prefs: {},
  })
})

test('without IndexedDB the store works, and status says why it is not saved', async ({ page }) => {
  await page.evaluate(() => {
    delete window.indexedDB
    start()
    store.notes.push('a')
  })
  await expect.poll(() => statusOf(page)).toBe('NO_STORAGE')
  expect(await page.evaluate(() => tab.status.get().error.message)).toContain('no IndexedDB')
  expect((await stateOf(page)).notes).toEqual(['a'])
})

test('where the browser denies IndexedDB, status says so', async ({ page }) => {
  await page.route('/sandboxed', async (route) => {
    const response = await page.request.get('/')
    await route.fulfill({
      response,
      headers: { 'content-type': 'text/html', 'content-security-policy': 'sandbox allow-scripts' },
    })
  })
  await page.route('/assets/*', async (route) => {
    const response = await route.fetch()
    await route.fulfill({
      response,
      headers: { ...response.headers(), 'access-control-allow-origin': '*' },
    })
  })
  await page.goto('/sandboxed')
  const seen = await page.evaluate(async () => {
    const { code, cause } = await failure(start())
    store.notes.push('a')
    return [code, cause.name, store.toJSON().notes]
  })
  expect(seen).toEqual(['NO_STORAGE', 'SecurityError', ['a']])
})

test('a blocked database is reported, and gets every commit once it is free', async ({ page }) => {
  await page.clock.install()
  await page.evaluate(async () => {
    // A connection that does not give way holds up a deletion, and with it every later open.
    await new Promise((opened) =>
      withDatabase('db', () => new Promise((release) => opened((window.release = release)))),
    )
    clearStorage('db').catch(() => {})
    start()
    store.notes.push('a')
  })
  await page.clock.runFor(10_000)
  expect(await page.evaluate(async () => (await failure(tab.ready)).message)).toContain(
    'is blocked',
  )
  expect(await statusOf(page)).toBe('NO_STORAGE')
  await page.evaluate(() => [store.notes.push('b'), release()])
  await expect.poll(() => statusOf(page)).toBe('saved')
  expect((await reloaded(page)).notes).toEqual(['a', 'b'])
})

test('a tab whose site data is deleted says so, and does not write half a state', async ({
  page,
}) => {
  await page.evaluate(() => start({ notes: ['a'] }))
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Storage.clearDataForOrigin', {
    origin: new URL(page.url()).origin,
    storageTypes: 'indexeddb',
  })
  await page.evaluate(() => store.notes.push('b'))
  await expect.poll(() => statusOf(page)).toBe('CLEARED')
  expect((await stateOf(page)).notes).toEqual(['a', 'b'])
  expect((await reloaded(page)).notes).toEqual([])
})
