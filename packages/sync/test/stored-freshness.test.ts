import { temporaryKey } from 'segstore/sync'
import { describe, expect, it } from 'vitest'
import fixture from '../../persist/test/fixtures/format-3-news.json'
import { install, readState } from '../../persist/test/raw'
import { FreshnessIndex } from '../src/server/freshness-index'
import { beginLoad } from './setup'
import { browser, isIndexedDB, issue, muteTabs, until } from './stored-setup'

/** Has each tab save in turn, and then take in what the others saved. */
async function settle(...tabs) {
  for (const tab of [...tabs, ...tabs, ...tabs]) await tab.storage.flush()
}

const pushRemoval = ({ store, remote }, key, answers) =>
  remote.receive(() => store.issues.removeByKey(key), { answers })

describe.each(['hear', 'do not hear'])('two tabs that %s each other', (hearing) => {
  async function twoTabs() {
    if (hearing !== 'hear') muteTabs()
    const { seeded, open, ...rest } = browser()
    return { tabs: [await seeded(), await open()], ...rest }
  }

  describe.each(['replaceAll', 'a view'])('and each load by %s', (way) => {
    it.each([
      ['first', [0, 1]],
      ['last', [1, 0]],
    ])('keep the later load’s rows if the earlier one ends %s', async (_, order) => {
      const { tabs, confirmed } = await twoTabs()
      const loads = tabs.map((tab) => {
        const { issues } = tab.store
        return beginLoad(
          tab,
          (way === 'a view' ? issues.filteredMut(() => true) : issues).replaceAll,
        )
      })
      const rows = [
        [issue(1, 'early'), issue(2, 'early')],
        [issue(1), issue(3, 'late')],
      ]
      for (const at of order) {
        await loads[at](rows[at])
        await tabs[at].storage.flush()
        if (hearing === 'hear') await settle(...tabs)
      }
      await settle(...tabs)
      const shown = [...tabs.map((it) => it.titles()), await confirmed()]
      expect(shown).toEqual(Array(3).fill(['issue 1', 'late']))
    })
  })

  it('take a load as later than what the other saved before it began', async () => {
    const { tabs, server } = await twoTabs()
    server.online = true
    tabs[0].retitle(1, 'saved')
    await tabs[0].remote.flush()
    const deliver = beginLoad(tabs[1])
    await settle(...tabs)
    await deliver([issue(1, 'edited by others')])
    await settle(...tabs)
    expect(tabs.map((it) => it.titles())).toEqual([['edited by others'], ['edited by others']])
  })

  it('take no push after the other’s reset, until a load has gone well', async () => {
    const { tabs, confirmed } = await twoTabs()
    const [signedOut, other] = tabs
    await signedOut.remote.reset()
    other.push(issue(3, 'private'))
    await settle(other, signedOut)
    other.push(issue(4, 'private'))
    await expect(other.load(Promise.reject(new Error('401')))).rejects.toThrow('401')
    other.push(issue(5, 'private'))
    await settle(other, signedOut)
    expect([signedOut.titles(), other.titles(), await confirmed()]).toEqual([[], [], []])

    const deliver = beginLoad(other)
    other.push(issue(8, 'pushed'))
    await deliver([issue(7)])
    other.push(issue(9, 'pushed'))
    await settle(other, signedOut)
    expect(signedOut.titles()).toEqual(['issue 7', 'pushed', 'pushed'])
  })

  it('store nothing that one received before it knew of the other’s reset, though that one has closed', async () => {
    const { tabs, confirmed } = await twoTabs()
    await tabs[0].remote.reset()
    await tabs[0].close()
    tabs[1].push(issue(3, 'private'))
    await settle(tabs[1])
    expect([tabs[1].titles(), await confirmed()]).toEqual([[], []])
  })
})

it('dates a push by when another tab had it, if it has an id', async () => {
  const { seeded, open } = browser()
  const [fast, slow] = [await seeded(), await open()]
  fast.push(issue(1, 'old'), 'theirs')
  await fast.load([issue(1, 'loaded')])
  await settle(fast, slow)
  slow.push(issue(1, 'old'), 'theirs')
  await settle(slow, fast)
  expect([fast.titles(), slow.titles()]).toEqual([['loaded'], ['loaded']])
})

