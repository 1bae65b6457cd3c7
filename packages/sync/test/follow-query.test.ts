import * as newest from '@tanstack/query-core'
import * as oldest from 'query-core-5.50'
import { record } from 'segstore/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { coded, issue, settled, setUp, summary } from './setup'
import { browser } from './stored-setup'

describe.each([
  ['5.50', oldest],
  ['5', newest],
])('TanStack Query %s', (_, library) => {
  const { InfiniteQueryObserver, QueryClient, QueryObserver } = library
  const { dehydrate, hydrate, keepPreviousData } = library

  /** A synced store and a real query client, whose fetches wait in `fetches` until the test ends them. */
  function setUpQuery(options = {}, Observer = QueryObserver, app = setUp({ issues: [] })) {
    const client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
    onTestFinished(() => client.clear())
    const fetches = []
    const queryFn = () => new Promise((resolve, reject) => fetches.push({ resolve, reject }))
    const optionsOf = (page) => ({ queryKey: ['issues', page], queryFn, ...options })
    const observer = new Observer(client, optionsOf(1))
    const apply = vi.fn((data) => app.store.issues.replaceAll(data.pages?.flat() ?? data))
    return {
      ...app,
      client,
      observer,
      fetches,
      optionsOf,
      apply,
      follow: () => app.remote.followQuery(observer, apply),
      followOther: (page) => app.remote.followQuery(new Observer(client, optionsOf(page)), apply),
      turnTo: (page) => observer.setOptions(optionsOf(page)),
      async deliver(rows) {
        await settled()
        fetches.at(-1).resolve(rows)
        await settled()
      },
      async save(id, title) {
        app.retitle(id, title)
        await app.answer()
      },
    }
  }

  /** The same, following a query that has given issues 1 and 2. */
  async function loaded(...args) {
    const app = setUpQuery(...args)
    const following = app.follow()
    await app.deliver([issue(1), issue(2)])
    return { ...app, following }
  }

  describe('results', () => {
    it('are received once each, and are not saved', async () => {
      const { observer, apply, calls, titles, deliver } = await loaded()
      expect(titles()).toEqual(['issue 1', 'issue 2'])
      void observer.refetch()
      expect(apply).toHaveBeenCalledTimes(1)
      await deliver([issue(2, 'refetched')])
      expect([titles(), apply.mock.calls.length, calls]).toEqual([['refetched'], 2, []])
    })

    it('keep a pending edit, and one that was saved after the fetch began', async () => {
      const { store, observer, retitle, titles, deliver, save } = await loaded()
      void observer.refetch()
      await save(1, 'saved')
      retitle(2, 'pending')
      const commits = record(store.commits)
      await deliver([issue(1), issue(2)])
      expect([titles(), commits.values]).toEqual([['saved', 'pending'], []])
    })

    it('replace an earlier save, even if the query’s data is as it was', async () => {
      const { client, titles, deliver, save } = await loaded()
      await save(1, 'saved')
      void client.invalidateQueries()
      await deliver([issue(1), issue(2)])
      expect(titles()).toEqual(['issue 1', 'issue 2'])
    })

    it('pass through `select`', async () => {
      const { titles } = await loaded({ select: (rows) => rows.slice(1) })
      expect(titles()).toEqual(['issue 2'])
    })

    it('are ignored while they are placeholders', async () => {
      const { follow, apply, titles, deliver } = setUpQuery({ placeholderData: [issue(0)] })
      follow()
      await settled()
      expect(apply).not.toHaveBeenCalled()
      await deliver([issue(1)])
      expect(titles()).toEqual(['issue 1'])
    })

    it('that are bad are in `status`, and the next one is received', async () => {
      const { remote, observer, titles, deliver } = await loaded()
      void observer.refetch()
      await deliver([issue(3), issue(3)])
      expect([titles().length, remote.status.get().error]).toEqual([2, coded('DUPLICATE_KEY')])
      void observer.refetch()
      await deliver([issue(3)])
      expect([titles(), remote.status.get().error]).toEqual([['issue 3'], undefined])
    })

    it('wait for the end of a transaction in which they come', async () => {
      const { store, client, calls, retitle, titles } = await loaded()
      store.update(() => {
        retitle(1, 'mine')
        client.setQueryData(['issues', 1], [issue(1), issue(3)])
      })
      await settled()
      expect([titles(), calls.map(summary)]).toEqual([['mine', 'issue 3'], [['update issues 1']]])
    })

    it.each([
      ['its own close()', ({ following }) => following.close()],
      ['remote.close()', ({ remote }) => remote.close()],
    ])('end with %s', async (_, close) => {
      const app = await loaded()
      void app.observer.refetch()
      close(app)
      await app.deliver([])
      expect([app.titles().length, app.observer.hasListeners()]).toEqual([2, false])
    })
  })

  describe('a result whose fetch was not seen to begin', () => {
    const push = ({ store, remote }) =>
      remote.receive(() => store.issues.upsert(issue(1, 'pushed')))

    it('is received at once from the cache, as older than every push', () => {
      const app = setUpQuery({ initialData: [issue(1), issue(2)], staleTime: Infinity })
      push(app)
      app.follow()
      expect(app.titles()).toEqual(['pushed', 'issue 2'])
    })

    it('may be from setQueryData, also during a fetch', async () => {
      const { client, observer, titles, deliver, save } = await loaded()
      await save(1, 'saved')
      client.setQueryData(['issues', 1], [issue(1), issue(2, 'set')])
      expect(titles()).toEqual(['saved', 'set'])
      void observer.refetch()
      client.setQueryData(['issues', 1], [issue(1), issue(2, 'set again')])
      expect(titles()).toEqual(['saved', 'set again'])
      await deliver([issue(1, 'fetched'), issue(2)])
      expect(titles()).toEqual(['fetched', 'issue 2'])
    })

    it('may be of a fetch that began before following did', async () => {
      const app = setUpQuery({ initialData: [], staleTime: Infinity })
      void app.client.fetchQuery({ ...app.optionsOf(1), staleTime: 0 })
      push(app)
      app.follow()
      await app.deliver([issue(1), issue(2)])
      expect(app.titles()).toEqual(['pushed', 'issue 2'])
    })

    it('may be of a prefetch of the next key', async () => {
      const app = await loaded()
      void app.client.prefetchQuery(app.optionsOf(2))
      push(app)
      app.turnTo(2)
      await app.deliver([issue(1), issue(3)])
      expect(app.titles()).toEqual(['pushed', 'issue 3'])
    })

    it('may be of an observer that tells only of new data', async () => {
      const app = await loaded({ notifyOnChangeProps: ['data'] })
      void app.observer.refetch()
      push(app)
      app.client.setQueryData(['issues', 1], [issue(1)])
      await app.deliver([issue(1), issue(3)])
      expect(app.titles()).toEqual(['pushed', 'issue 3'])
    })
  })

  describe('a fetch that gives nothing', () => {
    it.each([
      ['is cancelled', ({ client }) => client.cancelQueries()],
      ['fails', ({ fetches }) => fetches.at(-1).reject(new Error('offline'))],
    ])('does not bring the old result back if it %s, and the next one counts', async (_, end) => {
      const app = await loaded()
      await app.save(1, 'saved')
      void app.observer.refetch()
      await end(app)
      await app.deliver([])
      expect([app.titles(), app.apply.mock.calls.length]).toEqual([['saved', 'issue 2'], 1])
      await app.save(2, 'saved')
      void app.observer.refetch()
      await app.deliver([issue(1), issue(2, 'fetched')])
      expect(app.titles()).toEqual(['issue 1', 'fetched'])
    })

    it('is in `status` if it fails, until the query succeeds or is closed', async () => {
      const { store, remote, observer, fetches, following, deliver } = await loaded()
      const fail = async () => {
        void observer.refetch()
        fetches.at(-1).reject(new Error('offline'))
        await settled()
      }
      const errors = record(remote.status.select(({ error }) => error?.message))
      await fail()
      await remote.load(() => [], store.comments.replaceAll)
      expect(errors.values).toEqual([undefined, 'offline'])
      void observer.refetch()
      await deliver([issue(1)])
      await fail()
      following.close()
      expect(errors.values).toEqual([undefined, 'offline', undefined, 'offline', undefined])
    })

    it('leaves saved work alone if its `select` throws, and says so', async () => {
      const select = (rows) => rows.map((it) => ({ ...it }))
      const { remote, observer, titles, deliver, save } = await loaded({ select })
      await save(1, 'saved')
      void observer.refetch()
      await deliver({ detail: 'No list' })
      expect([titles(), remote.status.get().error]).toEqual([
        ['saved', 'issue 2'],
        expect.any(TypeError),
      ])
      void observer.refetch()
      await deliver([issue(1, 'newest')])
      expect([titles(), remote.status.get().error]).toEqual([['newest'], undefined])
    })

    it.each([['all'], [['data']]])(
      'may be replaced by a refetch, which is later than a save before it, told of %j',
      async (notifyOnChangeProps) => {
        const { client, observer, titles, deliver, save } = await loaded({ notifyOnChangeProps })
        void observer.refetch()
        await save(1, 'saved')
        void client.invalidateQueries()
        await save(2, 'saved since')
        await deliver([issue(1, 'edited by others'), issue(2)])
        expect(titles()).toEqual(['edited by others', 'saved since'])
      },
    )

    it('may be replaced by a refetch, which keeps what was saved since', async () => {
      const { observer, fetches, titles, deliver, save } = await loaded()
      void observer.refetch()
      void observer.refetch()
      await save(1, 'saved')
      fetches[1].resolve([])
      await deliver([issue(1), issue(3)])
      expect(titles()).toEqual(['saved', 'issue 3'])
    })
  })

  describe('a change of key', () => {
    it('replaces one page by another, and by the cached one again', async () => {
      const options = { placeholderData: keepPreviousData, staleTime: Infinity }
      const { apply, turnTo, titles, deliver } = await loaded(options)
      turnTo(2)
      expect(apply).toHaveBeenCalledTimes(1)
      await deliver([issue(3)])
      expect(titles()).toEqual(['issue 3'])
      turnTo(1)
      expect(titles()).toEqual(['issue 1', 'issue 2'])
    })

    it('leaves behind the rows that were saved or pushed on the page before', async () => {
      const { store, remote, turnTo, titles, deliver, save } = await loaded()
      await save(1, 'saved')
      remote.receive(() => store.issues.upsert(issue(2, 'pushed')))
      turnTo(2)
      await deliver([issue(3)])
      expect(titles()).toEqual(['issue 3'])
    })

    it('shows a saved edit on the cached page, which is older', async () => {
      const { turnTo, titles, deliver, save } = await loaded({ staleTime: Infinity })
      await save(1, 'saved')
      turnTo(2)
      await deliver([issue(3)])
      turnTo(1)
      expect(titles()).toEqual(['saved', 'issue 2'])
    })

    it('shows a saved removal and a saved new row on the cached page, and on no other', async () => {
      const { store, turnTo, titles, deliver, answer } = await loaded({ staleTime: Infinity })
      turnTo(3)
      await deliver([issue(5)])
      turnTo(1)
      store.issues.removeByKey(1)
      await answer()
      store.issues.push(issue(8))
      await answer()
      turnTo(2)
      await deliver([issue(3)])
      turnTo(3)
      expect(titles()).toEqual(['issue 5'])
      for (const page of [1, 2, 1]) turnTo(page)
      expect(titles()).toEqual(['issue 2', 'issue 8'])
    })

    it('shows a new row on its cached page if the answer came on another', async () => {
      const { store, turnTo, titles, deliver, answer } = await loaded({ staleTime: Infinity })
      store.issues.push(issue(8))
      turnTo(2)
      await deliver([issue(3)])
      await answer()
      turnTo(3)
      await deliver([issue(5)])
      turnTo(1)
      expect(titles()).toEqual(['issue 1', 'issue 2', 'issue 8'])
    })

    it('does not bring back a new row that was removed while another page showed', async () => {
      const { store, remote, turnTo, titles, deliver, answer } = await loaded({
        staleTime: Infinity,
      })
      store.issues.push(issue(8))
      await answer()
      turnTo(2)
      await deliver([issue(3)])
      remote.receive(() => store.issues.removeByKey(8))
      turnTo(1)
      expect(titles()).toEqual(['issue 1', 'issue 2'])
    })

    it('does not carry saved rows onto a cached page that is newer than they are', async () => {
      const { turnTo, titles, deliver, save } = await loaded({ staleTime: Infinity })
      await save(1, 'saved')
      turnTo(2)
      await deliver([issue(3)])
      turnTo(1)
      turnTo(2)
      expect(titles()).toEqual(['issue 3'])
    })

    it('ignores the result of the key that it has left', async () => {
      const { fetches, turnTo, titles, deliver } = await loaded()
      turnTo(2)
      turnTo(3)
      await deliver([issue(5)])
      fetches[1].resolve([issue(3)])
      await settled()
      expect(titles()).toEqual(['issue 5'])
    })
  })

  describe('another query, once the first is closed,', () => {
    const options = { staleTime: Infinity }
    const prefetch = (app) => {
      void app.client.prefetchQuery(app.optionsOf(2))
      return app.deliver([issue(7)])
    }

    it('shows its rows if they were prefetched, and none that were saved or pushed before', async () => {
      const app = await loaded(options)
      await app.save(1, 'saved')
      app.remote.receive(() => app.store.issues.upsertAll([issue(2, 'pushed'), issue(3)]))
      await prefetch(app)
      app.following.close()
      app.followOther(2)
      expect(app.titles()).toEqual(['issue 7'])
    })

    it('shows its cached rows, and the first shows its own again as they were saved', async () => {
      const app = setUpQuery(options)
      await prefetch(app)
      const first = app.follow()
      await app.deliver([issue(1), issue(2)])
      await app.save(1, 'saved')
      first.close()
      const second = app.followOther(2)
      expect(app.titles()).toEqual(['issue 7'])
      second.close()
      app.followOther(1)
      expect(app.titles()).toEqual(['saved', 'issue 2'])
    })

    it('shows its rows if its effect runs twice, as of when its fetch began', async () => {
      const app = await loaded(options)
      await app.save(1, 'saved')
      app.following.close()
      app.followOther(2).close()
      app.followOther(2)
      await app.deliver([issue(1, 'edited by others'), issue(7)])
      expect([app.titles(), app.fetches.length]).toEqual([['edited by others', 'issue 7'], 2])
    })

    it('keeps a row that was added after it was cached, as that may be one of its own', async () => {
      const app = await loaded(options)
      app.turnTo(2)
      await app.deliver([issue(7)])
      app.store.issues.push(issue(8))
      await app.answer()
      app.turnTo(1)
      expect(app.titles()).toEqual(['issue 1', 'issue 2', 'issue 8'])
    })

    it('does not set back a row that both have', async () => {
      const app = await loaded(options)
      app.turnTo(2)
      await app.deliver([issue(1, 'newer')])
      app.following.close()
      app.followOther(1).close()
      app.followOther(1)
      expect(app.titles()).toEqual(['newer', 'issue 2'])
    })
  })

  describe('with stored rows', () => {
    /** A page that opens a second after the last one has stored issues 2 and 3. */
    async function reopened(options) {
      vi.useFakeTimers({ toFake: ['Date'] })
      onTestFinished(() => vi.useRealTimers())
      const { seeded, open, confirmed } = browser()
      const cachedAt = Date.now()
      vi.advanceTimersByTime(1000)
      const last = await seeded()
      last.remote.receive(() => last.store.issues.replaceAll([issue(2, 'stored'), issue(3)]))
      await last.close()
      vi.advanceTimersByTime(1000)
      const tab = await open()
      const stored = () => tab.close().then(() => confirmed())
      return { ...setUpQuery(options, QueryObserver, tab), cachedAt, stored }
    }

    it('leaves them alone for `initialData`, also if its effect runs twice, until a fetch ends', async () => {
      const app = await reopened({ initialData: [] })
      app.follow().close()
      app.follow()
      await settled()
      expect(app.titles()).toEqual(['stored', 'issue 3'])
      await app.deliver([issue(4)])
      expect(await app.stored()).toEqual(['issue 4'])
    })

    it('leaves those of the last query alone for the `initialData` of the next', async () => {
      const app = await reopened({ initialData: [] })
      app.follow()
      await app.deliver([issue(4)])
      app.turnTo(2)
      await settled()
      expect([app.titles(), await app.stored()]).toEqual([['issue 4'], ['issue 4']])
    })

    it('leaves them alone for a restored cache that is older', async () => {
      const app = await reopened()
      const earlier = new QueryClient()
      earlier.setQueryData(['issues', 2], [issue(1), issue(2)], { updatedAt: app.cachedAt })
      hydrate(app.client, dehydrate(earlier))
      earlier.clear()
      app.followOther(2)
      await settled()
      expect([app.titles(), await app.stored()]).toEqual(Array(2).fill(['stored', 'issue 3']))
    })

    it('replaces them by what this page has prefetched', async () => {
      const app = await reopened({ staleTime: Infinity })
      void app.client.prefetchQuery(app.optionsOf(1))
      await app.deliver([issue(2, 'prefetched')])
      app.follow()
      expect(await app.stored()).toEqual(['prefetched'])
    })
  })

  describe('an infinite query', () => {
    const options = { initialPageParam: 0, getNextPageParam: (_, pages) => pages.length }

    it('adds a page without bringing back the cached state of earlier ones', async () => {
      const { store, observer, titles, answer, deliver, save } = await loaded(
        options,
        InfiniteQueryObserver,
      )
      await save(1, 'saved')
      store.issues.removeByKey(2)
      await answer()
      void observer.fetchNextPage()
      await deliver([issue(3)])
      expect(titles()).toEqual(['saved', 'issue 3'])

      void observer.refetch()
      await deliver([issue(1, 'refetched')])
      await deliver([issue(4)])
      expect(titles()).toEqual(['refetched', 'issue 4'])
    })

    it('takes a page that `maxPages` has dropped as new when it is fetched again', async () => {
      const window = {
        initialPageParam: 0,
        maxPages: 2,
        getNextPageParam: (_, __, last) => last + 1,
        getPreviousPageParam: (_, __, first) => first - 1,
      }
      const { observer, titles, deliver, save } = await loaded(window, InfiniteQueryObserver)
      await save(1, 'saved')
      for (const id of [3, 4]) {
        void observer.fetchNextPage()
        await deliver([issue(id)])
      }
      await save(3, 'saved too')
      void observer.fetchPreviousPage()
      await deliver([issue(1, 'edited by others'), issue(2)])
      expect(titles()).toEqual(['edited by others', 'issue 2', 'saved too'])
      void observer.fetchNextPage()
      await deliver([issue(4)])
      expect(titles()).toEqual(['saved too', 'issue 4'])
    })

    it('does the same if the next page cancels a refetch', async () => {
      const { observer, titles, deliver, save } = await loaded(options, InfiniteQueryObserver)
      await save(1, 'saved')
      void observer.refetch()
      void observer.fetchNextPage()
      await deliver([issue(3)])
      expect(titles()).toEqual(['saved', 'issue 2', 'issue 3'])
    })
  })

  describe('after reset', () => {
    it.each([['all'], [['data']]])(
      'drops the running fetch and receives the next, told of %j',
      async (notifyOnChangeProps) => {
        const { remote, observer, titles, deliver } = await loaded({ notifyOnChangeProps })
        void observer.refetch()
        await remote.reset()
        await deliver([issue(1, 'last user’s')])
        expect(titles()).toEqual([])
        void observer.refetch()
        await deliver([issue(7)])
        expect(titles()).toEqual(['issue 7'])
      },
    )

    it('receives a refetch that takes the place of that fetch', async () => {
      const { remote, observer, titles, deliver } = await loaded()
      void observer.refetch()
      await remote.reset()
      void observer.refetch()
      await deliver([issue(7)])
      expect(titles()).toEqual(['issue 7'])
    })

    it.each([
      ['that was followed', 1],
      ['that was only prefetched', 2],
    ])('gives a new follower nothing of a cached result %s', async (_, page) => {
      const app = await loaded({ staleTime: Infinity })
      void app.client.prefetchQuery(app.optionsOf(2))
      await app.deliver([issue(3)])
      app.following.close()
      await app.remote.reset()
      app.followOther(page)
      app.client.setQueryData(['issues', page], (rows) => [...rows, issue(4)])
      await settled()
      expect([app.titles(), app.fetches.length]).toEqual([[], 2])
    })

    it('gives it what was prefetched for the next user', async () => {
      const app = await loaded({ staleTime: Infinity })
      app.following.close()
      await app.remote.reset()
      await new Promise((resolve) => setTimeout(resolve, 5))
      void app.client.prefetchQuery(app.optionsOf(2))
      await app.deliver([issue(7)])
      app.followOther(2)
      expect(app.titles()).toEqual(['issue 7'])
    })

    it('fetches again if nobody saw for whom the running fetch was begun', async () => {
      const app = setUpQuery()
      void app.client.prefetchQuery(app.optionsOf(1))
      await app.remote.reset()
      app.follow()
      await app.deliver([issue(1, 'last user’s')])
      expect(app.titles()).toEqual([])
      await app.deliver([issue(7)])
      expect([app.titles(), app.fetches.length]).toEqual([['issue 7'], 2])
    })

    it('does not bring back the cached pages of the last user', async () => {
      const { remote, turnTo, titles, deliver } = await loaded()
      turnTo(2)
      await deliver([issue(3)])
      await remote.reset()
      turnTo(1)
      expect(titles()).toEqual([])
      await deliver([issue(7)])
      expect(titles()).toEqual(['issue 7'])
    })
  })
})

it('follows anything of the shape of an observer', () => {
  const { store, remote, titles } = setUp({ issues: [] })
  const idle = { data: undefined, dataUpdatedAt: 0, fetchStatus: 'idle', isPlaceholderData: false }
  let tell
  const observer = { getCurrentResult: () => idle, subscribe: (it) => ((tell = it), () => {}) }
  remote.followQuery(observer, (rows) => store.issues.replaceAll(rows))
  remote.receive(() => store.issues.upsert(issue(1, 'before the fetch')))
  tell({ ...idle, fetchStatus: 'fetching' })
  remote.receive(() => store.issues.upsert(issue(2, 'during it')))
  tell({ ...idle, data: [issue(1), issue(2)], dataUpdatedAt: 1 })
  expect(titles()).toEqual(['issue 1', 'during it'])
})
