import { BehaviorSubject, Observable, Subject } from 'rxjs'
import { collection, createStore, fromObservable, inspect, value } from 'segstore'
import { record } from 'segstore/testing'
import { describe, expect, it } from 'vitest'
import { held } from './collected'
import { codeOf, counting, itemsOf, numbers, watch } from './watch'

const itself = (x) => x
const key = (r) => r.key
const ids = (view) => view.select((rows) => rows.map((r) => r.id))
const order = (view) => ids(view).get()

/** Rows with the ids 0, 1, … and these keys, and a writable index of them. */
function table(keys, wanted?) {
  const store = createStore({
    rows: collection({ items: keys.map((key, id) => ({ id, key })) }).keyedBy((r) => r.id),
    wanted: value(wanted),
  })
  const { rows } = store
  const setKey = (id, key) => rows.updateByKey(id, (r) => void (r.key = key))
  return { store, rows, wanted: store.wanted, setKey, index: rows.indexedByMut(key) }
}

describe('keys', () => {
  const BIG = 2n ** 64n
  // The keys of one line are equal, and the lines are in order.
  const lines = [
    [false],
    [true],
    [-Infinity],
    [0, -0, 0n],
    [1, 1n],
    [2 ** 64, BIG],
    [BIG + 1n],
    [10n ** 400n],
    [Infinity],
    [new Date(0), new Date(0)],
    [new Date(1)],
    [''],
    ['\0' + '1'],
    ['\0[]'],
    ['1'],
    ['__proto__'],
    ['constructor'],
    ['undefined'],
    [[], []],
    [[0], [-0]],
    [[1], [1n]],
    [[1, 2]],
    [[new Date(1)], [new Date(1)]],
    [['1']],
    [['1', '2']],
    [['1,2']],
    [[[1]]],
    [[[1], 2]],
    [[[1, 2]]],
    [[null], [undefined], [NaN]],
    [null, undefined, NaN, new Date(NaN)],
  ]
  const keys = lines.toReversed().flat()
  const idsOfLines = lines.map((line, nth) => {
    const start = lines.slice(nth + 1).flat().length
    return line.map((_, offset) => start + offset)
  })
  const { index, rows } = table(keys)

  it('are equal by value, and only then', () => {
    lines.forEach((line, nth) => {
      for (const it of line)
        expect(order(index.equal(structuredClone(it)))).toEqual(idsOfLines[nth])
    })
  })

  it('give rows in the order of sortedBy, and count once however they are spelled', () => {
    expect(order(index.oneOf([...keys, ...structuredClone(keys)]))).toEqual(idsOfLines.flat())
    expect(order(rows.sortedBy(key))).toEqual(idsOfLines.flat())
  })

  it('bound a range from below, and end it from above', () => {
    const present = lines.slice(0, -1)
    present.forEach(([from], low) =>
      present.forEach((line, high) =>
        expect(order(index.between(from, line.at(-1)))).toEqual(idsOfLines.slice(low, high).flat()),
      ),
    )
  })
})

describe('a range', () => {
  const { index } = table([3, null, 1, NaN, 2, undefined, 1])

  it.each([
    [undefined, undefined, [2, 6, 4, 0]],
    [2, undefined, [4, 0]],
    [undefined, 2, [2, 6]],
    [-Infinity, Infinity, [2, 6, 4, 0]],
    [2, 2, []],
    [3, 1, []],
    [NaN, undefined, []],
    [undefined, NaN, []],
  ])('from %s to %s holds %j, and no missing key', (from, to, expected) => {
    expect(order(index.between(from, to))).toEqual(expected)
  })

  it('of array keys may be bounded by their first places', () => {
    const { index } = table([
      ['b', 2],
      ['a', 9],
      ['b', 1],
      ['c', 0],
    ])
    expect(order(index.between(['b'], ['c']))).toEqual([2, 0])
  })

  it('of an empty list is empty, and fills', () => {
    const { index, rows } = table([])
    const seen = record(ids(index.between(0, 5)))
    rows.push({ id: 7, key: 1 })
    expect(seen.values).toEqual([[], [7]])
  })
})

