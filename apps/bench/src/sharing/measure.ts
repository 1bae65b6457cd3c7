import assert from 'node:assert/strict'
import * as Y from 'yjs'
import type { Context } from '../measurement'
import { median, medianOfRounds, settledHeap, timeBatches } from '../timing'
import { flights, type Flight } from '../workload/flights'
import { Model } from '../workload/model'
import type { Sharer } from './sharer'

const WEIGHINGS = 3

export type Figure = 'share' | 'join' | 'state' | 'heap' | 'edit' | 'update'

/** A function of its own, so that no register of the caller keeps the array of rows alive. */
function share(sharer: Sharer, size: number) {
  const step = sharer.prepare(flights(size))
  const start = performance.now()
  const doc = new Y.Doc()
  const peer = step(doc)
  return { time: performance.now() - start, doc, peer }
}

function join(sharer: Sharer, state: Uint8Array) {
  const start = performance.now()
  const doc = new Y.Doc()
  Y.applyUpdate(doc, state)
  const peer = sharer.join(doc)
  return { time: performance.now() - start, doc, peer }
}

async function weigh(sharer: Sharer, size: number) {
  const before = await settledHeap()
  const { doc, peer } = share(sharer, size)
  const heap = (await settledHeap()) - before
  assert.deepEqual(peer.read(), flights(size))
  return { heap, state: Y.encodeStateAsUpdate(doc) }
}

/** Edits in one peer, and has each update applied to another and read by its subscriber. */
async function timeEdits(sharer: Sharer, size: number, context: Context) {
  const model = new Model(size)
  const here = share(sharer, size)
  const there = join(sharer, Y.encodeStateAsUpdate(here.doc))
  const sent = { updates: 0, bytes: 0 }
  here.doc.on('update', (update) => {
    sent.updates++
    sent.bytes += update.length
    Y.applyUpdate(there.doc, update)
  })
  const shown = Array.from(model.rows, (f) => f.delay)
  there.peer.watch((id, delay) => (shown[id - 1] = delay))

  let edits = 0
  const edit = await timeBatches(context, (count) => {
    edits += count
    return model.edits(here.peer, count)
  })
  assert.equal(sent.updates, edits)
  assert.deepEqual(
    shown,
    model.rows.map((f) => f.delay),
  )
  for (const { peer } of [here, there]) assert.deepEqual(peer.read(), model.rows)
  return { edit, update: Math.round(sent.bytes / edits) }
}

export async function measure(
  sharer: Sharer,
  size: number,
  context: Context,
): Promise<Record<Figure, number>> {
  // The warm-up also keeps most compiled code out of the heap's figure.
  join(sharer, (await weigh(sharer, Math.min(size, 1000))).state)
  const { heap, state } = await weigh(sharer, size)
  // One weighing can be off by a whole document, which the compiler held on to from the last.
  const heaps = [heap]
  while (heaps.length < WEIGHINGS) heaps.push((await weigh(sharer, size)).heap)

  const rounds = (round: () => { time: number }) =>
    medianOfRounds(context, async () => {
      if (!context.small) await settledHeap()
      return round().time
    })
  return {
    heap: median(heaps),
    state: state.length,
    share: await rounds(() => share(sharer, size)),
    join: await rounds(() => join(sharer, state)),
    ...(await timeEdits(sharer, size, context)),
  }
}

/** The size of a document whose rows were inserted one by one, at the end and in the middle. */
export function measureInsertions(
  sharer: Sharer,
  size: number,
): Record<'appended' | 'middle', number> {
  const sizeAfter = (indexOf: (length: number) => number): number => {
    const { doc, peer } = share(sharer, 0)
    const model: Flight[] = []
    for (const flight of flights(size)) {
      const index = indexOf(model.length)
      peer.insertAt(index, flight)
      model.splice(index, 0, flight)
    }
    const state = Y.encodeStateAsUpdate(doc)
    assert.deepEqual(join(sharer, state).peer.read(), model)
    return state.length
  }
  return { appended: sizeAfter((length) => length), middle: sizeAfter((length) => length >> 1) }
}
