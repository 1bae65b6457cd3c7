import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { anySamples, applyStep, argumentsOf, byName, liveSteps } from '../../../tooling/steps'
import { changesOf, counting, numbers } from './watch'

const itself = (x) => x
const tens = (x) => Math.floor(x / 10)
const upTo = (size) => Array.from({ length: size }, (_, i) => i)

describe('changes()', () => {
  it('first inserts what is there, for each subscriber, and is empty for an empty list', () => {
    const { list } = numbers([])
    const changes = list.changes()
    const early = record(changes)
    list.pushAll([1, 2])
    const insert = [{ type: 'insert', index: 0, items: [1, 2] }]
    expect([early.values, record(changes).values]).toEqual([[[], insert], [insert]])
  })

  it('gives one update for a sorted row that stays, and a move too for one that does not', () => {
    const { list } = numbers([10, 20, 30])
    const after = changesOf(list.sortedBy(itself))
    expect(after(() => list.set(1, 25))).toEqual([[{ type: 'update', index: 1, item: 25 }]])
    expect(after(() => list.set(0, 40))).toEqual([
      [
        { type: 'move', from: 0, to: 2 },
        { type: 'update', index: 2, item: 40 },
      ],
    ])
  })

  it('moves the edited row, and not its neighbour, when two change places', () => {
    const { list } = numbers([10, 20, 30])
    const after = changesOf(list.sortedBy(itself))
    expect(after(() => list.set(0, 25))).toEqual([
      [
        { type: 'move', from: 0, to: 1 },
        { type: 'update', index: 1, item: 25 },
      ],
    ])
  })

  const partners = upTo(300)
  const boxed = (x) => ({ x })
  // With these, each step shows the rows that are written, and keeps their order.
  const samples = {
    limit: 1000,
    offset: 3,
    stride: 1,
    test: (x) => x >= 0,
    keepWhile: (x) => x !== 1950,
    skipWhile: (x) => x < 30,
    map: boxed,
    mapOrSkip: boxed,
    mapOrStop: boxed,
    mapToMany: (x) => [{ x }],
    compare: () => 0,
    sortKey: (x) => x < 20,
    direction: 'desc',
    key: tens,
    leftKey: tens,
    rightKey: itself,
    other: partners,
  }
  describe.each(
    Object.entries({
      collection: itself,
      ...Object.fromEntries(
        liveSteps
          .filter(({ positional }) => !positional)
          .map((step) => [step.name, (v) => applyStep(step, v, samples)]),
      ),
      summarized: (v) => v.groupedBy(tens, (g) => g.toArray()),
      'leftJoined to nothing': (v) => v.leftJoined([], tens, itself),
      'a long chain': (v) =>
        v
          .reversed()
          .sortedBy(() => 0)
          .joined(partners, tens, itself)
          .distinctBy(([, key]) => key)
          .mapped(([x]) => ({ x })),
    }),
  )('through %s', (_, step) => {
    it.each([
      ['an edit is one update', (list) => list.set(100, 1001), { type: 'update' }],
      ['a move is one move', (list) => list.move(50, 180), { type: 'move' }],
      [
        '100 removals in a run are one',
        (list) => list.splice(50, 100),
        { type: 'remove', count: 100 },
      ],
      [
        '100 insertions in a run are one',
        (list) =>
          list.splice(
            50,
            0,
            upTo(100).map((i) => 2000 + i * 10),
          ),
        { type: 'insert' },
      ],
    ])('%s', (_, write, change) => {
      const { list } = numbers(upTo(200).map((i) => i * 10))
      const after = changesOf(step(list))
      expect(after(() => write(list))).toMatchObject([[change]])
    })
  })

  const byPosition = liveSteps.filter(
    ({ positional, takes }) => positional || takes.includes('stride'),
  )
  it.each(byName(byPosition))('gives one update for an edit through %s', (_, step) => {
    const { list } = numbers()
    const samples = { ...anySamples, stride: 2, other: 'abc' }
    const shown = step.plain([1, 2, 9], ...argumentsOf(step, samples))
    expect(changesOf(applyStep(step, list, samples))(() => list.set(2, 9))).toEqual([
      [{ type: 'update', index: shown.length - 1, item: shown.at(-1) }],
    ])
  })

  it('gives a window one removal and one insertion when a row enters it', () => {
    const { list } = numbers([10, 20, 30])
    expect(changesOf(list.sortedBy(itself).taken(2))(() => list.push(5))).toEqual([
      [
        { type: 'remove', index: 1, count: 1 },
        { type: 'insert', index: 0, items: [5] },
      ],
    ])
  })

  it.each([
    ['mapped', (v) => v.mapped((x) => [x])],
    ['flatMapped', (v) => v.flatMapped((x) => [[x]])],
    ['joined', (v) => v.joined([0], () => 0, itself)],
    ['joined, mapped', (v) => v.leftJoined([], itself, itself).mapped((pair) => [...pair])],
  ])('is silent when hidden rows push a window of %s further in', (_, step) => {
    const { list } = numbers(upTo(1000))
    const after = changesOf(
      step(list)
        .filtered(([x]) => x >= 0)
        .taken(5),
    )
    for (const count of [1, 1, 3, 100]) {
      expect(after(() => list.splice(0, 0, Array(count).fill(-1)))).toEqual([])
    }
  })

  it('gives only moves for a new direction', () => {
    const { list, n } = numbers()
    const after = changesOf(
      list.sortedBy(
        itself,
        n.select((it) => (it ? 'asc' : 'desc')),
      ),
    )
    expect(after(() => n.set(0))).toMatchObject([[{ type: 'move' }, { type: 'move' }]])
  })

  it('is silent about other rows, writes that cancel out and rollbacks', () => {
    const store = numbers()
    const { list } = store
    const odd = list.filtered((x) => x % 2)
    const after = changesOf(odd)
    const fail = () => {
      list.push(5)
      odd.get()
      throw new Error('on purpose')
    }
    expect(after(() => list.set(1, 4))).toEqual([])
    expect(after(() => store.update(() => [list.move(0, 2), odd.get(), list.move(2, 0)]))).toEqual(
      [],
    )
    expect(after(() => expect(() => store.update(fail)).toThrow('on purpose'))).toEqual([])
  })

  it("ends with a callback's error, and starts over for a new subscriber", () => {
    const { list } = numbers([1])
    const changes = list.mapped((x) => x.toFixed()).changes()
    const seen = record(changes)
    list.push(null)
    list.set(1, 2)
    expect([seen.values.length, seen.error]).toEqual([1, expect.any(TypeError)])
    expect(record(changes).values).toEqual([[{ type: 'insert', index: 0, items: ['1', '2'] }]])
  })

  it('completes when the store is disposed', () => {
    const store = numbers()
    const seen = record(store.list.sortedBy(itself).changes())
    store.dispose()
    expect(seen.completed).toBe(true)
  })

  it('does no work before a subscription or after it', () => {
    const { list } = numbers()
    const key = counting(itself)
    const changes = list.sortedBy(key).changes()
    expect(key.calls).toBe(0)
    const seen = record(changes)
    seen.stop()
    key.calls = 0
    list.push(4)
    expect([key.calls, seen.values.length]).toEqual([0, 1])
  })
})
