import assert from 'node:assert/strict'
import { clients } from '../clients'
import type { Context, Measurement, Target } from '../measurement'
import { timeBatches } from '../timing'
import { flight, flights } from '../workload/flights'
import { Model } from '../workload/model'
import { Screen } from '../workload/screen'

/**
 * New delays by id, which make flights of the older half late. So they show in the board's count, and not
 * in its window: with optimistic rows there, one refill can take TanStack DB minutes.
 */
function pendingEdits(count: number, size: number): Map<number, number> {
  const gap = Math.floor(size / 2 / count)
  return new Map(Array.from({ length: count }, (_, nth) => [1 + nth * gap, 5000 + nth]))
}

async function timeReceive(name: string, commits: number, context: Context): Promise<number> {
  const { connect } = await clients[name]()
  const server = new Model(context.rows)
  const screen = new Screen()
  const client = connect(flights(context.rows), screen)
  const pending = pendingEdits(commits, context.rows)
  for (const [id, delay] of pending) client.editPending(id, delay)

  function check(): void {
    const shown = new Model(context.rows)
    for (const row of shown.rows) row.delay = pending.get(row.id) ?? server.rows[row.id - 1].delay
    shown.check(screen, ['board'])
  }
  const push = (id: number, delay: number) =>
    client.receive({ ...flight(id), delay: (server.rows[id - 1].delay = delay) })

  const time = await timeBatches(context, (count) => {
    const edits = Array.from({ length: count }, () => server.nextEdit())
    const rows = edits.map(({ id, delay }) => Object.assign(flight(id), { delay }))
    return () => {
      for (const row of rows) client.receive(row)
    }
  })
  check()
  // Nothing is awaited, so a contestant that holds rows back fails.
  for (const delay of [0, 10_000, 10_001]) {
    push(context.rows, delay)
    check()
  }
  assert.equal(client.countPending(), commits)
  if (commits) {
    // What arrives beneath a pending edit shows only once that is gone.
    const [oldest] = pending.keys()
    push(oldest, 0)
    check()
    client.discard()
    pending.delete(oldest)
    check()
  }
  await client.close()
  return time
}

const drainOf = (commits: number, targets: Target[]): Measurement => ({
  id: `server.drain-${commits}`,
  title: `Send ${commits.toLocaleString('en')} offline commits, with history and storage`,
  unit: 'ms',
  targets,
  contestants: ['segstore'],
  run: async (_, context) =>
    (await import('../clients/drain')).timeDrain(context.small ? commits / 100 : commits, context),
})

const contestants = Object.keys(clients)

export const server: Measurement[] = [
  {
    id: 'server.receive',
    title: 'A received row, no commit pending',
    unit: 'ms',
    targets: [{ peers: ['tanstack'], timesFaster: 10 }],
    contestants,
    turns: 3,
    run: (name, context) => timeReceive(name, 0, context),
  },
  {
    id: 'server.pending',
    title: 'A received row, 100 commits pending',
    unit: 'ms',
    targets: [{ peers: ['tanstack'], timesFaster: 10 }],
    contestants,
    turns: 3,
    run: (name, context) => timeReceive(name, 100, context),
  },
  {
    id: 'server.long-queue',
    title: 'A received row, 1,000 commits pending',
    unit: 'ms',
    targets: [{ measurement: 'server.receive', timesAtMost: 2 }],
    contestants: ['segstore'],
    turns: 3,
    run: (name, context) => timeReceive(name, Math.min(1000, context.rows / 4), context),
  },
  drainOf(1000, []),
  drainOf(10_000, [{ measurement: 'server.drain-1000', timesAtMost: 15 }]),
]
