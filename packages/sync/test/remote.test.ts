import { value } from 'segstore'
import { Refusal, sync, temporaryKey } from 'segstore/sync'
import { record } from 'segstore/testing'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { beginLoad, coded, issue, settled, setUp, summary } from './setup'

afterEach(() => void vi.useRealTimers())

describe('status', () => {
  it('tells each state once', async () => {
    const { remote, retitle, answer, fail } = setUp()
    const status = record(remote.status)
    const error = new Error('offline')
    retitle(1, 'a')
    retitle(2, 'b')
    await fail(error)
    void remote.flush()
    await answer()
    await answer()
    expect(status.values).toStrictEqual([
      { state: 'saved', pending: 0 },
      { state: 'saving', pending: 1 },
      { state: 'saving', pending: 2 },
      { state: 'retrying', pending: 2, error },
      { state: 'saving', pending: 1 },
      { state: 'saved', pending: 0 },
    ])
  })

  it('is up to date when the store’s subscribers hear of a commit or its refusal', async () => {
    const { store, remote, retitle, fail } = setUp()
    const mark = remote.isPending(store.issues, 1)
    const seen = []
    store.issues.subscribe(() => seen.push([remote.status.get().pending, mark.get()]))
    retitle(1, '')
    await fail(new Refusal('No'))
    expect(seen).toEqual([
      [0, false],
      [1, true],
      [0, false],
    ])
  })
})

describe('isPending', () => {
  it('is true from a row’s first pending change until its last is answered', async () => {
    const { store, remote, retitle, answer } = setUp()
    const marks = [1, 2].map((key) => record(remote.isPending(store.issues, key)))
    retitle(1, 'a')
    store.issues.removeByKey(1)
    await answer()
    expect(marks[0].values).toEqual([false, true])
    await answer()
    expect(marks.map(({ values }) => values)).toEqual([[false, true, false], [false]])
  })

  it('tells parts apart, and marks only the row that moved', () => {
    const { store, remote } = setUp({ comments: [{ id: 1 }] })
    store.issues.move(0, 2)
    expect([1, 2, 3].map((key) => remote.isPending(store.issues, key).get())).toEqual([
      true,
      false,
      false,
    ])
    expect(remote.isPending(store.comments, 1).get()).toBe(false)
  })

  it('can be a field of `extended`', async () => {
    const { store, remote, retitle, answer } = setUp()
    const rows = store.issues.extended(({ id }) => ({
      pending: remote.isPending(store.issues, id),
    }))
    const marks = record(rows.select((all) => all.map(({ pending }) => +pending).join('')))
    retitle(2, 'x')
    await answer()
    expect(marks.values).toEqual(['000', '010', '000'])
  })
})

it('marks a new row in `extended` by either key', async () => {
  const { store, remote, retitle, answer } = setUp({ issues: [issue(1)] })
  const key = temporaryKey()
  store.issues.push(issue(key))
  const rows = store.issues.extended(({ id }) => ({
    own: remote.isPending(store.issues, id),
    alias: remote.isPending(store.issues, key),
  }))
  const marks = record(rows.select((all) => `${all.at(1).own} ${all.at(0).alias}`))
  await answer([issue(9)])
  retitle(9, 'edited')
  expect(marks.values).toEqual(['true true', 'false false', 'true true'])
})

describe('flush', () => {
  it('waits for earlier commits, and not for later ones', async () => {
    const { remote, retitle, answer } = setUp()
    await remote.flush()
    retitle(1, 'a')
    retitle(2, 'b')
    const done = vi.fn()
    void remote.flush().then(done)
    retitle(3, 'later')
    await answer()
    expect(done).not.toHaveBeenCalled()
    await answer()
    expect(done).toHaveBeenCalledOnce()
  })

  it('resolves for a refusal, which is an answer', async () => {
    const { remote, retitle, fail } = setUp()
    retitle(1, '')
    const flushing = remote.flush()
    await fail(new Refusal('No'))
    await expect(flushing).resolves.toBeUndefined()
  })

  it('rejects if a try fails, and takes nothing back', async () => {
    const { remote, retitle, titles } = setUp({ save: () => Promise.reject(new Error('offline')) })
    retitle(1, 'mine')
    await expect(remote.flush()).rejects.toThrow('offline')
    expect([titles()[0], remote.status.get().pending]).toEqual(['mine', 1])
  })
})

