import { empty, intoIterable, once, range, repeat, repeatN, view, viewMut } from 'segstore/iterable'
import { describe, expect, it, vi } from 'vitest'
import { anySamples, argumentsOf, edits, isCallback, steps } from '../../../tooling/steps'
import { CursorList } from './probe'

describe.each([
  ['viewMut', viewMut],
  ['a subclass', (items) => new CursorList(items)],
])('writing through %s', (_, writable) => {
  it('adds the sum to each item', () => {
    const numbers = writable([1, 2, 3])
    const sum = numbers.sum()
    for (const x of numbers.iterMut()) x.value += sum
    expect(numbers.toArray()).toEqual([7, 8, 9])
  })

  it('reaches the second source of a chain', () => {
    const [left, right] = [[...'ab'], [...'cde']]
    const both = writable(left).chainedMut(writable(right))
    both.iterMutRev().next().value.value = 'x'
    expect([both.toArray(), left, right]).toEqual([[...'abcdx'], [...'ab'], [...'cdx']])
  })

  it('doubles only what a filter keeps', () => {
    const source = [0, 1, 2]
    const positive = writable(source).filteredMut((x) => x > 0)
    positive.updateEach((x) => x * 2)
    expect(positive.toArray()).toEqual([2, 4])
    expect(source).toEqual([0, 2, 4])
  })

  it('writes into inner arrays and inner views', () => {
    const [first, second] = [
      [1, 2, 3, 4],
      [5, 6],
    ]
    const flat = writable([first, writable(second)]).flattenedMut()
    flat.updateEach((x) => x * 2)
    expect([flat.count(), flat.sum(), first, second]).toEqual([6, 42, [2, 4, 6, 8], [10, 12]])
  })

  it('takes the last item as the first of a reversed view', () => {
    const reversed = writable([1, 2, 3]).reversedMut()
    reversed.updateAt(0, (x) => x + 10)
    expect(reversed.toArray()).toEqual([13, 2, 1])
  })

  it.each(edits)('edits only what %s shows', (step, argument, items, edit, expected) => {
    const source = structuredClone(items)
    for (const x of writable(source)[step](argument).iterMut()) x.value = edit(x.value)
    expect(source).toEqual(expected)
  })
})

describe('sources', () => {
  it.each([
    ['an array', [3, 5, 7]],
    ['a typed array', Float64Array.of(3, 5, 7)],
    ['a Set', new Set([3, 5, 7])],
    ['a view', view([3, 5, 7])],
    ['a subclass', new CursorList([3, 5, 7])],
    ['a function', () => [3, 5, 7].values()],
    ['an IterableObj', { boxedIter: () => [3, 5, 7].values() }],
    ['a remembered iterator', intoIterable([3, 5, 7].values())],
  ])('makes three passes over %s', (_, source) => {
    const numbers = view<number>(source)
    const [count, mean] = [numbers.count(), numbers.mean()]
    const deviation = Math.sqrt(numbers.sum((x) => (x - mean) ** 2) / (count - 1))
    expect([count, mean, deviation]).toEqual([3, 5, 2])
  })

  it('calls boxedIter as a method', () => {
    const fibonacci = view({
      limit: 10,
      *boxedIter() {
        for (let [a, b] = [0, 1]; a <= this.limit; [a, b] = [b, a + b]) yield a
      },
    })
    expect([fibonacci.count(), fibonacci.max()]).toEqual([7, 8])
    expect(fibonacci.toArray()).toEqual([0, 1, 1, 2, 3, 5, 8])
  })

  it('reads a Map as entries and a string as code points', () => {
    expect(view(new Map([['a', 1]])).toArray()).toEqual([['a', 1]])
    expect([...view('a😀b').iterRev()]).toEqual(['b', '😀', 'a'])
    expect(view('').count()).toBe(0)
  })

  it('accepts a re-iterable that happens to have a next method', () => {
    const page = { next: () => 'page 2', [Symbol.iterator]: () => [1, 2].values() }
    expect(view(page).toArray()).toEqual([1, 2])
  })

  it('makes the small sources', () => {
    expect(empty().toArray()).toEqual([])
    expect(once([1]).toArray()).toEqual([[1]])
    expect(repeat('a').reversed().taken(2).toArray()).toEqual(['a', 'a'])
    expect(repeatN(undefined, 2).toArray()).toEqual([undefined, undefined])
    expect(range(-1, 2).toArray()).toEqual([-1, 0, 1])
    expect(range(2, -1).count()).toBe(0)
  })

  it('sees the source as it is at each pass', () => {
    const source = [1, 2]
    const tail = view(source).skipped(1).reversed()
    source.push(3)
    expect([tail.count(), tail.toArray()]).toEqual([2, [3, 2]])
  })
})

