import { deltaOf, indexedDiff, sameList } from '@segstore/seglist'
import fc from 'fast-check'
import { range, SegList } from 'segstore'
import { expect, it } from 'vitest'
import { seeded } from '../../../tooling/seeded'

const SIZE = 9000
const place = fc.oneof(fc.nat(SIZE), fc.nat(3))
const amount = fc.oneof(fc.nat(3), fc.nat(200), fc.nat(3000))
const kind = fc.constantFrom('push', 'pop', 'set', 'insertAt', 'removeAt', 'splice', 'move', 'cell')
const writes = fc.array(fc.tuple(kind, place, place, amount, amount), { maxLength: 12 })
const rowsOf = (snapshot) => snapshot.map((item, _, id) => `${id}:${item}`)

let fresh = SIZE
function write(list, array, [kind, a, b, cut, added]) {
  const item = fresh++
  const [at, to] = [a % array.length, b % array.length]
  if (kind === 'push' || !array.length) return [list.push(item), array.push(item)]
  if (kind === 'pop') return expect(list.pop()).toBe(array.pop())
  if (kind === 'set') return list.set(at, (array[at] = item))
  if (kind === 'cell')
    return list.reversedMut().updateAt(array.length - 1 - at, () => (array[at] = item))
  if (kind === 'insertAt') return [list.insertAt(at, item), array.splice(at, 0, item)]
  if (kind === 'removeAt') return expect(list.removeAt(at)).toBe(array.splice(at, 1)[0])
  if (kind === 'move') return [list.move(at, to), array.splice(to, 0, ...array.splice(at, 1))]
  const items = range(fresh, (fresh += added)).toArray()
  expect(list.splice(at, cut, items).join()).toBe(array.splice(at, cut, ...items).join())
}

/** Runs `check` on the snapshots, and copies of the array, from before and after each batch. */
function forHistories(check) {
  const property = fc.property(fc.array(writes, { minLength: 1, maxLength: 3 }), (batches) => {
    const array = range(0, SIZE).toArray()
    const list = SegList.from(array)
    expect(list.snapshot().version.root.children[0].children).toBeDefined()
    const history = [[], ...batches].map((batch) => {
      for (const step of batch) {
        write(list, array, step)
        expect([list.size, list.at(step[1]), list.at(-1)]).toEqual([
          array.length,
          array[step[1]],
          array.at(-1),
        ])
      }
      return [list.snapshot(), [...array]]
    })
    check(history)
  })
  fc.assert(property, seeded(40))
}

it('does what an array does, and leaves every snapshot as it was', () => {
  forHistories((history) => {
    for (const [snapshot, array] of history) {
      expect(snapshot.toArray().join()).toBe(array.join())
      expect([...snapshot.iterRev()].join()).toBe(array.toReversed().join())
      expect(new Set(snapshot.map((_, __, id) => id)).size).toBe(array.length)
    }
  })
})

it('has a diff, a delta and an equality that take any version to any other', () => {
  forHistories((history) => {
    const [first, last] = [history[0][0], history.at(-1)[0]]
    for (const [a, b] of [
      [first, last],
      [last, history[1][0]],
    ]) {
      const [from, to] = [rowsOf(a), rowsOf(b)]
      expect(sameList(a.version, b.version)).toBe(from.join() === to.join())

      const gone = new Set()
      const come = []
      indexedDiff(a.version, b.version, (before, after) => {
        if (before) gone.add(before.index)
        if (after) come.push([after.index, `${after.id}:${after.item}`])
      })
      const diffed = from.filter((_, index) => !gone.has(index))
      for (const [index, row] of come) diffed.splice(index, 0, row)
      expect(diffed.join()).toBe(to.join())

      const { olds, news } = deltaOf(a.version, b.version)
      const patched = [...from]
      for (const old of olds.toReversed()) if (!old.stays) patched.splice(old.from, 1)
      for (const it of news) patched.splice(it.to, +it.stays, `${it.id}:${it.after}`)
      expect(patched.join()).toBe(to.join())
    }
  })
})

it('sees one move as one change, and a move there and back as none', () => {
  const list = SegList.from(range(0, SIZE))
  const { version } = list.snapshot()
  list.move(5, 8000)
  expect(deltaOf(version, list.snapshot().version).news).toMatchObject([
    { from: 5, to: 8000, stays: false },
  ])
  list.move(8000, 5)
  expect(deltaOf(version, list.snapshot().version)).toEqual({ olds: [], news: [] })
  expect(sameList(version, list.snapshot().version)).toBe(true)
})
