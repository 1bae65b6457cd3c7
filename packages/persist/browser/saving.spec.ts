import { expect, reloaded, stateOf, test } from './pages.ts'

test('a push made while loading lands on top of what is stored', async ({ page }) => {
  await page.evaluate(() => start({ notes: ['a'], todos: [{ id: 'a' }] }))
  await page.reload()
  const early = await page.evaluate(async () => {
    const ready = start()
    store.notes.push('b')
    store.todos.push({ id: 'b' })
    const early = [tab.status.get().state, store.toJSON().notes]
    await ready
    return early
  })
  expect(early).toEqual(['loading', ['b']])
  const expected = { notes: ['a', 'b'], todos: [{ id: 'a' }, { id: 'b' }], prefs: {} }
  expect(await stateOf(page)).toEqual(expected)
  expect(await reloaded(page)).toEqual(expected)
})

test('an edit and a removal made while loading reach the stored rows', async ({ page }) => {
  const rows = [1, 2, 3].map((id) => ({ id }))
  const items = { todos: rows, notes: rows, prefs: { size: 1 } }
  await page.evaluate(async (items) => {
    await start(items)
    for (const list of [store.todos, store.notes]) {
      list.set(2, { id: 3, stored: true })
      list.insertAt(0, { id: 0 })
    }
    await tab.flush(store.prefs.set({ size: 2 }))
  }, items)
  await page.reload()
  await page.evaluate((items) => {
    const ready = start(items)
    for (const list of [store.todos, store.notes]) {
      list.set(2, { id: 3, early: true })
      list.removeAt(0)
    }
    store.prefs.set({ size: 1, early: true })
    return ready
  }, items)
  const list = [{ id: 0 }, { id: 2 }, { id: 3, stored: true, early: true }]
  const expected = { todos: list, notes: list, prefs: { size: 2, early: true } }
  expect(await stateOf(page)).toEqual(expected)
  expect(await reloaded(page)).toEqual(expected)
})

test('stored state replaces the starting items, in one commit that undo leaves', async ({
  page,
}) => {
  const items = { todos: [{ id: 1 }, { id: 2 }], notes: ['x'], prefs: { size: 1 } }
  await page.evaluate(async (items) => {
    await start(items)
    store.todos.removeByKey(1)
    store.notes.clear()
    store.prefs.set({ size: 2 })
    await tab.flush()
  }, items)
  await page.reload()
  const seen = await page.evaluate(async (items) => {
    const ready = start(items)
    const history = createHistory(store)
    await ready
    return [tab.commits.map(({ origin }) => origin), history.undo()]
  }, items)
  expect(seen).toEqual([['storage'], false])
  expect(await stateOf(page)).toEqual({ todos: [{ id: 2 }], notes: [], prefs: { size: 2 } })
})

test('keys 1 and "1", Dates, Maps, bigints and binary data come back as they were', async ({
  page,
}) => {
  const rich = { at: new Date(5), big: 2n ** 70n, none: undefined, odd: [NaN, -0], re: /a/g }
  await page.evaluate(async (rich) => {
    await start()
    store.todos.pushAll([{ id: 1 }, { id: '1' }])
    await tab.flush()
    store.todos.updateByKey('1', (todo) => ({ ...todo, rich }))
    store.notes.pushAll([new Map([[1, new Set([2n])]]), new Uint8Array([7]), new Blob(['text'])])
    await tab.flush()
  }, rich)
  await page.reload()
  const found = await page.evaluate(async () => {
    await start()
    const [map, bytes, blob] = store.toJSON().notes
    const todos = [1, '1'].map((key) => store.todos.byKey(key).get())
    return [todos, map.get(1).has(2n), bytes instanceof Uint8Array && bytes[0], await blob.text()]
  })
  expect(found).toStrictEqual([[{ id: 1 }, { id: '1', rich }], true, 7, 'text'])
})

test('status follows each save, and flush waits for a strictly durable transaction', async ({
  page,
}) => {
  const seen = await page.evaluate(async () => {
    await start()
    const events = []
    const { transaction } = IDBDatabase.prototype
    IDBDatabase.prototype.transaction = function (...args) {
      const tx = transaction.apply(this, args)
      tx.addEventListener('complete', () => tx.mode === 'readwrite' && events.push(tx.durability))
      return tx
    }
    for (const note of 'abc') store.notes.push(note)
    events.push(tab.status.get().state)
    await tab.flush()
    return { events: [...events, tab.status.get().state], states: tab.states }
  })
  expect(seen.events).toEqual(['saving', 'strict', 'saved'])
  expect(seen.states).toEqual(['loading', 'saving', 'saved', 'saving', 'saved'])
})

test('a commit is saved without a flush', async ({ page }) => {
  await page.evaluate(() => start().then(() => store.notes.push('a')))
  await page.waitForFunction(() => tab.status.get().state === 'saved')
  expect((await reloaded(page)).notes).toEqual(['a'])
})

test('one write to a million rows stores under 10 kB', async ({ page }) => {
  const { bytes, size, found } = await page.evaluate(async () => {
    const rows = rowsOf(1_000_000)
    await start({ todos: rows, notes: rows })
    let written = 0
    for (const method of ['add', 'put'])
      spyOn(method, (_, value) => (written += JSON.stringify(value).length))
    const bytes = []
    for (const list of [store.todos, store.notes]) {
      for (const write of [
        () => list.updateAt(500_000, (row) => void (row.done = true)),
        () => list.insertAt(0, { id: 'new' }),
        () => list.removeAt(1),
        () => list.move(1, 900_000),
      ]) {
        written = 0
        write()
        await tab.flush()
        bytes.push(written)
      }
    }
    const { todos, notes } = await reopened({ name: 'db' })
    const found = [todos, notes].map((list) => [list[0], list[499_999], list[900_000]])
    return { bytes, size: [todos.length, notes.length], found }
  })
  expect(Math.min(...bytes)).toBeGreaterThan(0)
  expect(Math.max(...bytes)).toBeLessThan(1000)
  expect(size).toEqual([1_000_000, 1_000_000])
  expect(found).toEqual(Array(2).fill([{ id: 'new' }, { id: 500_000, done: true }, { id: 1 }]))
})

for (const [what, length, saves] of [
  ['small', 1, 600],
  ['large', 50_000, 60],
]) {
  test(`compaction keeps the database near the size of the state, under ${what} edits`, async ({
    page,
  }) => {
    const { records, bytes, same } = await page.evaluate(
      async ([length, saves]) => {
        await start({ todos: rowsOf(100) })
        for (let n = 0; n < saves; n++) {
          store.todos.updateByKey(7, (row) => ({ ...row, n, text: noise(length) }))
          await tab.flush()
        }
        await tab.close()
        const same =
          JSON.stringify(await reopened({ name: 'db' })) === JSON.stringify(store.toJSON())
        const { stores } = await dump('db')
        const records = stores.log.length + stores.snapshot.length
        return { records, bytes: JSON.stringify(stores).length, same }
      },
      [length, saves],
    )
    expect(same).toBe(true)
    expect(records).toBeLessThan(saves / 2)
    expect(bytes).toBeLessThan(500_000)
  })
}

test('compaction gives back the room of removed rows', async ({ page }) => {
  const bytes = await page.evaluate(async () => {
    await start({ todos: rowsOf(50_000) })
    store.todos.splice(1, 50_000)
    await tab.close()
    return JSON.stringify(await dump('db')).length
  })
  expect(bytes).toBeLessThan(1000)
  expect((await reloaded(page)).todos).toEqual([{ id: 0 }])
})
