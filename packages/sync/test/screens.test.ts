import { QueryClient, QueryObserver } from '@tanstack/query-core'
import { temporaryKey } from 'segstore/sync'
import { record } from 'segstore/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { coded, issue, settled, setUp } from './setup'
import { browser } from './stored-setup'

const comment = (id, issueId, text = `comment ${id}`) => ({ id, issueId, text })
const TABLE = [comment(1, 1), comment(2, 1), comment(3, 2)]
const fetchThread = (_, id) => TABLE.filter(({ issueId }) => issueId === id)

function withThreads(app) {
  const { comments } = app.store
  const commentsOf = comments.indexedByMut((it) => it.issueId)
  return {
    ...app,
    commentsOf,
    ids: () => comments.get().map(({ id }) => id),
    texts: () => comments.get().map(({ text }) => text),
    edit: (id, text) => comments.updateByKey(id, (it) => void (it.text = text)),
    async open(id, source = fetchThread) {
      const screen = app.remote.open(commentsOf, id, source)
      await screen.loaded
      await settled()
      return screen
    },
  }
}

async function close(screen) {
  screen.close()
  await settled()
}

/** A fetch that waits until the test calls `deliver`. */
function slowFetch() {
  const slow = {
    signal: undefined,
    deliver: undefined,
    fetch: (signal) => new Promise((deliver) => Object.assign(slow, { signal, deliver })),
  }
  return slow
}

describe('isLoaded', () => {
  it('is true only from the load of that key until the screen closes', async () => {
    const { remote, commentsOf, open } = withThreads(setUp())
    const seen = record(remote.isLoaded(commentsOf, 1))
    await open(2)
    await close(remote.open(commentsOf, 1, slowFetch().fetch))
    const keeping = remote.open(commentsOf, 1)
    const slow = slowFetch()
    const screen = remote.open(commentsOf, 1, slow.fetch)
    await keeping.loaded
    expect(seen.values).toEqual([false])
    slow.deliver(fetchThread(null, 1))
    await screen.loaded
    expect(seen.values).toEqual([false, true])
    await close(screen)
    expect(seen.values).toEqual([false, true, false])
  })

  it('is false again after a reset', async () => {
    const { remote, commentsOf, open } = withThreads(setUp())
    await open(1)
    const seen = record(remote.isLoaded(commentsOf, 1))
    await remote.reset()
    expect(seen.values).toEqual([true, false])
  })

  it('waits for a query, as `loaded` does', async () => {
    const { remote, commentsOf, ids } = withThreads(setUp())
    const client = new QueryClient()
    onTestFinished(() => client.clear())
    const observer = new QueryObserver(client, { queryKey: [1], queryFn: () => TABLE.slice(0, 2) })
    const screen = remote.open(commentsOf, 1, observer)
    expect(remote.isLoaded(commentsOf, 1).get()).toBe(false)
    await screen.loaded
    expect([remote.isLoaded(commentsOf, 1).get(), ids()]).toEqual([true, [1, 2]])
  })

  it('is true for a new row, under both of its keys', async () => {
    const { store, remote, commentsOf, answer } = withThreads(setUp())
    const key = temporaryKey()
    store.issues.push(issue(key))
    const [byOld, byNew] = [key, 7].map((it) => record(remote.isLoaded(commentsOf, it)))
    remote.open(commentsOf, key, fetchThread)
    await answer([issue(7)])
    expect([byOld.values, byNew.values]).toEqual([
      [false, true],
      [false, true],
    ])
  })
})

