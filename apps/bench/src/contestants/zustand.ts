import { subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'
import type { Flight } from '../workload/flights'
import type { Open } from './contestant'
import { indexById, sameRows, selectBoard, selectTotals, selectWorst } from './selectors'

export const open: Open = (rows, scenarios, screen) => {
  const store = createStore<{ flights: Flight[] }>()(
    subscribeWithSelector(immer(() => ({ flights: rows }))),
  )
  const indexes = indexById(rows)
  const now = { fireImmediately: true }

  if (scenarios.includes('board')) {
    store.subscribe(
      ({ flights }) => selectBoard(flights),
      ({ board, count }) => {
        screen.board.show(board)
        screen.lateCount = count
      },
      { ...now, equalityFn: (a, b) => a.count === b.count && sameRows(a.board, b.board) },
    )
  }
  if (scenarios.includes('worst')) {
    store.subscribe(
      ({ flights }) => selectWorst(flights),
      (worst) => screen.worst.show(worst),
      { ...now, equalityFn: sameRows },
    )
  }
  if (scenarios.includes('totals')) {
    store.subscribe(
      ({ flights }) => selectTotals(flights),
      (totals) => (screen.totals = totals),
      now,
    )
  }

  return {
    edit: (id, delay) =>
      store.setState(({ flights }) => void (flights[indexes.get(id)!].delay = delay)),
  }
}
