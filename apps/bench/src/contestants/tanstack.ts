import {
  BTreeIndex,
  count,
  createCollection,
  createLiveQueryCollection,
  gt,
  sum,
  type Collection,
  type SyncConfig,
} from '@tanstack/db'
import type { Flight } from '../workload/flights'
import { LATE, TOP, type Scenario, type Screen } from '../workload/screen'
import type { Session } from './contestant'

type Sync = Parameters<SyncConfig<Flight, number>['sync']>[0]

interface SyncedSession extends Session {
  flights: Collection<Flight, number>
  receive: (row: Flight) => void
  close: () => Promise<void>
}

// Writes take the sync path, which skips the optimistic layer and its transactions.
export function open(
  rows: Flight[],
  scenarios: readonly Scenario[],
  screen: Screen,
): SyncedSession {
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

  function receive(value: Flight): void {
    sync.begin()
    sync.write({ type: 'update', value })
    void sync.commit()
  }

  return {
    flights,
    receive,
    edit(id, delay) {
      const { date, distance, origin, destination } = flights.get(id)!
      receive({ id, date, delay, distance, origin, destination })
    },
    async close() {
      for (const collection of [...queries, flights]) await collection.cleanup()
    },
  }
}
