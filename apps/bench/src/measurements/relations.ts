import assert from 'node:assert/strict'
import type { Context, Measurement } from '../measurement'
import { medianOfRounds, settledHeap, timeBatches } from '../timing'
import { together } from '../together'
import { trackers } from '../trackers'
import { TrackerModel, WRITES, type Write } from '../trackers/model'
import type { Load, Seen } from '../trackers/tracker'
import { tables } from '../workload/issues'

const contestants = Object.keys(trackers)

/** 20,000 issues, or fewer in a small run. */
const sizeOf = ({ rows }: Context) => rows / 5

/** The time from loaded tables to a view's first result, or with `loading`, from arrays. */
async function timeView(
  name: string,
  view: 'Window' | 'Sorted',
  context: Context,
  loading = false,
): Promise<number> {
  const { load } = await trackers[name]()
  async function round(size: number): Promise<number> {
    const rows = tables(size)
    const loaded = loading ? undefined : load(rows)
    const seen: Seen = new Map()
    if (!context.small) await settledHeap()
    const start = performance.now()
    const tracker = loaded ?? load(rows)
    const read = tracker[`watch${view}`](seen)
    read()
    const time = performance.now() - start
    new TrackerModel(size)[`check${view}`](read, seen)
    await tracker.close?.()
    return time
  }

  if (!context.small) await round(sizeOf(context) / 10)
  return medianOfRounds(context, () => round(sizeOf(context)))
}

async function rawHeap(size: number): Promise<number> {
  const before = await settledHeap()
  const rows = tables(size)
  const after = await settledHeap()
  assert.equal(rows.issues.length, size)
  return after - before
}

/** A function of its own, so that no register of the caller keeps the arrays alive. */
const start = (load: Load, size: number) => load(tables(size))

async function trackerHeap(load: Load, size: number): Promise<number> {
  const model = new TrackerModel(size)
  const seen: Seen = new Map()
  const before = await settledHeap()
  const tracker = start(load, size)
  const read = tracker.watchSorted(seen)
  // What a contestant builds only at its first write counts too.
  for (const write of WRITES) model.writes(tracker, write, 1)()
  model.checkSorted(read, seen)
  // What the subscriber has kept is no part of the contestant.
  seen.clear()
  const after = await settledHeap()
  // Were the model or the view collected before this, the figure would be too low by its size.
  for (const row of read()) seen.set(row.id, row)
  model.checkSorted(read, seen)
  await tracker.close?.()
  return after - before
}

async function timeWrites(name: string, context: Context): Promise<Record<Write, number>> {
  const { load } = await trackers[name]()
  const model = new TrackerModel(sizeOf(context))
  const seen: Seen = new Map()
  const tracker = start(load, sizeOf(context))
  const read = tracker.watchSorted(seen)
  const times = { comment: 0, issue: 0, label: 0 }
  for (const write of WRITES) {
    times[write] = await timeBatches(context, (count) => model.writes(tracker, write, count))
    model.checkSorted(read, seen)
    // Nothing is awaited, so a subscriber that is told late fails.
    model.writes(tracker, write, 1)()
    model.checkSorted(read, seen)
  }
  await tracker.close?.()
  return times
}

const pickWrite = together('relations.writes', timeWrites)
const WRITE_TITLES = {
  comment: 'a new comment',
  issue: 'an edited issue',
  label: 'a renamed label',
}

export const relations: Measurement[] = [
  {
    id: 'relations.window',
    title: 'Issues, the first 50 rows',
    unit: 'ms',
    targets: [],
    contestants,
    run: (name, context) => timeView(name, 'Window', context),
  },
  {
    id: 'relations.load',
    title: 'Issues, loading and the first 50 rows',
    unit: 'ms',
    targets: [],
    contestants,
    run: (name, context) => timeView(name, 'Window', context, true),
  },
  {
    id: 'relations.sorted',
    title: 'Issues, every row sorted',
    unit: 'ms',
    targets: [],
    contestants,
    run: (name, context) => timeView(name, 'Sorted', context),
  },
  {
    id: 'relations.heap',
    title: 'Issues, heap with every row sorted',
    unit: 'bytes',
    targets: [{ peers: ['raw'], timesAtMost: 5 }],
    contestants: [...contestants, 'raw'],
    async run(name: string, context: Context): Promise<number> {
      const size = sizeOf(context)
      if (name === 'raw') return rawHeap(size)
      const { load } = await trackers[name]()
      // The warm-up keeps most compiled code out of the figure.
      await trackerHeap(load, size / 50)
      return trackerHeap(load, size)
    },
  },
  ...WRITES.map((write): Measurement => ({
    id: `relations.${write}`,
    title: `Issues, ${WRITE_TITLES[write]}`,
    unit: 'ms',
    targets: [{ peers: ['tanstack'], timesFaster: 10 }],
    contestants,
    turns: 3,
    ...pickWrite(write),
  })),
]
