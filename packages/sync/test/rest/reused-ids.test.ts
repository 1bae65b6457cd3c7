import { rest } from 'segstore/sync'
import { expect, it } from 'vitest'
import { issue, setUp } from '../setup'

/** A server that gives a new row the number after its highest, as SQLite does. */
function serve(tables) {
  return async (url, { method, body }) => {
    const [, name, key] = url.split('/')
    const rows = tables[name]
    if (method === 'DELETE') {
      tables[name] = rows.filter(({ id }) => id !== +key)
      return Response.json({})
    }
    rows.push({ id: Math.max(0, ...rows.map(({ id }) => id)) + 1, ...JSON.parse(body) })
    return Response.json(rows.at(-1))
  }
}

it('brings back a family under new ids, if other rows have taken some of its own', async () => {
  const comment = (id, issueId, text) => ({ id, issueId, text })
  const tables = { issues: [issue(1, 'mine')], comments: [comment(1, 1, 'a'), comment(5, 1, 'b')] }
  const { store, remote, history, refusals } = setUp({
    ...structuredClone(tables),
    save: undefined,
    saveEach: rest({ issues: '/issues', comments: '/comments' }, { fetch: serve(tables) }),
    references: { comments: { issueId: 'issues' } },
  })
  store.update(() => [store.comments.removeAll(), store.issues.removeAll()])
  await remote.flush()
  tables.issues.push(issue(1, 'theirs'))
  tables.comments.push(comment(1, 1, 'theirs'))
  remote.receive(() => [
    store.issues.upsertAll(tables.issues),
    store.comments.upsertAll(tables.comments),
  ])

  const threads = ({ issues, comments }) =>
    issues.map(({ id, title }) => [
      title,
      ...comments
        .filter((it) => it.issueId === id)
        .map((it) => it.text)
        .sort(),
    ])
  const expected = [
    ['theirs', 'theirs'],
    ['mine', 'a', 'b'],
  ]
  for (const direction of ['undo', 'redo', 'undo']) {
    history[direction]()
    expect(threads(store.toJSON())).toEqual(expected)
    await remote.flush()
    expect([threads(store.toJSON()), threads(tables), refusals]).toEqual([expected, expected, []])
  }
})
