import { temporaryKey } from 'segstore/sync'
import { describe, expect, it } from 'vitest'
import { beginLoad, issue, settled, setUp, summary } from './setup'

describe.each([
  ['without versions', {}],
  ['with versions', { version: (row) => row.version }],
])('a new row that gets the key of a row which someone has deleted, %s', (_, options) => {
  const mine = issue(2, 'mine', { version: 1 })
  async function addIssue() {
    const app = setUp({
      issues: [issue(1), issue(2, 'old', { version: 5, note: 'a' })],
      ...options,
    })
    const key = temporaryKey()
    app.store.issues.push(issue(key, 'mine'))
    await settled()
    return { ...app, key }
  }

  it.each([
    ['the store has not heard of that', () => {}],
    ['a push has told', ({ store, remote }) => remote.receive(() => store.issues.removeByKey(2))],
    ['a load has told', (app) => beginLoad(app)([issue(1)])],
  ])('takes its place when %s', async (_, tell) => {
    const app = await addIssue()
    await tell(app)
    await app.answer([mine])
    expect([app.store.toJSON().issues, app.refusals]).toEqual([[issue(1), mine], []])
  })

  it('gets its own edits, and none that were meant for the deleted row', async () => {
    const { store, calls, refusals, key, retitle, titles, answer } = await addIssue()
    store.issues.removeByKey(2)
    retitle(key, 'typed')
    await answer([mine])
    await answer()
    expect(calls.slice(1).map(summary)).toEqual([['update issues 2']])
    expect(titles()).toEqual(['issue 1', 'typed'])
    expect(refusals.map(({ refusal }) => refusal.message)).toEqual([
      'This change needs a row that has been deleted on the server.',
    ])
  })

  it('keeps a later edit of it that was pushed before the answer', async () => {
    const { store, remote, titles, answer } = await addIssue()
    remote.receive(() => store.issues.removeByKey(2))
    remote.receive(() => store.issues.upsert(issue(2, 'theirs', { version: 2 })))
    await answer([mine])
    expect(titles()).toEqual(['issue 1', 'theirs'])
  })
})

it('keeps the pending edits of a row with which the server answers an insertion', async () => {
  const { store, calls, refusals, retitle, answer } = setUp()
  store.issues.push(issue(temporaryKey(), 'issue 2'))
  retitle(2, 'typed')
  await answer([issue(2)])
  expect([summary(calls[1]), refusals]).toEqual([['update issues 2'], []])
})
