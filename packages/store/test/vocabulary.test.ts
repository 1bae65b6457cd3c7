import { collection, createStore, SegList, view } from 'segstore'
import { describe, expect, it } from 'vitest'
import { edits } from '../../../tooling/steps'

const read = (list) => [...list.iter()]

function inStore(a, b = []) {
  const store = createStore({ a: collection({ items: a }), b: collection({ items: b }) })
  return [store.a, store.update, store.b]
}

describe.each([
  ['a SegList', (a, b = []) => [SegList.from(a), (write) => write(), SegList.from(b)]],
  ['a collection', inStore],
])('writing through %s', (_, make) => {
  it('adds the sum to each item', () => {
    const [list, update] = make([1, 2, 3])
    const sum = list.sum().get?.() ?? list.sum()
    update(() => {
      for (const x of list.iterMut()) x.value += sum
    })
    expect(read(list)).toEqual([7, 8, 9])
  })

  it('reaches the second source of a chain', () => {
    const [left, update, right] = make([...'ab'], [...'cde'])
    const both = left.chainedMut(right)
    update(() => (both.iterMutRev().next().value.value = 'x'))
    expect([both, left, right].map(read)).toEqual([[...'abcdx'], [...'ab'], [...'cdx']])
  })

  it.each(edits)(
    'edits only what %s shows, by loop and by recipe',
    (step, argument, items, edit, expected) => {
      const [looped, update] = make(structuredClone(items))
      const shown = looped[step](argument)
      update(() => {
        for (const x of shown.iterMut()) x.value = edit(x.value)
      })
      const [edited] = make(structuredClone(items))
      edited[step](argument).updateEach(edit)
      expect([looped, edited].map(read)).toEqual([expected, expected])
      expect(read(shown)).toEqual(view(expected)[step.slice(0, -3)](argument).toArray())
    },
  )

  it('takes the last item as the first of a reversed view', () => {
    const reversed = make([1, 2, 3])[0].reversedMut()
    reversed.updateAt(0, (x) => x + 10)
    expect(read(reversed)).toEqual([13, 2, 1])
  })

  it('gives null and undefined bare, other primitives in cells, and anything in cells()', () => {
    const [list, update] = make([null, undefined, 'a', { n: 1 }])
    update(() => {
      const [none, missing, text, object] = list.iterMut()
      expect([none, missing, text.value, object.n]).toEqual([null, undefined, 'a', 1])
      expect(list.findMut(() => false)).toBeUndefined()
      ;[...list.cells()].forEach((cell, index) => (cell.value = index))
    })
    expect(read(list)).toEqual([0, 1, 2, 3])
  })

  it('visits each item once, though the edits change the view', () => {
    const [list, update] = make([1, 2, 3, 4])
    const small = list.filteredMut((x) => x < 10).takenMut(2)
    update(() => {
      for (const x of small.iterMut()) x.value += 10 * read(small).length
    })
    expect(read(list)).toEqual([21, 22, 3, 4])
  })
})

it('makes three passes over a SegList and its snapshot', () => {
  const list = SegList.from([3, 5, 7])
  for (const numbers of [list, view(list), list.snapshot()]) {
    const [count, mean] = [numbers.count(), numbers.mean()]
    expect([count, mean, Math.sqrt(numbers.sum((x) => (x - mean) ** 2) / (count - 1))]).toEqual([
      3, 5, 2,
    ])
  }
})