describe('a screen', () => {
  it('loads its rows, drops only those when it closes, and sends nothing', async () => {
    const { open, ids, calls } = withThreads(setUp())
    const [first, second] = [await open(1), await open(2)]
    expect([ids(), second.rows.get().toArray()]).toEqual([[1, 2, 3], [TABLE[2]]])
    await close(first)
    expect([ids(), calls]).toEqual([[3], []])
  })

  it('leaves the rows that another screen shows, also by another index', async () => {
    const { store, remote, open, ids } = withThreads(setUp())
    const [first, second] = [await open(1), await open(1)]
    const single = remote.open(
      store.comments.indexedByMut((it) => it.id),
      2,
    )
    await close(first)
    expect(ids()).toEqual([1, 2])
    await close(second)
    expect(ids()).toEqual([2])
    await close(single)
    expect(ids()).toEqual([])
  })

  it('keeps its rows if it opens again at once', async () => {
    const { store, remote, commentsOf, open } = withThreads(setUp())
    const screen = await open(1)
    const commits = record(store.commits)
    screen.close()
    remote.open(commentsOf, 1)
    await settled()
    expect(commits.values).toEqual([])
  })

  it('aborts its load when it closes, and no other screen’s', async () => {
    const { remote, commentsOf, open, ids } = withThreads(setUp())
    const shown = await open(1)
    const [aborted, later] = [slowFetch(), slowFetch()]
    const screen = remote.open(commentsOf, 1, aborted.fetch)
    const loading = remote.load(later.fetch, commentsOf.equal(1).replaceAll)
    await Promise.all([close(screen), close(shown)])
    await expect(screen.loaded).rejects.toMatchObject({ name: 'AbortError' })
    aborted.deliver([comment(9, 1)])
    await settled()
    expect([aborted.signal.aborted, ids()]).toEqual([true, []])
    later.deliver(fetchThread(null, 1))
    await loading
    expect(ids()).toEqual([1, 2])
  })

  it('has a failed load in `status` until it closes', async () => {
    const { remote, commentsOf } = withThreads(setUp())
    const error = new Error('offline')
    const screen = remote.open(commentsOf, 1, () => Promise.reject(error))
    await expect(screen.loaded).rejects.toBe(error)
    expect(remote.status.get().error).toBe(error)
    screen.close()
    expect(remote.status.get().error).toBeUndefined()
  })

  it('repeats a failed load, and no other, when the browser comes online', async () => {
    const window = new EventTarget()
    for (const name of ['addEventListener', 'removeEventListener'])
      vi.stubGlobal(name, window[name].bind(window))
    onTestFinished(() => void vi.unstubAllGlobals())
    const { remote, commentsOf, ids } = withThreads(setUp())
    const fetch = vi.fn(fetchThread).mockRejectedValueOnce(new Error('offline'))
    await expect(remote.open(commentsOf, 1, fetch).loaded).rejects.toThrow('offline')
    const isLoaded = record(remote.isLoaded(commentsOf, 1))
    for (let i = 0; i < 2; i++) {
      window.dispatchEvent(new Event('online'))
      await settled()
    }
    expect([ids(), remote.status.get().error, fetch.mock.calls.length]).toEqual([
      [1, 2],
      undefined,
      2,
    ])
    expect(isLoaded.values).toEqual([false, true])
  })

  it('leaves a row with a pending change, and drops it at a later close', async () => {
    const { history, open, edit, texts, answer } = withThreads(setUp())
    const screen = await open(1)
    edit(1, 'mine')
    history.clear()
    await close(screen)
    expect(texts()).toEqual(['mine'])
    await answer()
    await close(await open(2))
    expect(texts()).toEqual([])
  })

  it('leaves the rows that undo and redo need, until history lets go', async () => {
    const { store, history, open, edit, texts, answer, calls } = withThreads(setUp())
    const screen = await open(1)
    edit(1, 'mine')
    await answer()
    store.comments.push(comment(temporaryKey(), 1, 'new'))
    await answer([comment(7, 1, 'new')])
    await close(screen)
    expect(texts()).toEqual(['mine', 'new'])
    for (let step = 0; step < 2; step++) {
      history.undo()
      await answer()
    }
    expect(calls.slice(2).map(({ changes }) => changes[0])).toMatchObject([
      { type: 'remove', key: 7 },
      { type: 'update', item: TABLE[0] },
    ])
    await close(await open(2))
    expect(texts()).toEqual(['comment 1'])
    history.clear()
    await close(await open(2))
    expect(texts()).toEqual([])
  })

  it('follows a temporary key to the real one, and fetches nothing for it', async () => {
    const { store, history, open, answer, ids } = withThreads(setUp())
    const [key, fetch] = [temporaryKey(), vi.fn(() => [])]
    store.issues.push(issue(key))
    const screen = await open(key, fetch)
    store.comments.push(comment(5, key))
    const sizes = record(screen.rows.select(({ size }) => size))
    await answer([issue(40)])
    await answer()
    expect([screen.rows.get().toArray(), sizes.values]).toEqual([[comment(5, 40)], [1]])
    history.clear()
    await close(screen)
    expect([ids(), fetch.mock.calls]).toEqual([[], []])
    await open(key, fetch)
    expect(fetch.mock.calls[0][1]).toBe(40)
  })

  it('refuses what is no index of a synced collection, no key or no source', () => {
    const { store, remote, commentsOf } = withThreads(setUp())
    const foreign = setUp().store.comments.indexedByMut((it) => it.issueId)
    expect(() => remote.open(store.comments, 1)).toThrow(/an index/)
    expect(() => remote.open(foreign, 1)).toThrow(/not an index of a synced collection/)
    expect(() => remote.open(commentsOf, store.selected)).toThrow(/Pass its value/)
    expect(() => remote.open(commentsOf, 1, '/api')).toThrow(/not a query observer/)
    remote.close()
    expect(() => remote.open(commentsOf, 1)).toThrow(coded('DISPOSED'))
  })

  it('leaves its rows when sync closes', async () => {
    const { remote, open, ids } = withThreads(setUp())
    const screen = await open(1)
    remote.close()
    await close(screen)
    expect(ids()).toEqual([1, 2])
  })
})

