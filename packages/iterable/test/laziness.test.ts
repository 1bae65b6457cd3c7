import { describe, expect, it, vi } from 'vitest'
import { anySamples, applyStep, steps } from '../../../tooling/steps'
import { intoIterable, range, repeat, view } from '../src'
import { probe } from './probe'

const yes = () => true
const same = (x) => x
const fail = () => {
  throw new Error('failed')
}

const samples = {
  limit: 900,
  offset: 1,
  stride: 2,
  test: yes,
  keepWhile: yes,
  skipWhile: (x) => x < 1,
  map: same,
  mapOrSkip: same,
  mapOrStop: same,
  mapToMany: (x) => [x, x],
  effect: same,
}
const lazyFor = (what) =>
  Object.fromEntries(
    steps
      .filter(({ lazy }) => lazy === what)
      .map((step) => [
        step.name,
        (v) => applyStep(step, v, { ...anySamples, ...samples, other: v }),
      ]),
  )
const seeking = lazyFor('index')
const reversible = {
  ...seeking,
  ...lazyFor('last'),
  'filtered, then skipped': (v) => v.filtered(yes).skipped(1),
}
const streaming = { ...reversible, ...lazyFor('first') }

describe.each(Object.entries(streaming))('%s', (_, step) => {
  it('reads nothing until an item is asked for, and then next to nothing', () => {
    const { source, seen } = probe(range(0, 1000))
    const chain = step(view(source))
    chain.iterRev().return()
    const iterator = chain.iter()
    expect(seen.opened).toBe(0)
    iterator.next()
    expect(seen.read).toBeLessThanOrEqual(2)
  })

  it.each([
    ['an early stop', (v) => v.taken(1).toArray()],
    ['a result', (v) => v.some(yes)],
    [
      'a break',
      (v) => {
        for (const _ of v) break
      },
    ],
    [
      'a throw in the loop',
      (v) =>
        expect(() => {
          for (const _ of v) fail()
        }).toThrow('failed'),
    ],
    ['a throw in a later step', (v) => expect(() => [...v.filtered(fail)]).toThrow('failed')],
    ['a throw in a sum', (v) => expect(() => v.sum(fail)).toThrow('failed')],
    ['a throw in a fold', (v) => expect(() => v.fold(0, fail)).toThrow('failed')],
  ])('closes its source on %s', (_, consume) => {
    const { source, seen } = probe(range(0, 1000))
    consume(step(view(source)))
    expect(seen.opened).toBeGreaterThan(0)
    expect(seen.closed).toBe(seen.opened)
    expect(seen.read).toBeLessThanOrEqual(2)
  })

  it('runs backwards over a source that only runs forwards', () => {
    const chain = step(view(new Set(range(0, 9))))
    expect([...chain.iterRev()]).toEqual(chain.toArray().reverse())
  })
})

it.each(Object.entries(reversible))('reads %s from the end without a pass', (_, step) => {
  const read = vi.fn(same)
  const last = step(range(0, 1000).mapped(read)).last()
  expect(read.mock.calls.length).toBeLessThanOrEqual(3)
  expect(last).toEqual(step(range(0, 1000)).toArray().at(-1))
})

it.each(Object.entries(seeking))('counts and indexes %s without a pass', (_, step) => {
  const read = vi.fn(same)
  const chain = step(view([...range(0, 1000)]).mapped(read))
  const answers = [chain.count(), chain.at(300), chain.reversed().skipped(300).first()]
  expect(read.mock.calls.length).toBeLessThanOrEqual(4)
  const all = chain.toArray()
  expect(answers).toEqual([all.length, all[300], all.at(-301)])
})

it('squares 199 numbers of a million to sum the first 100 even squares', () => {
  const square = vi.fn((x) => x * x)
  expect(
    range(0, 1_000_000)
      .mapped(square)
      .filtered((x) => x % 2 === 0)
      .taken(100)
      .sum(),
  ).toBe(1_313_400)
  expect(square).toHaveBeenCalledTimes(199)
})

it('shows inspected every item, even those that are only counted or skipped', () => {
  const seen = []
  expect(
    view([1, 2, 3])
      .inspected((x) => seen.push(x))
      .skipped(2)
      .count(),
  ).toBe(1)
  expect(seen).toEqual([1, 2, 3])
})

it('works on a finite part of an endless view', () => {
  expect([...range(0, Infinity).skipped(2).taken(3).iterRev()]).toEqual([4, 3, 2])
  expect(repeat(0).zipped([1, 2]).last()).toEqual([0, 2])
  expect([repeat(0).count(), repeat(0).skipped(Infinity).count()]).toEqual([Infinity, 0])
})

it('opens no source that it does not reach', () => {
  const { source, seen } = probe([1])
  expect(view(source).taken(0).toArray()).toEqual([])
  expect(view([0]).chained(source).first()).toBe(0)
  expect(seen.opened).toBe(0)
})

it('closes inner iterators, and a part as soon as the next begins', () => {
  const { source, seen } = probe([1, 2, 3])
  view([0]).flatMapped(source).first()
  expect(seen).toEqual({ opened: 1, read: 1, closed: 1 })
  const iterator = view(source).taken(1).chained([9, 9]).iter()
  expect([iterator.next().value, iterator.next().value, seen.closed]).toEqual([1, 9, 2])
})

it('does not close an iterator that has ended or thrown', () => {
  const close = vi.fn()
  view(() => ({ next: () => ({ done: true }), return: close })).count()
  expect(() => view(() => ({ next: fail, return: close })).count()).toThrow('failed')
  expect(close).not.toHaveBeenCalled()
})

describe('intoIterable', () => {
  it('reads each item once, and only as far as any pass has gone', () => {
    const { source, seen } = probe([1, 2, 3])
    const items = intoIterable(source())
    expect([items.first(), items.first(), seen.read]).toEqual([1, 1, 1])
    expect(items.zipped(items.skipped(1)).toArray()).toEqual([
      [1, 2],
      [2, 3],
    ])
    expect(seen.read).toBe(3)
  })

  it('fails again where its iterator failed, and keeps what came before', () => {
    const items = intoIterable(
      view([1, 0])
        .mapped((x) => x || fail())
        .iter(),
    )
    expect(() => items.toArray()).toThrow('failed')
    expect(() => items.toArray()).toThrow('failed')
    expect(items.first()).toBe(1)
  })
})
