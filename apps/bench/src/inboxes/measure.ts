import assert from 'node:assert/strict'
import type { Context } from '../measurement'
import { settledHeap, timeBatches } from '../timing'
import { seededRandom } from '../workload/random'
import { TOP } from '../workload/screen'
import { rescore, Ticket, tickets } from '../workload/tickets'
import type { Row, Way } from './inbox'

/** Higher than any score that `tickets` gives. */
const HIGHEST = 1e9

const viewOf = (rows: Ticket[]): Ticket[] =>
  rows
    .filter((t) => t.status === 'open')
    .sort((a, b) => b.score - a.score)
    .slice(0, TOP)

/** Leaves out the fields that a contestant adds to a row for itself. */
const jsonOf = (row: Row): string =>
  JSON.stringify(Object.keys(Ticket.shape).map((name) => row[name as keyof Row]))

/** Times a load from cold, and then an edit. Every other edit puts an open ticket first in the view. */
export async function measure(
  way: Way,
  size: number,
  hasView: boolean,
  context: Context,
): Promise<{ load: number; edit: number }> {
  const items = tickets(size)
  const ids = items.map(({ id }) => id)
  const openIds = items.filter((t) => t.status === 'open').map(({ id }) => id)
  const open = await way(items, context)
  await settledHeap()
  const start = performance.now()
  const inbox = await open()
  const load = performance.now() - start

  const random = seededRandom()
  const scores = new Map<string, number>()
  let made = 0
  function nextEdit(): [id: string, score: number] {
    const [from, score] = ++made % 2 ? [openIds, HIGHEST + made] : [ids, made]
    const id = from[random(from.length)]
    scores.set(id, score)
    return [id, score]
  }
  const edit = await timeBatches(context, (length) => {
    const edits = Array.from({ length }, nextEdit)
    return async () => {
      for (const [id, score] of edits) {
        const done = inbox.edit(id, score)
        if (done instanceof Promise) await done
      }
    }
  })

  const model = tickets(size)
  for (const row of model) if (scores.has(row.id)) rescore(row, scores.get(row.id)!)
  const delivered = Array.from(await inbox.read(), jsonOf)
  if (hasView) assert.deepEqual(delivered, viewOf(model).map(jsonOf))
  else assert.ok(delivered.sort().join() === model.map(jsonOf).sort().join(), 'The rows differ.')
  return { load, edit }
}