describe.each([
  ['equal', (index, wanted) => index.equal(wanted)],
  ['oneOf', (index, wanted) => index.oneOf(wanted.select((it) => new Set([it])))],
  [
    'between',
    (index, wanted) =>
      index.between(
        wanted,
        wanted.select((it) => it + 1),
      ),
  ],
])('a lookup by %s', (name, find) => {
  it('follows its rows and its argument, in source order, and is silent about other rows', () => {
    const { index, rows, wanted, setKey } = table([1, 2, 1, 3], 1)
    const seen = record(ids(find(index, wanted)))
    setKey(1, 1)
    setKey(3, 4)
    rows.move(2, 0)
    wanted.set(5)
    setKey(0, 2)
    setKey(3, 5)
    expect(seen.values).toEqual([[0, 2], [0, 1, 2], [2, 0, 1], [], [3]])
  })

  it('shows a commit to both its rows and its argument once, and no rollback', () => {
    const { store, index, wanted, setKey } = table([1, 2], 1)
    const found = find(index, wanted)
    const seen = record(ids(found))
    store.update(() => [setKey(0, 2), wanted.set(2)])
    expect(() =>
      store.update(() => {
        wanted.set(3)
        setKey(1, 3)
        throw new Error(`saw ${order(found)}`)
      }),
    ).toThrow('saw 1')
    setKey(0, 3)
    expect(seen.values).toEqual([[0], [0, 1], [1]])
  })

  it('starts from the last commit for a subscriber who joins inside a transaction', () => {
    const { store, index, wanted, setKey } = table([1, 2], 1)
    const found = ids(find(index, wanted))
    const seen = store.update(() => (setKey(1, 1), found.get(), record(found)))
    expect(seen.values).toEqual([[0], [0, 1]])
  })

  it('is written through, visiting each row once though its key changes', () => {
    const { index, rows, wanted } = table([1, 2, 1], 1)
    expect(find(index, wanted).updateEach((r) => void r.key++)).toBe(2)
    wanted.set(2)
    expect(find(index, wanted).removeAt(1).id).toBe(1)
    expect(itemsOf(rows)).toEqual([0, 2].map((id) => ({ id, key: 2 })))
  })

  it('refuses a write if its index or an earlier step is read-only, and says why', () => {
    const { rows, wanted } = table([1], 1)
    const write = (index) => () => find(index, wanted).removeAll()
    expect(write(rows.indexedBy(key))).toThrow('read-only. Use the Mut twin of every step')
    expect(write(rows.filtered(key).indexedByMut(key))).toThrow('Use the Mut twin of every step')
    expect(write(rows.mapped(itself).indexedByMut(key))).toThrow('no write passes through mapped()')
    expect([codeOf(write(rows.indexedBy(key))), order(rows)]).toEqual(['NOT_WRITABLE', [0]])
  })

  it('fails while the key of any row throws, and recovers', () => {
    const { rows, wanted, setKey } = table([1, 2], 1)
    const index = rows.indexedBy((r) => r.key.valueOf())
    const found = ids(find(index, wanted))
    const seen = record(found)
    setKey(1, null)
    expect(seen.error).toBeInstanceOf(TypeError)
    expect(() => found.get()).toThrow(TypeError)
    setKey(1, 1)
    const again = record(found)
    setKey(0, 2)
    expect(again.values).toEqual([[0, 1], [1]])
  })

  it('fails on a row whose key is no key', () => {
    const { index, wanted } = table([1, { a: 1 }], 1)
    expect(() => find(index, wanted).get()).toThrow(/is not a key\. Use a number/)
  })

  it('completes when the store is disposed, and after one value if it joins later', () => {
    const { store, index } = table([1])
    const find1 = () => ids(find(index, fromObservable(new Subject(), 1)))
    const early = [record(find1()), record(find1())]
    store.dispose()
    const outcomes = [...early, record(find1()), record(find1())].map((it) => [
      it.values,
      it.completed,
    ])
    expect(outcomes).toEqual(Array(4).fill([[[0]], true]))
  })

  it('is listed by inspect while it is watched', () => {
    const { store, rows, wanted } = table([1, 1, 2], 1)
    const seen = record(find(rows.indexedBy(key), table([], 1).wanted))
    const [view, ...others] = inspect(store).views
    expect([view.size, view.subscribers, others]).toEqual([2, 1, []])
    expect(view.steps.map(({ step }) => step)).toEqual(
      expect.arrayContaining(['rows', 'indexedBy', name]),
    )
    seen.stop()
    find(rows.indexedBy(key), wanted).get()
    expect(inspect(store).views).toEqual([])
  })

  it('is garbage, with its index, once nobody watches or holds it', async () => {
    const { rows, wanted } = table([1], 1)
    const use = () => {
      const keyOf = (r) => r.key
      record(find(rows.indexedBy(keyOf), wanted)).stop()
      return new WeakRef(keyOf)
    }
    expect([await held([use()]), order(rows)]).toEqual([[false], [0]])
  })

  it('is garbage while other lookups of its index are watched', async () => {
    const { index, wanted } = table([1], 1)
    const other = record(ids(find(index, wanted)))
    const use = () => {
      const found = find(index, wanted)
      record(found).stop()
      return new WeakRef(found.stage)
    }
    expect([await held([use()]), other.values]).toEqual([[false], [[0]]])
  })

  it('in a group summary catches up when it is watched after a pause', () => {
    const { list, n } = numbers([2, 3])
    const counts = list
      .groupedBy(Boolean, (g) => find(g.indexedBy(itself), n).count())
      .mapped(({ value }) => value)
    expect(itemsOf(counts)).toEqual([1])
    list.push(2)
    const seen = watch(counts)
    list.push(2)
    expect(seen.values).toEqual([[2], [3]])
  })

  it('in a group summary adds no source for each group, which every commit would read', () => {
    const store = numbers([1, 2, 3])
    record(store.list.groupedBy(itself, (g) => find(g.indexedBy(itself), store.n).count()))
    const [{ steps }] = inspect(store).views
    expect(steps.map(({ step }) => step)).toEqual(['list', 'n', 'groupedBy'])
  })
})

