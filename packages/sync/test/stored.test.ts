import 'fake-indexeddb/auto'
import { persist } from 'segstore/persist'
import { temporaryKey } from 'segstore/sync'
import { expect, it, onTestFinished, vi } from 'vitest'
import { issue, setUp } from './setup'

function openTab(name) {
  const tab = setUp({ issues: [] })
  const storage = persist(tab.store, { name })
  onTestFinished(() => storage.close())
  return { ...tab, storage }
}

it('sends after a reload what was done offline, with the id of its first try', async () => {
  const first = openTab('reload')
  await first.remote.load(
    () => [issue(1)],
    (rows) => first.store.issues.replaceAll(rows),
  )
  const key = temporaryKey()
  first.store.issues.push(issue(key, 'new'))
  first.store.comments.push({ id: 7, issueId: key })
  await vi.waitFor(() => expect(first.calls).toHaveLength(1))
  await first.fail(new Error('offline'))
  first.remote.close()
  await first.storage.close()

  const second = openTab('reload')
  await vi.waitFor(() => expect(second.calls).toHaveLength(1))
  expect(second.titles()).toEqual(['issue 1', 'new'])
  expect(second.calls[0]).toMatchObject({ id: first.calls[0].id, changes: first.calls[0].changes })
  await second.answer([issue(2, 'new')])
  await vi.waitFor(() => expect(second.calls).toHaveLength(2))
  expect(second.calls[1].changes[0].item).toEqual({ id: 7, issueId: 2 })
  await second.answer()
  await second.remote.flush()
  await second.storage.flush()

  const third = openTab('reload')
  await third.remote.flush()
  expect(third.store.toJSON()).toEqual(second.store.toJSON())
  expect(third.calls).toEqual([])
})
