import {
  InfiniteQueryObserver,
  keepPreviousData,
  QueryClient,
  QueryObserver,
} from '@tanstack/query-core'
import { record } from 'segstore/testing'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { coded, issue, settled, setUp, summary } from './setup'

/** A synced store and a real query client, whose fetches wait in `fetches` until the test ends them. */
function setUpQuery(options = {}, Observer = QueryObserver) {
  const app = setUp({ issues: [] })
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
  const push = ({ store, remote }) => remote.receive(() => store.issues.upsert(issue(1, 'pushed')))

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

  it('does the same if the next page cancels a refetch', async () => {
    const { observer, titles, deliver, save } = await loaded(options, InfiniteQueryObserver)
    await save(1, 'saved')
    void observer.refetch()
    void observer.fetchNextPage()
    await deliver([issue(3)])
    expect(titles()).toEqual(['saved', 'issue 2', 'issue 3'])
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
