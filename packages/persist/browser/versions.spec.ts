import { readFileSync } from 'node:fs'
import { expect, reloaded, stateOf, statusOf, test } from './pages.ts'

const fixture = JSON.parse(
  readFileSync(new URL('../test/fixtures/format-1.json', import.meta.url), 'utf8'),
)

test.beforeEach(({ page }) => page.evaluate((fixture) => install('db', fixture), fixture))

const dumpOf = (page) => page.evaluate(() => dump('db'))

async function expectFixture(page, notes = [], options = {}) {
  const [found, expected] = await page.evaluate(
    async ([notes, options]) => {
      const expected = fixtureState()
      expected.notes.push(...notes)
      await start({}, options)
      return [store.toJSON(), expected].map(tagged)
    },
    [notes, options],
  )
  expect(found).toEqual(expected)
}

test('the fixture of format 1 opens, and takes further commits', async ({ page }) => {
  await expectFixture(page)
  await page.evaluate(() => tab.flush(store.notes.push('five')))
  await page.reload()
  await expectFixture(page, ['five'])
})

test('a migration runs once, and a tab on the older version stops and says so', async ({
  page,
  newTab,
}) => {
  const old = await newTab()
  await old.evaluate(() => start())
  const from = await page.evaluate(async () => {
    const from = []
    const migrate = (state, version) => ({ notes: [state.notes.length, from.push(version)] })
    await start({}, { version: 2, migrate })
    await reopened({ name: 'db', version: 2, migrate })
    return from
  })
  expect(from).toEqual([1])
  await expect.poll(() => statusOf(old)).toBe('NEWER_VERSION')
  expect(await old.evaluate(() => codeOf(tab.flush(store.notes.push('late'))))).toBe(
    'NEWER_VERSION',
  )
  const { notes, todos } = await reloaded(page, {}, { version: 2 })
  expect([notes, todos.length]).toEqual([[5, 1], 3])
})

/** Opens the database, writes meanwhile, and expects a report, a working store and untouched data. */
async function expectRefusal(page, options, code) {
  // Opening format 1 adds an empty object store to it, whatever happens next.
  const { format, stores } = await dumpOf(page)
  const before = { format: Math.max(format, 3), stores: { parting: [], ...stores } }
  const codes = await page.evaluate(`(async () => {
    const ready = start({}, ${options})
    store.notes.push('mine')
    return [await codeOf(ready), await codeOf(tab.flush()), tab.states.at(-1)]
  })()`)
  expect(codes).toEqual([code, code, code])
  expect((await stateOf(page)).notes).toEqual(['mine'])
  expect(await dumpOf(page)).toEqual(before)
}

async function expectFreshStart(page) {
  await page.evaluate(() => clearStorage('db'))
  expect((await reloaded(page, { notes: ['new'] })).notes).toEqual(['new'])
}

test('a migration that throws is reported, and changes nothing', async ({ page }) => {
  await expectRefusal(
    page,
    `{ version: 2, migrate() { throw new Error('oops') } }`,
    'MIGRATION_FAILED',
  )
  expect(await page.evaluate(() => tab.status.get().error.cause.message)).toBe('oops')
})

test("data of a newer app's version is reported and left untouched", async ({ page }) => {
  await page.evaluate(() => reopened({ name: 'db', version: 3 }))
  await expectRefusal(page, '{ version: 2 }', 'NEWER_VERSION')
})

test('data of a newer format stops open tabs, and is reported and left untouched', async ({
  page,
}) => {
  await page.evaluate(() => start().then(() => withDatabase('db', () => {}, 4)))
  expect(await statusOf(page)).toBe('NEWER_VERSION')
  await expectRefusal(page, '{}', 'NEWER_VERSION')
  await expectFreshStart(page)
})

test('each kind of damage is reported and left untouched', async ({ page }) => {
  const kinds = await page.evaluate(() => Object.keys(damages))
  expect(kinds).not.toEqual([])
  for (const kind of kinds) {
    await test.step(kind, async () => {
      await page.evaluate(
        async ([kind, fixture]) => {
          await clearStorage('db')
          await install('db', fixture)
          await withDatabase('db', damages[kind])
        },
        [kind, fixture],
      )
      await expectRefusal(page, '{}', 'DAMAGED')
    })
  }
  await expectFreshStart(page)
})

test('parts that the app no longer declares outlast compaction and migration', async ({ page }) => {
  const snapshots = await page.evaluate(async () => {
    const migrate = ({ other }) => ({ other })
    const snapshots = []
    for (const version of [1, 2]) {
      const { store, flush, close } = openTab(
        { name: 'db', version, migrate },
        { other: value('') },
      )
      store.other.set(noise(400_000))
      await flush()
      store.other.set(`version ${version}`)
      await close()
      snapshots.push((await headOf('db')).snapshot)
    }
    return snapshots
  })
  expect(snapshots.map(({ records }) => records)).toEqual([1, 1])
  await expectFixture(page, [], { version: 2 })
})
