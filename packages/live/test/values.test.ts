import { BehaviorSubject, firstValueFrom, from, isObservable, map, Subject } from 'rxjs'
import { combine, fromObservable } from 'segstore'
import { describe, expect, it, vi } from 'vitest'
import { codeOf, numbers, watch } from './watch'

describe('a live value', () => {
  it('is an RxJS observable', async () => {
    const { list, n } = numbers()
    expect([isObservable(n), isObservable(list), n.named('size') === n]).toEqual([true, true, true])
    expect(await firstValueFrom(from(list).pipe(map((it) => it.size)))).toBe(3)
  })

  it('emits on subscription, then once for each commit that changes it', () => {
    const store = numbers()
    const seen = watch(store.n)
    store.update(() => [store.n.set(3), store.n.set(4)])
    store.n.set(4)
    store.list.push(4)
    store.n.update((n) => n + 1)
    expect(seen.values).toEqual([2, 4, 5])
  })

  it.each([true, false])('is one reference until it changes (watched: %s)', (watched) => {
    const store = numbers()
    const small = store.list.filtered((x) => x < 3)
    const lives = [
      small,
      small.toArray(),
      small.select((it) => [it.size]),
      small.enumerated(),
      small.mapped((x) => [x]),
    ]
    const seen = watched ? lives.map(watch) : []
    const before = lives.map((live) => live.get())
    store.list.set(2, 30)
    expect(() =>
      store.update(() => {
        store.list.push(0)
        lives.forEach((live) => live.get())
        throw new Error('no')
      }),
    ).toThrow('no')
    lives.forEach((live, i) => expect(live.get()).toBe(before[i]))
    for (const { values } of seen) expect(values).toHaveLength(1)
  })

  it('selects by its own equality', () => {
    const { n } = numbers()
    const seen = watch(
      n.select(
        (x) => [x % 2],
        (a, b) => a[0] === b[0],
      ),
    )
    for (const x of [4, 5, 7]) n.set(x)
    expect(seen.values).toEqual([[0], [1]])
  })

  it('refuses to be a number or a string', () => {
    const { n, list } = numbers()
    for (const use of [() => n + 1, () => `${list}`, () => list.count() > 0]) {
      expect(codeOf(use)).toBe('NOT_A_VALUE')
      expect(use).toThrow('get()')
    }
  })

  it('combines without showing half a commit', () => {
    const { list } = numbers([1])
    const both = vi.fn((count, sum) => [count, sum])
    const seen = watch(combine([list.count(), list.sum()], both))
    list.push(2)
    expect(seen.values).toEqual([
      [1, 1],
      [2, 3],
    ])
    expect(both.mock.calls).toEqual(seen.values)
  })
})

describe('fromObservable', () => {
  it('is subscribed once, only while watched, and then holds its last value', () => {
    const source = new Subject()
    const live = fromObservable(source, 0)
    expect([live.get(), source.observed]).toEqual([0, false])
    const [a, b] = [watch(live), watch(live.select((x) => -x))]
    expect(source.observers).toHaveLength(1)
    for (const x of [1, 1, 2]) source.next(x)
    a.stop()
    b.stop()
    source.next(3)
    expect([a.values, live.get(), source.observed]).toEqual([[0, 1, 2], 2, false])
  })

  it('starts from what a stream gives at once, and drives a count', () => {
    const source = new BehaviorSubject(1)
    const seen = watch(numbers().list.taken(fromObservable(source, 0)))
    source.next(2)
    expect(seen.values).toEqual([[1], [1, 2]])
  })

  it('passes on the error of its stream', () => {
    const source = new Subject()
    const seen = watch(fromObservable(source, 0))
    source.error('lost')
    expect(seen.error).toBe('lost')
  })

  it('keeps what arrived during a transaction that is rolled back, and shows none of that', () => {
    const store = numbers()
    const source = new Subject()
    const seen = watch(combine([fromObservable(source, 'a'), store.n], (a, b) => a + b))
    expect(() =>
      store.update(() => {
        store.n.set(9)
        source.next('b')
        throw new Error('no')
      }),
    ).toThrow('no')
    expect(seen.values).toEqual(['a2', 'b2'])
  })
})
