import { collection } from 'segstore'
import { temporaryKey } from 'segstore/sync'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { coded, idsOf, issue, settled, setUp } from './setup'

describe('the result of save', () => {
  it.each([[undefined], [null], [[undefined]], [[null]], [[issue(1, 'mine')]]])(
    '%j makes the change the server’s, with no commit',
    async (result) => {
      const { store, remote, retitle, answer } = setUp()
      retitle(1, 'mine')
      const commits = record(store.commits)
      await answer(result)
      let held
      remote.receive(() => void (held = store.issues.byKey(1).get()))
      expect([held, commits.values]).toEqual([issue(1, 'mine'), []])
      expect(remote.status.get()).toStrictEqual({ state: 'saved', pending: 0 })
    },
  )

  it('shows the server’s rows in one commit, under later pending edits', async () => {
    const { store, retitle, answer } = setUp()
    store.update(() => [1, 2].forEach((id) => retitle(id, ' mine ')))
    await settled()
    retitle(2, 'later')
    const commits = record(store.commits)
    await answer([issue(1, 'mine', { by: 'me' }), issue(2, 'mine', { by: 'me' })])
    expect(store.toJSON().issues).toEqual([
      issue(1, 'mine', { by: 'me' }),
      issue(2, 'later', { by: 'me' }),
      issue(3),
    ])
    expect(commits.values.map(({ origin }) => origin)).toEqual(['server'])
  })

  it('may have anything in the place of a removal', async () => {
    const { store, remote, titles, answer } = setUp()
    store.issues.removeByKey(1)
    await answer([issue(1)])
    expect([titles(), remote.status.get().error]).toEqual([['issue 2', 'issue 3'], undefined])
  })

  it('keeps a saved row where it was dragged', async () => {
    const { store, answer } = setUp()
    store.issues.move(0, 2)
    const ids = idsOf(store.issues)
    await answer([issue(1, 'moved')])
    expect([idsOf(store.issues), store.toJSON().issues[2]]).toEqual([ids, issue(1, 'moved')])
  })
})

describe('a malformed result', () => {
  const schema = z.object({ id: z.number(), title: z.string() })
  const shape = {
    issues: collection({ schema, items: [issue(1), issue(2)] }).keyedBy((it) => it.id),
  }

  it.each([
    ['an object', { ok: true }, 'gave an object for 1 change'],
    ['text', 'OK', 'gave "OK" for 1 change'],
    ['false', false, 'gave false'],
    ['too few entries', [], 'an array of 0'],
    ['too many', [issue(1), issue(2)], 'an array of 2'],
    ['an entry that is no row', [true], 'entry 0'],
    ['a row without a key', [{ title: 'x' }], 'entry 0'],
    ['a row that fails the schema', [issue(1, 5)], 'title'],
  ])('%s counts as saved, is in `status`, and holds nothing up', async (_, result, text) => {
    const { remote, calls, refusals, retitle, titles, answer } = setUp({ shape })
    retitle(1, 'mine')
    retitle(2, 'next')
    await answer(result)
    const { error, ...status } = remote.status.get()
    expect([error, status]).toEqual([coded('INVALID_ANSWER'), { state: 'saving', pending: 1 }])
    expect(error.message).toContain(text)
    expect(error.cause).toBeDefined()
    expect([titles(), refusals, calls.length]).toEqual([['mine', 'next'], [], 2])
  })

  it('costs only the entry that is bad', async () => {
    const { store, retitle, titles, answer } = setUp({ shape })
    store.update(() => [1, 2].forEach((id) => retitle(id, 'mine')))
    await answer([issue(1, 5), issue(2, 'MINE')])
    expect(titles()).toEqual(['mine', 'MINE'])
  })

  it('still gives a new row its key', async () => {
    const { store, answer } = setUp({ shape })
    store.issues.push(issue(temporaryKey(), 'new'))
    await answer([issue(9, null)])
    expect(store.toJSON().issues[2]).toEqual(issue(9, 'new'))
  })

  it.each([[{ ok: true }], ['OK'], [7]])(
    '%j is no row where there is no schema either',
    async (entry) => {
      const { store, remote, retitle, answer } = setUp({ issues: [issue(1)] })
      retitle(1, 'mine')
      await answer([entry])
      expect(store.toJSON().issues).toEqual([issue(1, 'mine')])
      expect(remote.status.get().error).toEqual(coded('INVALID_ANSWER'))
    },
  )

  it('loses no row if its entries are in another order than the changes', async () => {
    const { store, remote, retitle, answer } = setUp()
    store.update(() => [1, 2].forEach((id) => retitle(id, `mine ${id}`)))
    await answer([issue(2, 'mine 2'), issue(1, 'mine 1')])
    expect(store.toJSON().issues).toEqual([issue(1, 'mine 1'), issue(2, 'mine 2'), issue(3)])
    expect(remote.status.get().error).toEqual(coded('INVALID_ANSWER'))
  })

  it('stays in `status` until a commit that was made after it is saved', async () => {
    const { remote, retitle, answer } = setUp()
    retitle(1, 'a')
    retitle(2, 'made before')
    await answer('OK')
    await answer()
    expect(remote.status.get()).toEqual({
      state: 'saved',
      pending: 0,
      error: coded('INVALID_ANSWER'),
    })
    retitle(3, 'made after')
    await answer()
    expect(remote.status.get()).toStrictEqual({ state: 'saved', pending: 0 })
  })
})

