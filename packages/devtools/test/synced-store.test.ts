import { setImmediate as settled } from 'node:timers/promises'
import { connectReduxDevtools } from 'segstore/devtools'
import { Refusal, temporaryKey } from 'segstore/sync'
import { expect, it } from 'vitest'
import { readRecording } from '../src/recording/read'
import { writeRecording } from '../src/recording/write'
import { opened, setN, shop } from './inspector-fixtures'
import { installExtension } from './redux-extension'
import { synced } from './sync-fixtures'

const numbers = (store) => store.toJSON().rows.map((row) => row.n)
const { signal } = new AbortController()

function setUp() {
  const store = shop()
  return { store, ...synced(store), ...opened(store) }
}

it('sends nothing for travel, and takes answers and pushes into the present', async () => {
  const { store, remote, saves, session } = setUp()
  setN(store, 0, 10)
  setN(store, 1, 11)
  await settled()
  session.returnToPresent()
  session.travel(1)
  const shown = []
  store.rows.sum((row) => row.n).subscribe((sum) => shown.push(sum))

  saves[0].reject(new Refusal('No.'))
  remote.receive(() => store.rows.updateByKey(2, (row) => void (row.n += 20)))
  await settled()
  expect([numbers(store), saves.length]).toEqual([[10, 1, 2], 1])
  session.returnToPresent()
  await settled()
  saves[1].resolve()
  await settled()
  expect(numbers(store)).toEqual([0, 11, 22])
  expect(shown).toEqual([13, 33])
  expect([saves.length, remote.status.get().pending]).toEqual([2, 0])
})

it('sends a write that is made in the past as a change to the present', async () => {
  const { store, remote, saves, session } = setUp()
  remote.receive(() => setN(store, 0, 10))
  session.returnToPresent()
  session.travel(0)
  store.rows.updateByKey(0, (row) => void row.n++)
  await settled()
  expect(saves).toEqual([])
  session.returnToPresent()
  await settled()
  expect(saves[0].changes).toMatchObject([{ key: 0, previous: { n: 10 }, item: { n: 11 } }])
})

it('finds a row by its temporary key, before and after the server named it', async () => {
  const { store, saves, session } = setUp()
  const id = temporaryKey()
  store.rows.push({ id, n: 3 })
  const ids = []
  store.rows.byKey(id).subscribe((row) => ids.push(row?.id))
  await settled()
  saves[0].resolve([{ id: 3, n: 3 }])
  await settled()
  session.returnToPresent()
  for (const position of [1, 0, 2]) session.travel(position)
  expect(ids).toEqual([id, 3, id, undefined, 3])
})

it('exports and imports a recording without a save, here or in another synced store', async () => {
  const { store, remote, saves, session, link } = setUp()
  store.rows.push({ id: temporaryKey(), n: 3 })
  remote.receive(() => store.rows.push({ id: 9, n: 9 }))
  await settled()
  saves[0].resolve([{ id: 3, n: 30 }])
  await settled()
  const file = await writeRecording(link, session.recording, signal)

  const other = setUp()
  other.session.play(await readRecording(other.link, file, signal), 'bug.json')
  expect(other.store.toJSON()).toEqual(store.toJSON())
  other.session.travel(1)
  expect(numbers(other.store)).toEqual([0, 1, 2, 3])
  other.session.returnToPresent()
  await settled()
  expect(numbers(other.store)).toEqual([0, 1, 2])
  expect([saves.length, other.saves.length, other.link.version]).toEqual([1, 0, 0])
})

it('sends the state on screen only if the app restores it', async () => {
  const { store, remote, saves, session } = setUp()
  remote.receive(() => setN(store, 0, 10))
  session.returnToPresent()
  session.travel(0)
  store.restore(store.snapshot())
  session.returnToPresent()
  await settled()
  expect(saves[0].changes).toMatchObject([{ key: 0, previous: { n: 10 }, item: { n: 0 } }])
})

it("sends nothing for Redux DevTools' Jump and Commit", async () => {
  const monitor = installExtension()
  const { store, remote, saves } = setUp()
  connectReduxDevtools(store)
  await settled()
  remote.receive(() => setN(store, 0, 10))
  monitor.jump(0)
  expect(numbers(store)).toEqual([0, 1, 2])
  monitor.press('COMMIT')
  await settled()
  expect(numbers(store)).toEqual([10, 1, 2])
  expect([saves, monitor.errors]).toEqual([[], []])
})

it.each(['RESET', 'ROLLBACK'])('leaves synced parts to the server on %s', async (button) => {
  const monitor = installExtension()
  const { store, remote, saves } = setUp()
  setN(store, 0, 10)
  connectReduxDevtools(store)
  await settled()
  saves[0].reject(new Refusal('No.'))
  remote.receive(() => setN(store, 1, 11))
  store.page.set(2)
  await settled()

  monitor.press(button)
  await settled()
  expect([numbers(store), store.page.get(), saves.length]).toEqual([[0, 11, 2], 1, 1])
  expect(monitor.errors).toEqual([expect.stringContaining('rows did not go back')])
})

it('holds a flush that a jump in Redux DevTools sets off until the return', async () => {
  const monitor = installExtension()
  const { store, remote, saves } = setUp()
  connectReduxDevtools(store)
  await settled()
  store.page.set(2)
  setN(store, 0, 10)
  await settled()
  saves[0].reject(new Error('offline'))
  await settled()
  store.page.subscribe((page) => page === 1 && remote.flush().catch(() => {}))
  monitor.jump(0)
  await settled()
  expect(saves).toHaveLength(1)
  monitor.jump(-1)
  await settled()
  expect(saves).toHaveLength(2)
})