it('does so though that tab took nothing of it', async () => {
  const { seeded, open, server } = browser()
  const [fast, slow] = [await seeded(), await open()]
  server.online = true
  fast.store.issues.removeByKey(1)
  await fast.remote.flush()
  fast.push(issue(1, 'old'), 'theirs')
  await fast.load([issue(2)])
  await settle(fast, slow)
  slow.push(issue(1, 'old'), 'theirs')
  expect(slow.titles()).toEqual(['issue 2'])
})

it('keeps a row that another tab has brought back from a late echo with a higher version', async () => {
  const { seeded, open, server, calls } = browser()
  const versioned = { version: (row) => row.v ?? 0 }
  const [saving, other] = [await seeded(versioned), await open(versioned)]
  server.online = true
  const writes = [
    () => saving.retitle(1, 'edited'),
    () => saving.store.issues.removeByKey(1),
    () => saving.store.issues.push(issue(1, 'back')),
  ]
  for (const write of writes) {
    write()
    await saving.remote.flush()
  }
  await settle(saving, other)
  other.push(issue(1, 'edited', { v: 1 }), calls[0].id)
  expect(other.titles()).toEqual(['issue 2', 'back'])
})

describe('an insertion whose answer is lost stays deleted after a reload', () => {
  const pushMany = (tab) => {
    for (let id = 100; id < 1600; id++) {
      tab.push(issue(id))
      pushRemoval(tab, id)
    }
  }
  const histories = {
    'the deletion is pushed': (tab) => pushRemoval(tab, 3),
    'the row and its deletion are pushed': (tab) => [tab.push(issue(3)), pushRemoval(tab, 3)],
    'its echo and the deletion are pushed': (tab, id) => [
      tab.push(issue(3), id),
      pushRemoval(tab, 3, 'theirs'),
    ],
    'a load after its echo lacks it': (tab, id) => {
      tab.push(issue(3), id)
      return tab.load([issue(1), issue(2)])
    },
    'many pushes follow the deletion': (tab) => [pushRemoval(tab, 3), pushMany(tab)],
    'many pushes precede it': (tab) => [pushMany(tab), pushRemoval(tab, 3)],
  }

  describe.each([3, temporaryKey()])('under the key %i', (key) => {
    it.each(Object.keys(histories))('if %s', async (history) => {
      const { name, seeded, open, call } = browser()
      const first = await seeded()
      first.store.issues.push(issue(key))
      await histories[history](first, (await call(1)).id)
      await first.storage.flush()
      await first.close()
      expect((await readState(name))['segstore/news'].length).toBeLessThan(1500)

      const next = await open()
      ;(await call(2)).resolve([issue(3)])
      await until(() => expect(next.remote.status.get().pending).toBe(0))
      expect(next.titles()).toEqual(['issue 1', 'issue 2'])
    })
  })
})

describe.runIf(isIndexedDB)('the fixture', () => {
  async function titlesAfterRetry(json) {
    const { name, open, call } = browser()
    await install(name, json)
    const tab = await open()
    ;(await call(1)).resolve([issue(3)])
    await tab.remote.flush()
    return tab.titles()
  }

  it('keeps its deleted row deleted', async () => {
    expect(await titlesAfterRetry(fixture)).toEqual(['saved', 'issue 2'])
  })

  it('opens though its freshness records are damaged', async () => {
    const damaged = JSON.parse(JSON.stringify(fixture).replaceAll('"freshness"', '"other"'))
    expect(await titlesAfterRetry(damaged)).toEqual(['saved', 'issue 2', 'issue 3'])
  })
})

it('keeps the freshness of a bounded number of rows while a commit keeps failing, and all that a load needs', () => {
  const countKept = (inFlight) => {
    const freshnessIndex = new FreshnessIndex()
    for (let at = 1; at <= 100_000; at++) {
      freshnessIndex.record(at, 'removed', { kind: 'push', at })
      freshnessIndex.prune(
        () => false,
        () => inFlight,
      )
    }
    const isKept = (_, key) => freshnessIndex.laterThan({ kind: 'load', at: 0 }, key).isAbsent()
    return Array.from({ length: 100_001 }).filter(isKept).length
  }
  expect(countKept({ loadAt: Infinity, triedAt: 0 })).toBeLessThanOrEqual(15_000)
  expect(countKept({ loadAt: 0, triedAt: Infinity })).toBe(100_000)
})
