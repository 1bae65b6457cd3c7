import { clearStorage } from 'segstore/persist'
import { temporaryKey } from 'segstore/sync'
import { expect, it } from 'vitest'
import { readState } from '../../persist/test/raw'
import { browser, fillDisk, issue, muteTabs, until } from './stored-setup'

const rowsIn = async (name) => JSON.stringify(Object.values(await readState(name)).flat())

it('empties storage of rows, commits and keys', async () => {
  const { name, seeded, call, calls } = browser()
  const tab = await seeded()
  const key = temporaryKey()
  tab.store.issues.push(issue(key, 'new'))
  tab.retitle(1, 'a')
  ;(await call(1)).resolve([issue(3, 'new')])
  const { signal } = await call(2)
  await tab.remote.reset()
  expect([signal.aborted, tab.titles(), calls.length]).toEqual([true, [], 2])
  expect(await rowsIn(name)).not.toMatch(new RegExp(`title|${key}`))
})

it('before the load neither shows nor sends what was stored, and keeps what comes after', async () => {
  const { leave, opening, server, sent, confirmed } = browser()
  await leave((tab) => tab.retitle(1, 'private'))
  server.online = true
  const tab = opening()
  const shown = []
  tab.store.commits.subscribe(() => shown.push(...tab.titles()))
  tab.store.issues.push(issue(3, 'early'))
  await Promise.resolve()
  const done = tab.remote.reset()
  tab.push(issue(4, 'pushed'))
  tab.store.issues.push(issue(5, 'next'))
  await done
  await tab.remote.flush()
  expect([sent(), tab.titles()]).toEqual([['next'], ['pushed', 'next']])
  expect(new Set(shown)).toEqual(new Set(['early', 'pushed', 'next']))
  await tab.close()
  expect(await confirmed()).toEqual(['pushed', 'next'])
})

it('empties storage of rows that this tab had not seen', async () => {
  muteTabs()
  const { seeded, open, confirmed } = browser()
  const [tab, other] = [await seeded(), await open()]
  other.push(issue(3))
  await other.storage.flush()
  await tab.remote.reset()
  expect([tab.titles(), await confirmed()]).toEqual([[], []])
})

it('rejects while storage fails, and empties it once it works', async () => {
  const { leave, opening, confirmed, calls } = browser()
  await leave((tab) => tab.retitle(1, 'private'))
  const full = fillDisk()
  const tab = opening()
  await expect(tab.remote.reset()).rejects.toMatchObject({ code: 'STORAGE_FULL' })
  full.mockRestore()
  await tab.storage.flush()
  expect([tab.titles(), await confirmed(), calls]).toEqual([[], [], []])
})

it('rejects if storage has ended with rows in it, and not if it was cleared', async () => {
  const { name, seeded, open } = browser()
  const old = await seeded()
  const next = await open({}, { version: 2 })
  await until(() => expect(old.storage.status.get().state).toBe('failed'))
  await expect(old.remote.reset()).rejects.toMatchObject({ code: 'NEWER_VERSION' })
  expect(old.titles()).toEqual([])
  await clearStorage(name)
  await expect(next.remote.reset()).resolves.toBeUndefined()
})

it('before the load sets a synced value back', async () => {
  const { name, open, opening } = browser()
  const all = { parts: undefined }
  const first = await open(all, all)
  first.remote.receive(() => first.store.selected.set(1))
  first.store.selected.set(2)
  await first.close()
  const tab = opening(all, all)
  await tab.remote.reset()
  expect([tab.store.selected.get(), (await readState(name)).selected]).toEqual([null, null])
})

it('is stored though both handles are closed at once', async () => {
  const { leave, opening, open } = browser()
  await leave((tab) => tab.retitle(1, 'private'))
  const tab = opening()
  await Promise.all([tab.remote.reset(), tab.close()])
  const next = await open()
  expect([next.titles(), next.remote.status.get().pending]).toEqual([[], 0])
})

it('takes in what other tabs store after it', async () => {
  const { seeded, open } = browser()
  const [tab, other] = [await seeded(), await open()]
  await tab.remote.reset()
  await other.storage.flush()
  await other.load([issue(3)])
  await until(() => expect(tab.titles()).toEqual(['issue 3']))
})

it('in another tab ends this one’s save, load, flush and history', async () => {
  const { seeded, open, call, confirmed } = browser()
  const [tab, other] = [await seeded(), await open()]
  tab.store.issues.removeByKey(2)
  ;(await call(1)).resolve()
  tab.retitle(1, 'a')
  const { signal } = await call(2)
  let give
  const loading = tab.load(new Promise((resolve) => (give = resolve))).catch((it) => it.name)
  const flushing = tab.remote.flush().catch((it) => it.code)
  await other.remote.reset()
  await until(() => expect(tab.titles()).toEqual([]))
  give([issue(1, 'private')])
  expect([signal.aborted, await loading, await flushing]).toEqual([true, 'AbortError', 'CLEARED'])
  tab.history.undo()
  tab.history.undo()
  expect([tab.titles(), tab.refusals]).toEqual([[], []])
  await tab.close()
  expect(await confirmed()).toEqual([])
})

it('of an earlier visit does not end the load of the next', async () => {
  const { seeded, opening } = browser()
  await (await seeded()).remote.reset()
  const tab = opening()
  await tab.load([issue(3)])
  expect(tab.titles()).toEqual(['issue 3'])
})