describe('an argument', () => {
  const { index, rows } = table([1])

  it.each([
    [() => rows.indexedBy('key'), /^indexedBy: "key" is not a function/],
    [() => index.equal({ key: 1 }), /^equal: .* is not a key\. Use a number/],
    [() => index.equal(key), /^equal: .* is not a key/],
    [() => index.equal([1, Symbol()]), /^equal: .* is not a key/],
    [() => index.oneOf('SFO'), /^oneOf: "SFO" is not a list of keys\. Pass an array or a Set/],
    [() => index.oneOf(undefined), /^oneOf: undefined is not a list of keys/],
    [() => index.oneOf(null), /^oneOf: null is not a list of keys/],
    [() => index.oneOf([{}]), /^oneOf: .* is not a key/],
    [() => index.between({}, 1), /^between: .* is not a key/],
    [() => index.between(1, new BehaviorSubject(2)), /^between: an object is not a key/],
  ])('is refused at once in %s', (make, message) => {
    expect(make).toThrow(message)
  })

  it('that is live fails its lookup only until it is mended', () => {
    const { index, wanted } = table([1], {})
    const found = index.equal(wanted)
    expect(() => found.get()).toThrow(/^equal: .* is not a key/)
    wanted.set(1)
    expect(order(found)).toEqual([0])
  })

  it('of oneOf may be a live list', () => {
    const { list } = numbers([3])
    const seen = record(ids(table([3, 1, 2]).index.oneOf(list)))
    list.push(1)
    list.push(3)
    expect(seen.values).toEqual([[0], [1, 0]])
  })
})

describe('an index', () => {
  it('is built on first use, once for all lookups, and sorted only for a range', () => {
    const { list } = numbers([3, 1, 2])
    const keyOf = counting(itself)
    const index = list.indexedBy(keyOf)
    const lookups = [index.equal(1), index.equal(2), index.oneOf([3, 1])]
    const range = index.between(1, 3)
    expect(keyOf.calls).toBe(0)
    expect([lookups.map(itemsOf), keyOf.calls]).toEqual([[[1], [2], [1, 3]], 3])
    expect(itemsOf(range)).toEqual([1, 2])
    expect(keyOf.calls).toBeGreaterThanOrEqual(6)
  })

  it('of a lookup follows both', () => {
    const { index, setKey } = table([1, 1, 2])
    const seen = record(
      ids(
        index
          .equal(1)
          .indexedBy((r) => r.id % 2)
          .equal(0),
      ),
    )
    setKey(2, 1)
    setKey(1, 2)
    setKey(0, 2)
    expect(seen.values).toEqual([[0], [0, 2], [2]])
  })
})

describe('a stream before an index', () => {
  function setUp() {
    const store = numbers([1, 2, 3])
    const subject = new Subject()
    const log = []
    const stream = new Observable((subscriber) => {
      log.push('start')
      subscriber.add(() => log.push('stop'))
      return subject.subscribe(subscriber)
    })
    const head = store.list.taken(fromObservable(stream, 2))
    return { n: store.n, subject, log, head, index: head.indexedBy(itself) }
  }

  it('runs once, while the key of a lookup changes', () => {
    const { n, subject, log, index } = setUp()
    const seen = watch(index.equal(n))
    n.set(3)
    subject.next(3)
    seen.stop()
    expect([seen.values, log]).toEqual([
      [[2], [], [3]],
      ['start', 'stop'],
    ])
  })

  it('runs once, while a switch goes among lookups and the list itself', () => {
    const { n, log, head, index } = setUp()
    const views = [head, index.between(2, 9), index.equal(1), index.oneOf([2])]
    const seen = watch(n.switchView((nth) => views[nth]))
    for (const nth of [3, 2, 1, 2, 0, 3]) n.set(nth)
    seen.stop()
    expect(seen.values).toEqual([[1], [2], [1], [2], [1], [1, 2], [2]])
    expect(log).toEqual(['start', 'stop'])
  })

  it('passes its error on to lookups', () => {
    const { subject, log, index } = setUp()
    const seen = watch(index.equal(1))
    subject.error('broken')
    expect([seen.error, log]).toEqual(['broken', ['start', 'stop']])
  })

  it('does not lock a new subscriber out with the value that failed the last one', () => {
    const { subject, index } = setUp()
    const found = index.equal(1)
    const failed = watch(found)
    subject.next(-1)
    expect(failed.error).toBeInstanceOf(RangeError)
    expect(watch(found).values).toEqual([[1]])
  })
})
