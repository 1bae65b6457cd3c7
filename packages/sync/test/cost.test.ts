import { collection } from 'segstore'
import { temporaryKey } from 'segstore/sync'
import { describe, expect, it, vi } from 'vitest'
import { PendingFlags } from '../src/layer/pending-flags'
import { issue, settled, setUp } from './setup'

/** A store of `size` issues under a watched view, and a count of the calls that an action costs. */
function measured(size) {
  const calls = { key: 0, schema: 0, view: 0 }
  const schema = {
    '~standard': { version: 1, vendor: 'test', validate: (value) => (calls.schema++, { value }) },
  }
  const items = Array.from({ length: size }, (_, id) => issue(id))
  const issues = collection({ items, schema }).keyedBy((it) => (calls.key++, it.id))
  const app = setUp({ shape: { issues } })
  app.store.issues.filtered(() => ++calls.view).subscribe()
  const costOf = async (action) => {
    Object.assign(calls, { key: 0, schema: 0, view: 0 })
    await action()
    return { ...calls }
  }
  const push = (title) => app.remote.receive(() => app.store.issues.upsert(issue(500, title)))
  return { ...app, costOf, push }
}

describe('receive of one row', () => {
  it('costs the same in 1,000,000 rows as in 1,000, and a view sees that row alone', async () => {
    const costs = []
    for (const size of [1000, 1_000_000]) {
      const { costOf, push, retitle, answer } = measured(size)
      const alone = await costOf(() => push('a'))
      for (let id = 0; id < 100; id++) retitle(id * (size / 100) + 1, 'pending')
      await settled()
      costs.push({ alone, pending: await costOf(() => push('b')), answer: await costOf(answer) })
    }
    const [small, large] = costs
    expect(large).toEqual(small)
    expect([large.alone.view, large.pending.view, large.answer.view]).toEqual([1, 1, 0])
    expect(large.alone.schema).toBe(1)
    expect(large.pending.schema).toBe(1)
    expect(large.alone.key).toBeLessThan(10)
    expect(large.pending.key).toBeLessThanOrEqual(large.alone.key + 2)
  })

  it('shows a view none of the pending insertions, moves and removals again', async () => {
    const { store, costOf, push } = measured(1000)
    for (let i = 0; i < 30; i++) {
      store.issues.splice(10 * i, 0, [issue(temporaryKey())])
      store.issues.move(700 + i, 5 * i)
      store.issues.removeByKey(900 + i)
    }
    await settled()
    expect((await costOf(() => push('a'))).view).toBe(1)
  })

  it('costs nothing for the pending changes of other parts', async () => {
    const keyOf = vi.fn((it) => it.id)
    const { store, remote } = setUp({ shape: { comments: collection().keyedBy(keyOf) } })
    for (let id = 0; id < 100; id++) store.comments.push({ id })
    await settled()
    keyOf.mockClear()
    remote.receive(() => store.issues.upsert(issue(1, 'pushed')))
    expect(keyOf).not.toHaveBeenCalled()
  })
})

describe('a long queue', () => {
  const WRITES = {
    edits: ({ retitle }, n) => retitle(n % 400, `mine ${n}`),
    'edits of one row': ({ retitle }, n) => retitle(1, `mine ${n}`),
    insertions: ({ store }) => store.issues.push(issue(temporaryKey())),
    removals: ({ store }, n) => store.issues.removeByKey(n + 600),
    moves: ({ store }, n) => store.issues.move(n + 1200, 10),
  }

  it.each(Object.keys(WRITES))(
    'of %s adds nothing to the cost of a push or an answer',
    async (name) => {
      const costs = []
      for (const length of [30, 300]) {
        const app = measured(2000)
        for (let n = 0; n < length; n++) WRITES[name](app, n)
        await settled()
        const answer = () => {
          const [{ type, key, item }] = app.calls.at(-1).changes
          const id = type === 'insert' ? 5000 + app.calls.length : key
          return app.answer([item && { ...item, id, at: app.calls.length }])
        }
        await answer()
        const added = () => app.remote.receive(() => app.store.issues.upsert(issue(9000)))
        costs.push([
          await app.costOf(() => app.push('a')),
          await app.costOf(added),
          await app.costOf(answer),
        ])
      }
      expect(costs[1]).toEqual(costs[0])
    },
  )
})

describe('isPending', () => {
  it('is read only for the row that changed, of 10,000 that are watched', async () => {
    const issues = Array.from({ length: 10_000 }, (_, id) => issue(id))
    const { store, remote, retitle, answer } = setUp({ issues })
    const reads = vi.spyOn(PendingFlags.prototype, 'has')
    for (const { id } of issues) remote.isPending(store.issues, id).subscribe()
    reads.mockClear()
    retitle(7, 'mine')
    remote.receive(() => store.issues.upsert(issue(8, 'pushed')))
    await answer()
    expect(reads.mock.calls).toEqual([[7], [7]])
    reads.mockRestore()
  })

  it('is not read for other rows of `extended` either', async () => {
    const issues = Array.from({ length: 10_000 }, (_, id) => issue(id))
    const { store, remote, retitle, answer } = setUp({ issues })
    const reads = vi.spyOn(PendingFlags.prototype, 'has')
    store.issues.extended(({ id }) => ({ pending: remote.isPending(store.issues, id) })).subscribe()
    reads.mockClear()
    retitle(7, 'mine')
    await answer()
    expect(new Set(reads.mock.calls.flat()).size).toBe(1)
    reads.mockRestore()
  })
})