describe('steps', () => {
  it('stays done when a fused iterator yields again', () => {
    let calls = 0
    const iterator = view(() => ({ next: () => ({ done: ++calls === 2, value: calls }) }))
      .fused()
      .iter()
    expect([1, 2, 3, 4].map(() => iterator.next().done)).toEqual([false, true, true, true])
    expect(calls).toBe(2)
  })

  it('doubles, then keeps those over 10', () => {
    expect([
      ...range(1, 11)
        .mapped((x) => x * 2)
        .filtered((x) => x > 10),
    ]).toEqual([12, 14, 16, 18, 20])
  })

  it('treats only undefined as no result', () => {
    const items = view([0, null, '', false, undefined, 1])
    expect(items.filterMapped((x) => x).toArray()).toEqual([0, null, '', false, 1])
    expect(items.mappedWhile((x) => x).toArray()).toEqual([0, null, '', false])
  })

  it('flattens any iterable, one-shot or not', () => {
    expect(
      view([new Set('a'), 'bc', once('d')])
        .flattened()
        .toArray(),
    ).toEqual([...'abcd'])
    const signed = view([1, 2]).flatMapped((x) => [x, -x].values())
    expect([...signed.iterRev()]).toEqual([-2, 2, -1, 1])
  })

  it('clones deeply and copies shallowly', () => {
    class Row {
      tags = ['a']
    }
    const items = [
      new Row(),
      [{}],
      new Map([[1, {}]]),
      new Set([1]),
      new Date(5),
      /a/g,
      Uint8Array.of(1),
    ]
    for (const copies of [view(items).copied().toArray(), view(items).cloned().toArray()]) {
      expect(copies).toEqual(items)
      expect(copies.filter((copy) => items.includes(copy))).toEqual([])
    }
    const rows = once(new Row())
    expect(rows.copied().first()).toBeInstanceOf(Row)
    expect(rows.copied().first().tags).toBe(rows.first().tags)
    expect(rows.cloned().first().tags).not.toBe(rows.first().tags)
    expect(view([null, Symbol.iterator]).cloned().copied().toArray()).toEqual([
      null,
      Symbol.iterator,
    ])
  })

  it('chains on through a step of the user', () => {
    const deltas = (v) => v.zipped(v.skipped(1)).mapped(([a, b]) => b - a)
    expect(view([1, 4, 9]).through(deltas).toArray()).toEqual([3, 5])
  })

  const onItems = (kind) => isCallback(kind) && kind !== 'compare'
  it.each([
    ...steps.flatMap((step) =>
      step.takes
        .filter(onItems)
        .flatMap((kind) =>
          [step.name, ...(step.twin ? [`${step.name}Mut`] : [])].map((name) => [
            name,
            (f) => argumentsOf(step, { ...anySamples, other: [7], [kind]: f }),
          ]),
        ),
    ),
    ...'find some every min max minBy maxBy findMut updateEach'
      .split(' ')
      .map((name) => [name, (f) => [f]]),
  ])('gives the callback of %s the item alone', (name, argumentsWith) => {
    const callback = vi.fn(() => 'a')
    const result = viewMut([7])[name](...argumentsWith(callback))
    result?.toArray?.()
    expect(callback.mock.calls).toEqual([[7]])
    expect(callback.mock.contexts).toEqual([undefined])
  })
})
