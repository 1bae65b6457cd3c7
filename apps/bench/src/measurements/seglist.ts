import assert from 'node:assert/strict'
import type { Context, Measurement, Target } from '../measurement'
import { timeBatches, timeCalls } from '../timing'
import { flight } from '../workload/flights'

const delays = (count: number) => Array.from({ length: count }, (_, i) => flight(i + 1).delay)
const add = (sum: number, n: number) => sum + n
// Depends on the order, unlike a sum.
const hash = (result: number, n: number) => (result * 31 + n) & 0xffffff

async function timeRead(name: string, way: 'sum' | 'fold', context: Context): Promise<number> {
  const items = delays(context.manyRows)
  let read = way === 'sum' ? () => items.reduce(add, 0) : () => items.reduce(hash, 0)
  if (name === 'segstore') {
    const list = (await import('segstore/seglist')).SegList.from(items)
    read = way === 'sum' ? () => list.sum() : () => list.fold(0, hash)
  }
  const [time, result] = await timeCalls(context, read)
  let expected = 0
  for (const n of items) expected = way === 'sum' ? expected + n : hash(expected, n)
  assert.equal(result, expected)
  return time
}

/** One operation builds a list of each size, by pushing one item at a time. */
async function timeBuild(name: string, sizes: number[], context: Context): Promise<number> {
  const items = delays(Math.max(...sizes))
  const { SegList } = await import('segstore/seglist')
  const create = name === 'segstore' ? () => new SegList<number>() : (): number[] => []
  const [time, lists] = await timeCalls(context, () =>
    sizes.map((size) => {
      const list = create()
      for (let i = 0; i < size; i++) list.push(items[i])
      return list
    }),
  )
  assert.deepEqual(
    lists.map((list) => [...list]),
    sizes.map((size) => items.slice(0, size)),
  )
  return time
}

async function timeInsert(name: string, context: Context): Promise<number> {
  const items = delays(context.manyRows)
  const middle = items.length / 2
  const { SegList } = await import('segstore/seglist')
  const list = name === 'segstore' ? SegList.from(items) : items.slice()
  let inserted = 0
  const time = await timeBatches(context, (count) => {
    list.splice(middle, inserted)
    inserted = count
    return () => {
      for (let i = 0; i < count; i++) {
        if (Array.isArray(list)) list.splice(middle, 0, i)
        else list.insertAt(middle, i)
      }
    }
  })
  const added = Array.from({ length: inserted }, (_, i) => i).reverse()
  assert.deepEqual([...list], items.toSpliced(middle, 0, ...added))
  return time
}

function measurement(
  id: string,
  title: string,
  run: Measurement['run'],
  target: Target = { peers: ['array'], timesAtMost: 2 },
): Measurement {
  const contestants = ['segstore', 'array']
  return {
    id: `seglist.${id}`,
    title: `SegList ${title}`,
    unit: 'ms',
    targets: [target],
    contestants,
    turns: 3,
    run,
  }
}

const SHORT = Array.from({ length: 64 }, (_, i) => i + 1)

export const seglist = [
  measurement('sum', '`sum` of 1,000,000', (name, context) => timeRead(name, 'sum', context)),
  measurement('fold', '`fold` of 1,000,000', (name, context) => timeRead(name, 'fold', context)),
  measurement('short', 'building, 1 to 64', (name, context) => timeBuild(name, SHORT, context)),
  measurement('long', 'building, 1,000,000', (name, context) =>
    timeBuild(name, [context.manyRows], context),
  ),
  measurement('insert', 'insertion amid 1,000,000', timeInsert, {
    peers: ['array'],
    timesFaster: 20,
  }),
]
