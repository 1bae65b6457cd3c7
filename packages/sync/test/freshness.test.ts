import { afterEach, describe, expect, it, vi } from 'vitest'
import { advanceTo, fromDeviceTime, now } from '../src/server/clock'
import { compareVersions, fromOtherTab, isLater, overridesVersion } from '../src/server/freshness'

const load = (at, rest = {}) => ({ kind: 'load', at, ...rest })
const push = (at, rest = {}) => ({ kind: 'push', at, arrivedAt: at, ...rest })
const save = (at) => ({ kind: 'save', at })
const waitingEcho = (at) => push(at, { hasWaited: true })
const lateEcho = (savedAt, arrivedAt) => push(savedAt, { arrivedAt })

const followed = { key: 'a', isFollowed: true }
const other = { key: 'b', isFollowed: true }
const left = { key: 'b', isFollowed: false }
const followedBefore = { key: 'a', isFollowed: false }
const result = (at, query) => load(at, { query })

describe('of what is held and what is received', () => {
  // prettier-ignore
  it.each([
    // The case                                                   Held                        Received                    Fields      Presence
    ['nothing is known',                                          undefined,                  load(0),                    'received', 'received'],
    ['a load began after a save',                                 save(1),                    load(2),                    'received', 'received'],
    ['a load began before a save',                                save(2),                    load(1),                    'held',     'held'],
    ['a load began before a push',                                push(2),                    load(1),                    'held',     'held'],
    ['a load began before another',                               load(2),                    load(1),                    'held',     'held'],
    ['a push follows a load',                                     load(1),                    push(2),                    'received', 'received'],
    ['a push follows a save',                                     save(1),                    push(2),                    'received', 'received'],
    ['an echo follows its own save',                              save(1),                    lateEcho(1, 3),             'received', 'received'],
    ['an echo follows a later save',                              save(2),                    lateEcho(1, 3),             'held',     'held'],
    ['an echo follows a later load',                              load(2),                    lateEcho(1, 3),             'held',     'held'],
    ['an echo follows a push that came after its save',           push(2),                    lateEcho(1, 3),             'received', 'received'],
    ['another tab had a removal before a late echo’s save',       fromOtherTab(push(1), 'removed'), lateEcho(2, 3),       'received', 'received'],
    ['another tab had a removal after a late echo’s save',        fromOtherTab(push(2), 'removed'), lateEcho(1, 3),       'held',     'held'],
    ['another tab had a push between an edit’s try and answer',   { ...save(3), triedAt: 1 }, push(2),                    'held',     'received'],
    ['another tab had a push before an edit’s first try',         { ...save(3), triedAt: 2 }, push(1),                    'held',     'held'],
    ['a push came while an echo waited',                          push(2),                    push(1),                    'held',     'held'],
    ['a push comes while the echo of a save is due',              save(1),                    push(2, { precedes: 1 }),   'held',     'held'],
    ['a push comes while the echo of a later save is due',        save(1),                    push(3, { precedes: 2 }),   'received', 'received'],
    ['a push comes after a load, while an echo is due',           load(2),                    push(3, { precedes: 1 }),   'received', 'received'],
    ['another tab tells of a save whose echo is due',             push(2, { precedes: 1 }),   save(1),                    'received', 'received'],
    ['a load changed the row while an echo waited',               load(1, { changedAt: 3 }),  waitingEcho(2),             'held',     'held'],
    ['a load changed the row before an echo came',                load(1, { changedAt: 2 }),  waitingEcho(3),             'received', 'received'],
    ['a load changed the row while a later one was under way',    load(1, { changedAt: 3 }),  load(2),                    'received', 'received'],
    ['a query gives an older result than its last',               result(2, followed),        result(1, followed),        'held',     'received'],
    ['a cached result follows that of a query that was left',     result(2, left),            result(1, followed),        'held',     'received'],
    ['a cached result follows that of another open query',        result(2, other),           result(1, followed),        'held',     'held'],
    ['a query is followed again, with initial data',              result(2, followedBefore),  result(0, followed),        'held',     'held'],
    ['a plain load follows the result of a query that was left',  result(2, left),            load(1),                    'held',     'held'],
    ['a cached result follows a plain load',                      load(2),                    result(1, followed),        'held',     'held'],
  ])('when %s', (_, held, received, ...expected) => {
    const winners = ['fields', 'presence'].map((it) => (isLater(held, received, it) ? 'held' : 'received'))
    expect(winners).toEqual(expected)
  })

  const saveOn = (version) => ({ ...save(1), madeOn: version })
  const revival = push(2, { isRevival: true })
  // prettier-ignore
  it.each([
    // The case                                                   Held       Received           Its version
    ['a push has the version that a save was made on',            saveOn(4), push(2),           4,          true],
    ['a push has a lower one',                                    saveOn(4), push(2),           3,          true],
    ['a push has a higher one',                                   saveOn(4), push(2),           5,          false],
    ['a push has none',                                           saveOn(4), push(2),           undefined,  false],
    ['a push comes over 5 s after the save',                      saveOn(4), push(5_000_002),   4,          false],
    ['a load has the version that a save was made on',            saveOn(4), load(2),           4,          false],
    ['a load began before the row was added again',               revival,   load(1),           9,          true],
    ['a load began after the row was added again',                revival,   load(3),           9,          false],
    ['a push follows the one that added the row again',           revival,   push(3),           9,          false],
  ])('whether the held one overrides versions, when %s', (_, held, received, version, expected) => {
    expect(overridesVersion(held, received, version)).toBe(expected)
  })

  it('otherwise the higher version is later, whatever the times', () => {
    expect(isLater(load(1), push(2), 'fields', compareVersions(5, 4))).toBe(true)
    expect(isLater(push(2), load(1), 'fields', compareVersions(4, 5))).toBe(false)
  })
})

it.each([
  [2, 1, 1],
  [1n, 2n, -1],
  ['2027-01-02', '2027-01-01', 1],
  [new Date(1), new Date(1), 0],
  [1, null, 0],
  [undefined, 1, 0],
])('the versions %s and %s compare as %i', (a, b, order) => {
  expect(compareVersions(a, b)).toBe(order)
})

describe('the clock', () => {
  afterEach(() => void vi.useRealTimers())

  it('rises within one millisecond, and past a stored time', () => {
    vi.useFakeTimers()
    const [first, second] = [now(), now()]
    advanceTo(second + 5)
    expect([second - first, now() - second]).toEqual([1, 6])
  })

  it('goes on when the device’s is set back, and still places its times', () => {
    vi.useFakeTimers()
    const before = now()
    vi.setSystemTime(Date.now() - 3_600_000)
    const after = now()
    vi.advanceTimersByTime(2)
    expect([after > before, fromDeviceTime(Date.now()) > after]).toEqual([true, true])
  })
})
