import { expect } from '@playwright/test'
import { test } from './profile.ts'

/** Runs `script` in a new browser, kills that when it logs "kill", and gives all that it logged. */
async function killDuring(launch, script, argument) {
  const { page, kill } = await launch()
  await page.evaluate(() => start({ todos: rowsOf(50_000) }))
  const logged = []
  page.on('console', (message) => logged.push(message.text()))
  const told = page.waitForEvent('console', {
    predicate: (it) => it.text() === 'kill',
    timeout: 60_000,
  })
  page.evaluate(script, argument).catch(() => {})
  await told
  await kill()
  return logged
}

async function inNextBrowser(launch, script) {
  const { context, page } = await launch()
  try {
    return await page.evaluate(script)
  } finally {
    await context.close()
  }
}

/** Flushes three commits, then makes one that takes many records and so starts a compaction. */
async function haltAt([method, storeName, count]) {
  for (const note of 'abc') await tab.flush(store.notes.push(note))
  spyOn(method, ({ name }) => {
    if (name !== storeName || --count) return
    console.log('kill')
    for (;;);
  })
  store.update(() => {
    store.notes.push('big')
    store.todos.updateEach((row) => void (row.done = true))
    store.todos.splice(30_000, 20_000)
  })
  await tab.flush()
  console.log('flushed')
}

async function summary() {
  const before = await headOf('db')
  await start()
  const { notes, todos } = store.toJSON()
  await tab.close()
  const { snapshot, draft } = await headOf('db')
  const stray = (await withDatabase('db', (db) => db.count('snapshot'))) - snapshot.records
  const state = {
    notes: notes.join(),
    rows: todos.length,
    done: todos.filter((it) => it.done).length,
  }
  return { state, cutOff: !!before.draft, compacted: snapshot.records > 0 && !draft, stray }
}

for (const [moment, point] of [
  ['between the records of a commit', ['add', 'log', 3]],
  ["before a commit's head", ['put', 'head', 1]],
]) {
  test(`killed ${moment}, it has the flushed ones and none of that one`, async ({ launch }) => {
    expect(await killDuring(launch, haltAt, point)).toEqual(['kill'])
    const { state } = await inNextBrowser(launch, summary)
    expect(state).toEqual({ notes: 'a,b,c', rows: 50_000, done: 0 })
  })
}

for (const [moment, point] of [
  ['between the records of a snapshot', ['put', 'snapshot', 2]],
  ['once a compaction has deleted the log', ['delete', 'snapshot', 3]],
]) {
  test(`killed ${moment}, it has every commit, and compacts again`, async ({ launch }) => {
    expect(await killDuring(launch, haltAt, point)).toEqual(['flushed', 'kill'])
    const state = { notes: 'a,b,c,big', rows: 30_000, done: 30_000 }
    expect(await inNextBrowser(launch, summary)).toEqual({
      state,
      cutOff: true,
      compacted: true,
      stray: 0,
    })
  })
}

test('killed at full speed, it has every flushed commit, and each commit whole', async ({
  launch,
}) => {
  const logged = await killDuring(launch, async () => {
    for (let n = 1; ; n++) {
      store.update(() => [
        store.notes.push(n),
        store.prefs.set({ n, text: 'x'.repeat(300_000 + n) }),
      ])
      await tab.flush()
      console.log(n)
      if (n === 20) console.log('kill')
    }
  })
  const { notes, n } = await inNextBrowser(launch, async () => {
    await start()
    return { notes: store.toJSON().notes, n: store.prefs.get().n }
  })
  expect(n).toBeGreaterThanOrEqual(Math.max(...logged.map(Number).filter(Boolean)))
  expect(notes).toEqual(Array.from({ length: n }, (_, index) => index + 1))
})
