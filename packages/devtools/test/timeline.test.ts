import { ABSENT, linkTo } from '@segstore/store'
import { collection, createStore, value } from 'segstore'
import { describe, expect, it } from 'vitest'
import { pageOfChanges } from '../src/inspector/changes'
import { firstChange, mapSegments } from '../src/inspector/segments'
import { Timeline } from '../src/inspector/timeline'
import { countedRows, opened, rowsUpTo, setN, shop } from './inspector-fixtures'

const versions = ({ recording }) => recording.entries.map(({ version }) => version)

describe('the timeline', () => {
  it('keeps the newest commits up to its limit, and starts where they do', () => {
    const store = shop()
    const { session } = opened(store, 2)
    for (const page of [2, 3, 4]) store.page.set(page)
    expect(versions(session)).toEqual([2, 3])
    expect(session.recording.start.get('page').toArray()).toEqual([2])
  })

  it('keeps only so many rows that the store has let go of, and always the last commit', () => {
    const store = createStore({ list: collection() })
    const link = linkTo('test', store)
    const timeline = new Timeline(link, Infinity, 10_000)
    link.attach(
      {
        role: 'tool',
        partNames: new Set(link.parts.keys()),
        onCommit: (commit) => timeline.add(commit),
      },
      'test',
    )
    const refill = (size) => store.list.splice(0, Infinity, new Array(size).fill(0))
    for (let round = 0; round < 5; round++) refill(4000)
    expect(versions(timeline)).toEqual([4, 5])
    store.list.pushAll(new Array(7000).fill(0))
    expect(versions(timeline)).toEqual([4, 5, 6])
    store.list.clear()
    expect(versions(timeline)).toEqual([7])
  })

  it("counts a value's array as rows", () => {
    const store = createStore({ list: value([]) })
    const { session } = opened(store)
    for (let round = 1; round <= 4; round++) store.list.set(new Array(1_300_000).fill(round))
    expect(versions(session)).toEqual([4])
  })

  it('has one entry for all that was committed while it was not listening', () => {
    const store = shop()
    const { session, stop } = opened(store)
    store.page.set(2)
    stop()
    for (const page of [3, 4, 5]) store.page.set(page)
    session.record()
    session.returnToPresent()
    expect(session.recording.entries).toMatchObject([
      { version: 1, count: 1, origin: 'local' },
      { version: 4, count: 3, label: 'While hidden' },
    ])
    session.travel(1)
    expect(store.page.get()).toBe(2)
  })

  it('stands still during travel, though its commits have left the limit', () => {
    const store = shop()
    const { session } = opened(store, 2)
    for (const page of [2, 3]) store.page.set(page)
    session.returnToPresent()
    session.travel(0)
    for (const page of [4, 5, 6]) store.page.set(page)
    const pages = [1, 2, 3].map((position) => (session.travel(position), store.page.get()))
    expect(pages).toEqual([2, 3, 6])
    expect(versions(session)).toEqual([4, 5])
  })

  it('returns to the present when the store is disposed', () => {
    const store = shop()
    const { session } = opened(store)
    store.page.set(2)
    session.travel(0)
    expect(store.page.get()).toBe(1)
    store.dispose()
    expect(store.page.get()).toBe(2)
  })
})

describe("a commit's patches", () => {
  it("have the commit's own paths, with the old values and the rows' keys", () => {
    const store = shop()
    const { session, link } = opened(store)
    let patches
    store.commits.subscribe((commit) => (patches = commit.patches))
    store.update(() => {
      store.rows.removeAt(0)
      setN(store, 2, 20)
      store.rows.push({ id: 9, n: 9 })
      store.page.set(2)
    })
    const { changes } = pageOfChanges(link, session.recording.entries[0], 0)
    expect(changes).toMatchObject(patches.map(({ op, path }) => ({ op, path })))
    expect(changes.map(({ key, before, after }) => [key, before, after])).toEqual([
      [0, { id: 0, n: 0 }, ABSENT],
      [2, 2, 20],
      [9, ABSENT, { id: 9, n: 9 }],
      [ABSENT, 1, 2],
    ])
  })

  it('are built for one page only', () => {
    const { rows, meter } = countedRows(5000)
    const store = shop(rows)
    const { session, link } = opened(store)
    store.rows.updateEach(({ id }) => ({ id, n: -1 }))
    meter.reads = 0
    const page = pageOfChanges(link, session.recording.entries[0], 2)
    expect(page.rows).toBe(5000)
    expect(page.changes.map(({ key }) => key)).toEqual(
      rowsUpTo(150)
        .slice(100)
        .map(({ id }) => id),
    )
    expect(meter.reads).toBe(50)
  })

  it('stop at 100 for one row', () => {
    const store = createStore({ list: value([]) })
    const { session, link } = opened(store)
    store.list.set(rowsUpTo(1000))
    const { changes, isTruncated } = pageOfChanges(link, session.recording.entries[0], 0)
    expect([changes.length, isTruncated]).toEqual([100, true])
  })
})

describe('the picture of segments', () => {
  function pictureAfter(size, write, most = 100) {
    const store = shop(rowsUpTo(size))
    const { session } = opened(store)
    store.update(() => write(store))
    const [before, after] = ['before', 'after'].map((it) =>
      session.recording.entries[0][it].get('rows'),
    )
    const map = mapSegments(after, before, most)
    const lit = map.blocks.filter(({ touched }) => touched).map(({ start }) => start)
    return { ...map, lit, first: firstChange(before, after) }
  }

  it('lights those that a commit wrote', () => {
    const picture = pictureAfter(6400, (store) => [130, 6399].map((id) => setN(store, id, -1)))
    expect(picture).toMatchObject({ segments: 100, touched: 2, lit: [128, 6336], first: 130 })
  })

  it('puts several in a block where there are many', () => {
    const picture = pictureAfter(6400, (store) => setN(store, 700, -1), 10)
    expect(picture).toMatchObject({ perBlock: 10, touched: 1, lit: [640] })
  })

  it('finds the shared ones when the tree gains a level', () => {
    const picture = pictureAfter(1024, (store) => store.rows.push({ id: -1, n: 0 }))
    expect(picture).toMatchObject({ levels: 3, segments: 17, first: 1024 })
    expect(picture.lit[0]).toBeGreaterThanOrEqual(960)
  })
})