describe('a screen that opens again from a query’s cache', () => {
  function cached() {
    const app = withThreads(setUp())
    const client = new QueryClient()
    onTestFinished(() => client.clear())
    const queryFn = vi.fn(({ queryKey }) => fetchThread(null, queryKey[0]))
    const observer = (id) => new QueryObserver(client, { queryKey: [id], queryFn, staleTime: 1e9 })
    return { ...app, queryFn, open: (id) => app.open(id, observer(id)) }
  }

  it('has its rows, even after a later load of the whole table', async () => {
    const { store, remote, open, ids, queryFn } = cached()
    const screen = await open(1)
    await remote.load(() => TABLE, store.comments.replaceAll)
    await close(screen)
    expect(ids()).toEqual([3])
    await open(1)
    expect([ids(), queryFn.mock.calls.length]).toEqual([[3, 1, 2], 1])
  })

  it('has what was saved since, and nothing of another screen', async () => {
    const { store, history, open, edit, texts, answer } = cached()
    const screens = [await open(1), await open(2)]
    store.update(() => {
      edit(1, 'mine')
      store.comments.removeByKey(2)
      store.comments.pushAll([comment(7, 1, 'new'), comment(8, 2, 'elsewhere')])
    })
    await answer()
    history.clear()
    await Promise.all(screens.map(close))
    expect(texts()).toEqual([])
    await open(1)
    expect(texts()).toEqual(['mine', 'new'])
  })
})

describe('a screen that closes in one of two tabs', () => {
  async function tabs() {
    const world = browser()
    const [a, b] = [withThreads(await world.open()), withThreads(await world.open())]
    async function exchange() {
      for (const tab of [a, b, b, a, a, b]) await tab.storage.flush()
    }
    return { ...world, a, b, exchange }
  }

  it('never leaves the other’s screen, and goes from storage once that closes too', async () => {
    const { a, b, exchange, open } = await tabs()
    const [first, second] = [await a.open(1), await b.open(1)]
    await exchange()
    const shown = record(second.rows)
    await close(first)
    await exchange()
    expect([shown.values.length, withThreads(await open()).ids()]).toEqual([1, [1, 2]])
    await close(second)
    await exchange()
    expect([a.ids(), b.ids(), withThreads(await open()).ids()]).toEqual([[], [], []])
  })

  it('leaves the other’s screen whole, however many rows that has', async () => {
    const { a, b, exchange } = await tabs()
    const rows = Array.from({ length: 2500 }, (_, at) => comment(10 + at, 1))
    const screen = await a.open(1, () => rows)
    b.remote.open(b.commentsOf, 1)
    await exchange()
    await close(screen)
    await a.open(2)
    await exchange()
    expect(b.ids().length).toBe(2501)
  })

  it('does not outdate the other’s load', async () => {
    const { a, b, exchange } = await tabs()
    const screen = await a.open(1)
    await exchange()
    const slow = slowFetch()
    const loading = b.remote.load(slow.fetch, b.commentsOf.equal(1).replaceAll)
    await a.open(2)
    await close(screen)
    await exchange()
    expect(b.ids()).toEqual([3])
    slow.deliver(fetchThread(null, 1))
    await loading
    await exchange()
    expect([a.ids(), b.ids()]).toEqual(Array(2).fill([3, 1, 2]))
  })

  it('leaves the rows of the other’s pending change and history', async () => {
    const { a, b, exchange, server } = await tabs()
    const screen = await a.open(1)
    await exchange()
    server.online = true
    b.edit(1, 'saved')
    await b.remote.flush()
    await exchange()
    server.online = false
    b.edit(2, 'typing')
    await close(screen)
    await exchange()
    expect(b.texts()).toEqual(['saved', 'typing'])
    b.history.undo()
    b.history.undo()
    expect(b.texts()).toEqual(['comment 1', 'comment 2'])
  })

  it('does not shield a row from the server’s removal', async () => {
    const { a, b, exchange } = await tabs()
    const screen = await a.open(1)
    await b.open(1)
    await exchange()
    await close(screen)
    a.remote.receive(() => a.store.comments.removeByKey(1))
    await exchange()
    expect(b.ids()).toEqual([2])
  })
})