describe.each([
  ['close', ({ remote }) => remote.close()],
  ['store.dispose', ({ store }) => store.dispose()],
])('%s', (_, close) => {
  it.each([
    ['answer', 'resolve', [issue(1, 'late')]],
    ['refusal', 'reject', new Refusal('No')],
  ])('aborts the save, and its %s touches nothing', async (_, how, result) => {
    const app = setUp()
    app.retitle(1, 'mine')
    app.retitle(2, 'next')
    await settled()
    const flushing = app.remote.flush()
    close(app)
    await expect(flushing).rejects.toThrow(coded('DISPOSED'))
    app.calls[0][how](result)
    await settled()
    expect(app.calls.map(({ signal }) => signal.aborted)).toEqual([true])
    expect([app.titles(), app.refusals]).toEqual([['mine', 'next', 'issue 3'], []])
  })

  it('ends retries, loads and its live values', async () => {
    vi.useFakeTimers()
    const app = setUp()
    const lives = [app.remote.status, app.remote.isPending(app.store.issues, 1)].map((it) =>
      record(it),
    )
    const deliver = beginLoad(app)
    app.retitle(1, 'mine')
    await app.fail(new Error('offline'))
    close(app)
    await expect(deliver([])).rejects.toMatchObject({ name: 'AbortError' })
    expect([vi.getTimerCount(), app.titles().length]).toEqual([0, 3])
    expect(lives.map(({ completed }) => completed)).toEqual([true, true])
  })

  it('ignores later pushes, and refuses to load', async () => {
    const app = setUp()
    const { remote } = app
    const recipe = vi.fn()
    close(app)
    remote.receive(recipe)
    await expect(remote.load(recipe, recipe)).rejects.toThrow(coded('DISPOSED'))
    expect([recipe.mock.calls, remote.discard()]).toEqual([[], false])
  })
})

it('leaves a plain store after close, which can be synced again', async () => {
  const { store, history, remote, calls, retitle, titles } = setUp()
  retitle(1, 'unsent')
  remote.close()
  retitle(2, 'plain')
  history.undo()
  const save = vi.fn()
  const again = sync(store, { save })
  retitle(3, 'synced')
  await again.flush()
  expect([titles(), calls]).toEqual([['unsent', 'issue 2', 'synced'], []])
  expect(save.mock.calls.map(([changes]) => summary({ changes }))).toEqual([['update issues 3']])
})

it('may be closed by a subscriber that hears of an answer', async () => {
  const { store, remote, calls, retitle, titles, answer } = setUp()
  store.issues.byKey(1).subscribe(({ title }) => title === 'answered' && remote.close())
  retitle(1, 'mine')
  retitle(2, 'next')
  await answer([issue(1, 'answered')])
  expect([titles(), calls.length]).toEqual([['answered', 'next', 'issue 3'], 1])
})

