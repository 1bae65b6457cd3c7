import { describe, expect, it } from 'vitest'
import { beginLoad, setUp, summary } from './setup'

const comment = (id, issueId, text = '') => ({ id, issueId, text })

function threads(comments = [comment(1, 'a'), comment(2, 'b')]) {
  const client = setUp({ comments })
  const byIssue = client.store.comments.indexedByMut((it) => it.issueId)
  const load = (issueId) => beginLoad(client, (rows) => byIssue.equal(issueId).replaceAll(rows))
  return { ...client, load, rows: () => client.store.toJSON().comments }
}

describe('replaceAll on a view, in a load', () => {
  it('is not outdated by a later load of another part', async () => {
    const { load, rows, calls } = threads()
    const [first, second] = [load('a'), load('b')]
    await second([comment(4, 'b')])
    await first([comment(1, 'a', 'new'), comment(3, 'a')])
    expect(rows()).toEqual([comment(1, 'a', 'new'), comment(4, 'b'), comment(3, 'a')])
    expect(calls).toEqual([])
  })

  it('yields to what a later load of the same part gave, added and removed', async () => {
    const { load, rows } = threads([comment(1, 'a', 'new'), comment(2, 'a')])
    const [first, second] = [load('a'), load('a')]
    await second([comment(1, 'a', 'new'), comment(3, 'a')])
    await first([comment(1, 'a', 'old'), comment(2, 'a')])
    expect(rows()).toEqual([comment(1, 'a', 'new'), comment(3, 'a')])
  })

  it('does not bring a row that a later load of the same part lacked, though the store never held it', async () => {
    const { load, rows } = threads()
    const [first, other, second] = [load('a'), load('c'), load('a')]
    await second([comment(1, 'a')])
    await first([comment(1, 'a'), comment(6, 'a')])
    await other([comment(7, 'c')])
    expect(rows()).toEqual([comment(1, 'a'), comment(2, 'b'), comment(7, 'c')])
  })

  it('keeps an earlier load of the whole table from bringing a row that it lacked', async () => {
    const client = threads()
    const whole = beginLoad(client, client.store.comments.replaceAll)
    await client.load('a')([comment(1, 'a')])
    await whole([comment(1, 'a'), comment(2, 'b'), comment(6, 'a'), comment(7, 'b')])
    expect(client.rows()).toEqual([comment(1, 'a'), comment(2, 'b'), comment(7, 'b')])
  })

  it('takes one view under two values of its live key for two parts', async () => {
    const client = threads([])
    const { comments, selected } = client.store
    const open = comments.indexedByMut((it) => it.issueId).equal(selected)
    const [first, second] = [0, 1].map(() => beginLoad(client, open.replaceAll))
    selected.set('b')
    await second([])
    selected.set('a')
    await first([comment(1, 'a')])
    expect(client.rows()).toEqual([comment(1, 'a')])
  })

  it('keeps pending changes on top', async () => {
    const { store, load, rows, calls } = threads()
    store.comments.push(comment(9, 'a'))
    store.comments.updateByKey(1, (it) => void (it.text = 'mine'))
    await load('a')([{ ...comment(1, 'a'), likes: 2 }])
    expect(rows()).toEqual([
      { ...comment(1, 'a', 'mine'), likes: 2 },
      comment(2, 'b'),
      comment(9, 'a'),
    ])
    expect(calls.map(summary)).toEqual([['insert comments 9']])
  })
})
