import { collection, createStore, type KeyedPart, type Store } from 'segstore'
import type { Flight } from '../workload/flights'
import { LATE, TOP, type Scenario, type Screen } from '../workload/screen'
import type { Session } from './contestant'

type FlightStore = Store<{ flights: KeyedPart<Flight, number> }>

export function open(
  rows: Flight[],
  scenarios: readonly Scenario[],
  screen: Screen,
): Session & { store: FlightStore } {
  const store = createStore({ flights: collection({ items: rows }).keyedBy((f) => f.id) })
  const { flights } = store

  if (scenarios.includes('board')) {
    const late = flights.filtered((f) => f.delay > LATE)
    late
      .reversed()
      .taken(TOP)
      .subscribe((board) => screen.board.show(board.toArray()))
    late.count().subscribe((count) => (screen.lateCount = count))
  }
  if (scenarios.includes('worst')) {
    const worst = flights.sortedBy((f) => f.delay, 'desc').taken(TOP)
    worst.subscribe((list) => screen.worst.show(list.toArray()))
  }
  if (scenarios.includes('totals')) watchTotals(store, screen)

  return { store, edit: (id, delay) => flights.updateByKey(id, (f) => void (f.delay = delay)) }
}

function watchTotals({ flights }: FlightStore, screen: Screen): void {
  const totals = flights.groupedBy(
    (f) => f.origin,
    (group) => group.sum((f) => f.delay),
  )
  // A removal gives only an index, so the origins are kept in the view's order.
  const origins: string[] = []
  totals.changes().subscribe((changes) => {
    for (const change of changes) {
      if (change.type === 'update') {
        screen.totals.set(change.item.key, change.item.value)
      } else if (change.type === 'insert') {
        origins.splice(change.index, 0, ...change.items.map(({ key }) => key))
        for (const { key, value } of change.items) screen.totals.set(key, value)
      } else if (change.type === 'remove') {
        for (const key of origins.splice(change.index, change.count)) screen.totals.delete(key)
      } else {
        origins.splice(change.to, 0, ...origins.splice(change.from, 1))
      }
    }
  })
}