describe('reset', () => {
  it('empties the synced parts in one commit, and sends nothing', async () => {
    const { store, history, remote, calls, refusals, retitle } = setUp({ comments: [{ id: 1 }] })
    retitle(1, 'mine')
    store.issues.removeByKey(2)
    store.issues.push(issue(temporaryKey()))
    const [commits, marks] = [record(store.commits), record(remote.isPending(store.issues, 1))]
    await remote.reset()
    await settled()
    expect(store.toJSON()).toEqual({ issues: [], comments: [], selected: null })
    expect([calls, refusals, commits.values.length, marks.values]).toEqual([
      [],
      [],
      1,
      [true, false],
    ])
    expect([history.canUndo.get(), history.canRedo.get()]).toEqual([false, false])
    expect(remote.status.get()).toStrictEqual({ state: 'saved', pending: 0 })
  })

  it('leaves other parts and their history', async () => {
    const { store, history, remote, titles, answer } = setUp()
    store.update(() => (store.issues.removeByKey(1), store.selected.set(2)))
    await answer()
    await remote.reset()
    expect(store.selected.get()).toBe(2)
    history.undo()
    expect([titles(), store.selected.get()]).toEqual([[], null])
  })

  it('aborts saves, loads, echoes and flushes', async () => {
    const app = setUp()
    const { store, remote, calls } = app
    app.retitle(1, 'mine')
    await settled()
    remote.receive(() => store.issues.upsert(issue(1, 'echo')), { answers: calls[0].id })
    let signal
    const waiting = [
      remote.flush(),
      remote.load((given) => new Promise(() => (signal = given)), vi.fn()),
    ]
    void remote.reset()
    expect([calls[0].signal.aborted, signal.aborted]).toEqual([true, true])
    expect(await Promise.allSettled(waiting)).toMatchObject([
      { reason: { code: 'CLEARED' } },
      { reason: { name: 'AbortError' } },
    ])
    await app.answer([issue(1, 'late')])
    expect(app.titles()).toEqual([])
  })

  it('clears an error, and goes on for the next user', async () => {
    const app = setUp()
    app.retitle(2, 'saved')
    await app.answer('malformed')
    app.retitle(1, 'mine')
    await app.fail(new Error('401'))
    await app.remote.reset()
    expect(app.remote.status.get()).toStrictEqual({ state: 'saved', pending: 0 })
    await beginLoad(app)([issue(7)])
    app.retitle(7, 'theirs')
    await app.answer()
    expect([app.titles(), summary(app.calls[2])]).toEqual([['theirs'], ['update issues 7']])
  })
})

describe('a value as a part', () => {
  const start = { theme: 'light', size: 1 }
  const options = { shape: { prefs: value(start) }, parts: ['issues', 'prefs'] }
  const darken = ({ prefs }) => prefs.update((it) => void (it.theme = 'dark'))

  it('is saved as an update without a key, and takes the answer', async () => {
    const { store, remote, calls, answer } = setUp(options)
    const marks = record(remote.isPending(store.prefs))
    darken(store)
    await answer([{ theme: 'dark', size: 2 }])
    expect(calls[0].changes).toStrictEqual([
      {
        type: 'update',
        part: 'prefs',
        item: { ...start, theme: 'dark' },
        previous: start,
        fields: ['theme'],
      },
    ])
    expect([store.prefs.get(), marks.values]).toEqual([
      { theme: 'dark', size: 2 },
      [false, true, false],
    ])
  })

  it('is merged by field with a push, and taken back if refused', async () => {
    const { store, remote, fail } = setUp(options)
    darken(store)
    remote.receive(() => store.prefs.set({ theme: 'blue', size: 2 }))
    expect(store.prefs.get()).toEqual({ theme: 'dark', size: 2 })
    await fail(new Refusal('No'))
    expect(store.prefs.get()).toEqual({ theme: 'blue', size: 2 })
  })

  it('keeps a primitive that was saved during a load', async () => {
    const app = setUp({ parts: ['selected'] })
    const deliver = beginLoad(app, (id) => app.store.selected.set(id))
    app.store.selected.set(2)
    await app.answer()
    await deliver(1)
    expect(app.store.selected.get()).toBe(2)
  })

  it('is sent with the real key of a new row', async () => {
    const { store, calls, answer } = setUp({ parts: undefined })
    const key = temporaryKey()
    store.issues.push(issue(key))
    store.selected.set(key)
    await answer([issue(9)])
    expect([store.selected.get(), calls[1].changes[0].item]).toEqual([9, 9])
  })

  it('goes back to its declared start on reset', async () => {
    const { store, remote, answer } = setUp(options)
    darken(store)
    await answer()
    await remote.reset()
    expect(store.prefs.get()).toEqual(start)
  })
})
