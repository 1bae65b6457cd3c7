import {
  BTreeIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  gt,
  sum,
  type SyncConfig,
} from '@tanstack/db'
import type { Flight } from '../workload/flights'
import { LATE, TOP } from '../workload/screen'
import type { Open } from './contestant'

type Sync = Parameters<SyncConfig<Flight, number>['sync']>[0]

// Writes take the sync path, which skips the optimistic layer and its transactions.
export const open: Open = (rows, scenarios, screen) => {
  let sync!: Sync
  const flights = createCollection<Flight, number>({
    getKey: (f) => f.id,
    startSync: true,
    defaultIndexType: BTreeIndex,
    sync: { rowUpdateMode: 'full', sync: (params) => void (sync = params) },
  })
  sync.begin()
  for (const value of rows) sync.write({ type: 'insert', value })
  void sync.commit()
  sync.markReady()

  const queries: { cleanup(): Promise<void> }[] = []
  const initial = { includeInitialState: true }
  if (scenarios.includes('board')) {
    flights.createIndex((f) => f.id)
    const board = createLiveQueryCollection((q) =>
      q
        .from({ f: flights })
        .where(({ f }) => gt(f.delay, LATE))
        .orderBy(({ f }) => f.id, 'desc')
        .limit(TOP),
    )
    const late = createLiveQueryCollection((q) =>
      q
        .from({ f: flights })
        .where(({ f }) => gt(f.delay, LATE))
        .select(({ f }) => ({ count: count(f.id) })),
    )
    board.subscribeChanges(() => screen.board.show(board.toArray), initial)
    late.subscribeChanges(() => (screen.lateCount = late.toArray[0]?.count ?? 0), initial)
    queries.push(board, late)
  }
  if (scenarios.includes('worst')) {
    flights.createIndex((f) => f.delay)
    const worst = createLiveQueryCollection((q) =>
      q
        .from({ f: flights })
        .orderBy(({ f }) => f.delay, 'desc')
        .limit(TOP),
    )
    worst.subscribeChanges(() => screen.worst.show(worst.toArray), initial)
    queries.push(worst)
  }
  if (scenarios.includes('totals')) {
    const totals = createLiveQueryCollection((q) =>
      q
        .from({ f: flights })
        .groupBy(({ f }) => f.origin)
        .select(({ f }) => ({ origin: f.origin, total: sum(f.delay) })),
    )
    totals.subscribeChanges((changes) => {
      for (const { type, value } of changes) {
        if (type === 'delete') screen.totals.delete(value.origin)
        else screen.totals.set(value.origin, value.total)
      }
    }, initial)
    queries.push(totals)
  }

  return {
    edit(id, delay) {
      const { date, distance, origin, destination } = flights.get(id)!
      sync.begin()
      sync.write({ type: 'update', value: { id, date, delay, distance, origin, destination } })
      void sync.commit()
    },
    async close() {
      for (const collection of [...queries, flights]) await collection.cleanup()
    },
  }
}
