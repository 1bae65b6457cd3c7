import { collection, createStore } from 'segstore'
import { describe, expect, it } from 'vitest'
import { changesOf, idsOf, itemsOf, watch } from './watch'

const letter = (word) => word[0]
function sides(step, left, right) {
  const store = createStore({
    left: collection({ items: left }),
    right: collection({ items: right }),
  })
  return {
    store,
    left: store.left,
    right: store.right,
    pairs: store.left[step](store.right, letter, letter),
  }
}
const update = (index, item) => ({ type: 'update', index, item })

describe('a join', () => {
  it('gives left order, then right order, and follows both sides', () => {
    const { left, right, pairs } = sides('joined', ['b', 'c', 'a'], ['a1', 'b1', 'a2'])
    const seen = watch(pairs.mapped(([, partner]) => partner))
    right.move(2, 0)
    left.move(0, 2)
    right.push('c1')
    right.push('d1')
    expect(seen.values.map(String)).toEqual(['b1,a1,a2', 'b1,a2,a1', 'a2,a1,b1', 'c1,a2,a1,b1'])
  })

  it('never shows half of a commit to both sides', () => {
    const { store, left, right, pairs } = sides('leftJoined', ['a'], ['a1'])
    const seen = watch(pairs)
    store.update(() => [left.set(0, 'b'), right.set(0, 'b1')])
    expect(seen.values).toEqual([[['a', 'a1']], [['b', 'b1']]])
  })

  it('keeps ids through edits and moves on either side, and the pairs of rows that only moved', () => {
    const { left, right, pairs } = sides('joined', ['a', 'b'], ['a1', 'a2', 'b1'])
    const ids = idsOf(pairs)
    left.set(0, 'a!')
    right.set(2, 'b!')
    expect([idsOf(pairs), new Set(ids).size]).toEqual([ids, 3])
    const items = itemsOf(pairs)
    left.move(0, 1)
    right.move(0, 1)
    expect(idsOf(pairs)).toEqual(ids.toReversed())
    expect(itemsOf(pairs).map((pair) => items.indexOf(pair))).toEqual([2, 1, 0])
  })

  it('makes one update when an unmatched row gets its match, and one when it loses it', () => {
    const { right, pairs } = sides('leftJoined', ['a', 'b', 'c'], [])
    const after = changesOf(pairs)
    expect(after(() => right.push('b1'))).toEqual([[update(1, ['b', 'b1'])]])
    expect(after(() => right.pop())).toEqual([[update(1, ['b', undefined])]])
  })

  it('makes an update for each pair of a row that gets other partners', () => {
    const { left, pairs } = sides('joined', ['a', 'b'], ['a1', 'b1', 'b2', 'c1', 'c2', 'd1'])
    const after = changesOf(pairs)
    expect(after(() => left.set(0, 'd'))).toEqual([[update(0, ['d', 'd1'])]])
    expect(after(() => left.set(1, 'c'))).toEqual([
      [update(1, ['c', 'c1']), update(2, ['c', 'c2'])],
    ])
  })

  it('makes one update when a row gets another partner in the first of two joins', () => {
    const { left, pairs } = sides('joined', ['a'], ['a1', 'b1'])
    const after = changesOf(pairs.leftJoined([], letter, letter))
    expect(after(() => left.set(0, 'b'))).toEqual([[update(0, [['b', 'b1'], undefined])]])
  })
})
