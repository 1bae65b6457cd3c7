import { compareLabels } from '@segstore/seglist'
import { range, SegList } from 'segstore'
import { expect, it } from 'vitest'

const CAP = SegList.segmentCap()
const rootOf = (list) => list.snapshot().version.root
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]
const depthsOf = (node) => node.children?.flatMap(depthsOf).map((depth) => depth + 1) ?? [1]
const segmentsOf = (list) => nodesOf(rootOf(list)).filter((node) => !node.children)

function newNodes(list, write) {
  const old = new Set(nodesOf(rootOf(list)))
  write()
  return nodesOf(rootOf(list)).filter((node) => !old.has(node))
}

it('fills a first segment of segmentCap(), and later ones of up to twice that', () => {
  const list = new SegList()
  for (let i = 0; i < CAP * 5; i++) list.push(i)
  expect(segmentsOf(list).map(({ size }) => size)).toEqual([CAP, CAP * 2, CAP * 2])
})

it('copies at most one segment, and the path above it, for a push', () => {
  const list = SegList.from(range(0, 20_000))
  for (let i = 0; i < CAP * 5; i++) {
    const made = newNodes(list, () => list.push(i))
    const copied = made.reduce((sum, node) => sum + node.items.length, -1)
    expect(copied).toBeLessThanOrEqual(CAP * 2)
    expect(made.length).toBeLessThanOrEqual(2 * depthsOf(rootOf(list))[0])
  }
})

it.each([
  ['set', [50_000, 0], 1],
  ['insertAt', [50_000, 0], 2],
  ['removeAt', [50_000], 2],
  ['move', [10, 90_000], 4],
])('shares all but a few segments after %s', (method, args, most) => {
  const list = SegList.from(range(0, 100_000))
  const made = newNodes(list, () => list[method](...args))
  expect(made.filter((node) => !node.children).length).toBeLessThanOrEqual(most)
  expect(made.length).toBeLessThanOrEqual(most * 4)
})

it('makes no node for a snapshot', () => {
  const list = SegList.from(range(0, 1000))
  expect(rootOf(list)).toBe(rootOf(list))
})

it.each([
  [
    'one by one',
    (list) => {
      for (let i = 0; i < 400; i++) for (let n = 0; n < 99; n++) list.removeAt(i + 1)
    },
  ],
  [
    'in runs',
    (list) => {
      for (let i = 0; i < 400; i++) list.splice(i + 1, 99)
    },
  ],
])('stays shallow and dense when 99 in 100 items are removed %s', (_, thin) => {
  const list = SegList.from(range(0, 40_000))
  thin(list)
  expect([...list]).toEqual(Array.from({ length: 400 }, (_, i) => i * 100))
  expect([...new Set(depthsOf(rootOf(list)))]).toEqual([2])
  expect(segmentsOf(list).length).toBeLessThanOrEqual(400 / (CAP / 4))
})

it.each([
  ['forward', (i) => 1 + i],
  ['backward', () => 1],
  ['in a zigzag', (i) => 1 + (i >> 1)],
])('keeps order, labels and cells under 20,000 insertions at one spot, %s', (_, indexOf) => {
  const array = [-1, -2]
  const list = SegList.from(array)
  for (let i = 0; i < 20_000; i++) {
    list.insertAt(indexOf(i), i)
    array.splice(indexOf(i), 0, i)
  }
  const labels = []
  list.snapshot().version.forEach(({ label }) => labels.push(label))
  expect(labels.findIndex((label, i) => i && compareLabels(labels[i - 1], label) >= 0)).toBe(-1)
  list.updateEach((x) => x * 2)
  expect([...list]).toEqual(array.map((x) => x * 2))
  expect(new Set(depthsOf(rootOf(list))).size).toBe(1)
})
