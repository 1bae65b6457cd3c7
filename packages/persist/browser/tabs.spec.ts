import { faultsOf } from '../test/random-writes.ts'
import { expect, reloaded, stateOf, statusOf, test } from './pages.ts'

async function openTabs(newTab, count, items = {}) {
  const pages = []
  while (pages.length < count) pages.push(await newTab())
  await Promise.all(pages.map((page) => page.evaluate((items) => start(items), items)))
  return pages
}

/** Waits, without asking them to catch up, until all tabs have saved and show one state. */
async function agreed(pages) {
  let states
  await expect(async () => {
    for (const page of pages) expect(await statusOf(page)).toBe('saved')
    states = await Promise.all(pages.map(stateOf))
    for (const state of states) expect(state).toEqual(states[0])
  }).toPass({ timeout: 60_000 })
  return states[0]
}

/** Holds the database while `writes` run, so that no tab can know of another's. */
async function atOnce(writes) {
  const [[first]] = writes
  await first.evaluate(
    () =>
      new Promise((held) => {
        window.holding = true
        withDatabase('db', async (db) => {
          const { store } = db.transaction('head', 'readwrite')
          while (holding) held(await store.count())
        })
      }),
  )
  for (const [page, write] of writes) await page.evaluate(write)
  await first.evaluate(() => (holding = false))
}

test('two tabs that push at once end with both rows, in one order', async ({ newTab }) => {
  const [a, b] = await openTabs(newTab, 2)
  await atOnce([
    [a, () => [store.notes.push('a'), store.todos.push({ id: 'a' })]],
    [b, () => [store.notes.push('b'), store.todos.push({ id: 'b' })]],
  ])
  const state = await agreed([a, b])
  expect(state.notes.toSorted()).toEqual(['a', 'b'])
  expect(state.todos).toEqual(state.notes.map((id) => ({ id })))
  expect(await reloaded(a)).toEqual(state)
})

test('edits of different fields all survive, and for one field the later stored wins', async ({
  newTab,
}) => {
  const [a, b] = await openTabs(newTab, 2, { todos: [{ id: 1 }], notes: [{}] })
  const write = (field) =>
    `for (const list of [store.todos, store.notes])
       list.updateAt(0, (row) => ({ ...row, ${field}: 1, both: '${field}' }))`
  await atOnce([
    [a, write('a')],
    [b, write('b')],
  ])
  const state = await agreed([a, b])
  const { stores } = await a.evaluate(() => dump('db'))
  const later = JSON.stringify(stores.log.at(-1)).includes('"a"') ? 'a' : 'b'
  expect(state.todos).toEqual([{ id: 1, a: 1, b: 1, both: later }])
  expect(state.notes).toEqual([{ a: 1, b: 1, both: later }])
})

test("edits of different rows survive another tab's insertion, removal and move", async ({
  newTab,
}) => {
  const rows = [1, 2, 3].map((id) => ({ id }))
  const [a, b] = await openTabs(newTab, 2, { todos: rows, notes: rows })
  const inBoth = (writes) => `for (const list of [store.todos, store.notes]) { ${writes} }`
  await atOnce([
    [
      a,
      inBoth(
        'list.set(1, { id: 2, a: 1 }); list.removeAt(0); list.move(1, 0); list.insertAt(0, { id: 0 })',
      ),
    ],
    [b, inBoth('list.set(2, { id: 3, b: 1 })')],
  ])
  const expected = [{ id: 0 }, { id: 3, b: 1 }, { id: 2, a: 1 }]
  const state = { todos: expected, notes: expected, prefs: {} }
  expect(await agreed([a, b])).toEqual(state)
  expect(await reloaded(b)).toEqual(state)
})

test("undo takes back only its own tab's commits", async ({ newTab }) => {
  const pages = await openTabs(newTab, 2, { todos: [{ id: 1 }] })
  const [a, b] = pages
  await a.evaluate(() => {
    window.undoing = createHistory(store)
    store.update(() => [store.notes.push('a'), store.todos.set(0, { id: 1, a: 1 })])
  })
  await agreed(pages)
  await b.evaluate(() => [store.notes.insertAt(0, 'b'), store.todos.set(0, { id: 1, a: 1, b: 1 })])
  await agreed(pages)
  expect(await a.evaluate(() => [undoing.undo(), undoing.undo()])).toEqual([true, false])
  expect(await agreed(pages)).toEqual({ todos: [{ id: 1, b: 1 }], notes: ['b'], prefs: {} })
  expect(await a.evaluate(() => tab.commits.map((it) => it.origin))).toEqual([
    'local',
    'tab',
    'local',
  ])
})

