import { Refusal, temporaryKey } from 'segstore/sync'
import { expect, it } from 'vitest'
import { issue, settled, setUp } from './setup'

const idsOf = (view) => view.get().map((_, __, id) => id)

it('keeps a pending edit on top of a refetch, and sends it against the server’s row', async () => {
  const { store, remote, calls, retitle, titles, answer } = setUp()
  retitle(1, 'first')
  retitle(2, 'second')
  await settled()
  remote.receive(() => store.issues.replaceAll([issue(2, 'theirs', { votes: 5 }), issue(1)]))
  expect(titles()).toEqual(['second', 'first'])
  expect(remote.status.get()).toEqual({ state: 'saving', pending: 2 })
  await answer()
  expect(calls[1].changes).toEqual([
    {
      type: 'update',
      part: 'issues',
      key: 2,
      item: issue(2, 'second', { votes: 5 }),
      previous: issue(2, 'theirs', { votes: 5 }),
      fields: ['title'],
    },
  ])
  await answer()
  expect(titles()).toEqual(['second', 'first'])
  expect(remote.status.get()).toEqual({ state: 'saved', pending: 0 })
})

it('gives a new row the server’s key in its slot, in comments, in the selection and in history', async () => {
  const { store, history, remote, calls, answer } = setUp()
  const key = temporaryKey()
  store.issues.push(issue(key, 'new'))
  store.comments.push({ id: 7, issueId: key })
  store.selected.set(key)
  const ids = idsOf(store.issues)
  const seen = []
  store.issues.byKey(key).subscribe((row) => seen.push(row?.id))
  await answer([issue(4, 'new')])
  expect(idsOf(store.issues)).toEqual(ids)
  expect(calls[1].changes[0].item).toEqual({ id: 7, issueId: 4 })
  expect(store.selected.get()).toBe(4)
  expect(remote.isPending(store.comments, 7).get()).toBe(true)
  await answer()
  for (let i = 0; i < 3; i++) history.undo()
  expect(store.toJSON()).toEqual({ issues: [1, 2, 3].map((id) => issue(id)), comments: [], selected: null })
  for (let i = 0; i < 3; i++) history.redo()
  expect(store.toJSON()).toMatchObject({ comments: [{ issueId: 4 }], selected: 4 })
  expect(seen).toEqual([key, 4, undefined, 4])
})

it('takes a refused commit out of history, so that undo reaches the one before it', async () => {
  const { history, refusals, retitle, titles, answer, fail } = setUp()
  retitle(1, 'saved')
  await answer()
  retitle(1, '')
  await fail(new Refusal('No title'))
  expect(titles()[0]).toBe('saved')
  expect(refusals.map(({ refusal }) => refusal.message)).toEqual(['No title'])
  history.undo()
  expect(titles()[0]).toBe('issue 1')
  expect(history.canUndo.get()).toBe(false)
})

it('keeps what was saved during a load, and takes the rest of it', async () => {
  const { store, remote, retitle, titles, answer } = setUp()
  let deliver
  const loading = remote.load(
    () => new Promise((resolve) => (deliver = resolve)),
    (rows) => store.issues.replaceAll(rows),
  )
  retitle(1, 'saved')
  await answer()
  store.issues.push(issue(temporaryKey(), 'new'))
  await answer([issue(9, 'new')])
  remote.receive(() => store.issues.removeByKey(5))
  deliver([issue(1), issue(2, 'loaded'), issue(4), issue(5)])
  await loading
  expect(titles()).toEqual(['saved', 'loaded', 'issue 4', 'new'])
})
