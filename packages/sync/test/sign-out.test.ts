import { clearStorage } from 'segstore/persist'
import { expect, it } from 'vitest'
import { coded, settled } from './setup'
import { browser, issue, until } from './stored-setup'

/** The recipe of docs/server.md. */
async function leave({ remote, storage }) {
  remote.close()
  await Promise.all([remote.reset(), storage.close()])
}

it('leaves nothing in storage, of rows or of pending commits', async () => {
  const { seeded, open, call } = browser()
  const tab = await seeded()
  tab.retitle(1, 'private')
  await call(1)
  await leave(tab)
  const next = await open()
  expect([tab.titles(), next.titles(), next.remote.status.get().pending]).toEqual([[], [], 0])
})

it('ends another tab’s rows and history before storage is deleted', async () => {
  const { seeded, open } = browser()
  const [tab, other] = [await seeded(), await open()]
  other.retitle(1, 'private')
  await other.storage.flush()
  await leave(tab)
  await until(() => expect(other.titles()).toEqual([]))
  expect([other.history.undo(), other.remote.status.get().pending]).toEqual([false, 0])
})

it('follows a deletion of storage in a tab that has rows', async () => {
  const { name, seeded } = browser()
  const tab = await seeded()
  let leaving
  tab.storage.status.subscribe(({ error }) => error?.code === 'CLEARED' && (leaving ??= leave(tab)))
  await clearStorage(name)
  await expect(leaving).resolves.toBeUndefined()
  expect(tab.titles()).toEqual([])
})

it('runs in two tabs at once, and twice', async () => {
  const { name, seeded, open, confirmed } = browser()
  const tabs = [await seeded(), await open()]
  await Promise.all(tabs.map((tab) => leave(tab).then(() => clearStorage(name))))
  await Promise.all(tabs.map(leave))
  expect([...tabs.map((tab) => tab.titles()), await confirmed()]).toEqual([[], [], []])
})

it('resets while storage is being deleted', async () => {
  const { name, seeded } = browser()
  const tab = await seeded()
  await Promise.all([clearStorage(name), tab.remote.reset()])
  expect(tab.titles()).toEqual([])
})

it('does not empty the store of the next sync', async () => {
  const { blank } = browser()
  const tab = blank().sync()
  const { remote } = tab
  remote.close()
  await tab.sync().load([issue(1)])
  expect(() => remote.reset()).toThrow(coded('DISPOSED'))
  await settled()
  expect(tab.titles()).toEqual(['issue 1'])
})