for (const [seed, bare] of [
  [1, false],
  [2, false],
  [3, true],
]) {
  const where = bare ? ', without Web Locks and BroadcastChannel' : ''
  test(`three tabs writing at random lose nothing (seed ${seed}${where})`, async ({
    context,
    newTab,
  }) => {
    if (bare)
      await context.addInitScript('delete Navigator.prototype.locks; delete BroadcastChannel')
    const pages = [await newTab(), await newTab(), await newTab()]
    const run = async ([field, seed]) => {
      start({ todos: rowsOf(100), notes: rowsOf(100) })
      const random = randomOf(seed)
      const writer = new Writer(store, field, random)
      for (let turn = 0; turn < 400; turn++) {
        writer.write()
        if (!random(2)) await (random(5) ? new Promise((done) => setTimeout(done)) : tab.flush())
      }
      return writer.claims
    }
    const claims = await Promise.all(
      pages.map((page, i) => page.evaluate(run, ['abc'[i], seed * 1000 + i])),
    )
    const state = await agreed(pages)
    expect(faultsOf(state, 100, claims)).toEqual([])
    await expect
      .poll(() => pages[0].evaluate(async () => (await headOf('db')).base))
      .toBeGreaterThan(0)
    expect(await reloaded(pages[0])).toEqual(state)
  })
}

test('a tab that slept through a compaction catches up when it is shown', async ({
  context,
  newTab,
}) => {
  await context.addInitScript('BroadcastChannel.prototype.postMessage = () => {}')
  const [awake, asleep] = await openTabs(newTab, 2, { notes: ['a', 'b', 'c'] })
  const ids = () => asleep.evaluate(() => store.notes.get().map((_, __, id) => id))
  const [, b, c] = await ids()
  const { base, last } = await awake.evaluate(async () => {
    store.notes.set(0, noise(400_000))
    await tab.flush()
    store.notes.removeAt(0)
    store.notes.set(0, 'B')
    await tab.close()
    return headOf('db')
  })
  expect(base).toBe(last)
  expect((await stateOf(asleep)).notes).toEqual(['a', 'b', 'c'])
  await asleep.evaluate(() => document.dispatchEvent(new Event('visibilitychange')))
  await expect.poll(async () => (await stateOf(asleep)).notes).toEqual(['B', 'c'])
  expect(await ids()).toEqual([b, c])
})

test('clearStorage stops every tab, and the next load starts over', async ({ newTab }) => {
  const pages = await openTabs(newTab, 2, { notes: ['old'] })
  await pages[0].evaluate(() => clearStorage('db'))
  for (const page of pages) {
    expect(await statusOf(page)).toBe('CLEARED')
    expect(await page.evaluate(() => codeOf(tab.flush(store.notes.push('late'))))).toBe('CLEARED')
  }
  expect((await reloaded(pages[0], { notes: ['new'] })).notes).toEqual(['new'])
})

test('a row that one tab rekeys while another edits it keeps the edit, its place and its id', async ({
  newTab,
}) => {
  const [a, b] = await openTabs(newTab, 2, { todos: [{ id: 1 }, { id: 2 }, { id: 3 }] })
  const slots = await b.evaluate(() => slotsOf(store))
  await atOnce([
    [a, () => [rekey(store, 2, 'two'), store.todos.push({ id: 2 })]],
    [b, () => store.todos.updateByKey(2, (it) => void (it.done = true))],
  ])
  const todos = [{ id: 1 }, { id: 'two', done: true }, { id: 3 }, { id: 2 }]
  expect((await agreed([a, b])).todos).toEqual(todos)
  expect((await b.evaluate(() => slotsOf(store))).slice(0, 3)).toEqual(slots)
  expect((await reloaded(a)).todos).toEqual(todos)
})