describe('an answer that a push has overtaken', () => {
  it.each([[undefined], [[issue(1, 'mine', { votes: 0 })]]])(
    '%j keeps the fields received since the first try',
    async (result) => {
      const { store, remote, retitle, answer, fail } = setUp({
        issues: [issue(1, 'old', { votes: 0 })],
      })
      retitle(1, 'mine')
      await fail(new Error('lost'))
      remote.receive(() => store.issues.updateByKey(1, (it) => void (it.votes = 5)))
      void remote.flush()
      await answer(result)
      expect(store.toJSON().issues).toEqual([issue(1, 'mine', { votes: 5 })])
    },
  )

  it('does not overwrite a later write of the same field', async () => {
    const { store, remote, retitle, titles, answer } = setUp()
    retitle(1, 'mine')
    await settled()
    remote.receive(() => store.issues.upsert(issue(1, 'theirs')))
    expect(titles()[0]).toBe('mine')
    await answer([issue(1, 'mine')])
    expect(titles()[0]).toBe('theirs')
  })

  it('does overwrite what was received before the first try', async () => {
    const { store, remote, retitle, titles, answer } = setUp()
    retitle(1, 'mine')
    remote.receive(() => store.issues.upsert(issue(1, 'theirs')))
    await answer([issue(1, 'mine')])
    expect(titles()[0]).toBe('mine')
  })

  it('does not revive a row that was removed', async () => {
    const { store, remote, retitle, titles, answer } = setUp()
    retitle(1, 'mine')
    await settled()
    remote.receive(() => store.issues.removeByKey(1))
    await answer([issue(1, 'mine')])
    expect(titles()).toEqual(['issue 2', 'issue 3'])
  })

  it('does not revive a new row that was removed before the store knew its key', async () => {
    const { store, remote, titles, answer } = setUp({ issues: [] })
    store.issues.push(issue(temporaryKey()))
    await settled()
    remote.receive(() => store.issues.removeByKey(9))
    await answer([issue(9)])
    expect(titles()).toEqual([])
  })
})

describe('with `version`', () => {
  const at = (version, title) => issue(1, title, { version })
  const options = { issues: [at(1, 'one')], version: (row) => row.version }

  it('ignores a row that is older than the one held, pushed or loaded', async () => {
    const { store, remote, titles } = setUp(options)
    remote.receive(() => store.issues.upsert(at(3, 'three')))
    const commits = record(store.commits)
    remote.receive(() => store.issues.upsert(at(2, 'two')))
    await remote.load(
      () => [at(2, 'two')],
      (rows) => store.issues.replaceAll(rows),
    )
    expect([titles(), commits.values]).toEqual([['three'], []])
  })

  it.each([
    [2, 3, 'pushed'],
    [3, 2, 'answered'],
  ])('takes the later of an answer at %i and a push at %i', async (answered, pushed, title) => {
    const { store, remote, retitle, answer } = setUp(options)
    retitle(1, 'mine')
    await settled()
    remote.receive(() => store.issues.upsert(at(pushed, 'pushed')))
    await answer([at(answered, 'answered')])
    expect(store.toJSON().issues).toEqual([at(3, title)])
  })

  it.each([
    ['Dates', (n) => new Date(n)],
    ['ISO dates', (n) => new Date(n).toISOString()],
    ['bigints', BigInt],
  ])('compares %s, and is told the part', (_, of) => {
    const version = (row, part) => (part === 'issues' ? row.version : undefined)
    const { store, remote, titles } = setUp({ issues: [at(of(9), 'nine')], version })
    remote.receive(() => store.issues.upsert(at(of(10), 'ten')))
    remote.receive(() => store.issues.upsert(at(of(9), 'nine')))
    expect(titles()).toEqual(['ten'])
  })
})

it.each([
  ['another row', issue(2)],
  ['its key as text', issue('1')],
])('takes an edit that is answered with %s as malformed, and merges no rows', async (_, row) => {
  const { store, remote, calls, retitle, titles, answer } = setUp()
  retitle(1, 'mine')
  store.issues.removeByKey(1)
  await answer([row])
  expect(calls[1].changes).toMatchObject([{ type: 'remove', key: 1 }])
  expect(remote.status.get().error.code).toBe('INVALID_ANSWER')
  expect(titles()).toEqual(['issue 2', 'issue 3'])
})

it('keeps the fault of a load in status until a later load has gone well', async () => {
  const { store, remote, retitle, answer } = setUp()
  const load = (rows) =>
    remote.load(
      () => rows,
      (loaded) => store.issues.replaceAll(loaded),
    )
  await expect(load([issue(5), issue(5)])).rejects.toThrow()
  retitle(1, 'mine')
  await answer()
  expect(remote.status.get().error.code).toBe('DUPLICATE_KEY')
  await load([issue(5)])
  expect(remote.status.get()).toEqual({ state: 'saved', pending: 0 })
})
