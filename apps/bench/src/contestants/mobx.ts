import { action, computed, observable, reaction } from 'mobx'
import type { Open } from './contestant'
import { indexById, sameRows, selectBoard, selectTotals, selectWorst } from './selectors'

export const open: Open = (rows, scenarios, screen) => {
  const flights = observable.array(rows, { deep: false })
  const indexes = indexById(rows)
  // One copy is far cheaper than reading each row through the array's proxy.
  const plain = computed(() => flights.slice())
  const now = { fireImmediately: true }
  const list = { ...now, equals: sameRows }

  if (scenarios.includes('board')) {
    const late = computed(() => selectBoard(plain.get()))
    reaction(
      () => late.get().board,
      (board) => screen.board.show(board),
      list,
    )
    reaction(
      () => late.get().count,
      (count) => (screen.lateCount = count),
      now,
    )
  }
  if (scenarios.includes('worst')) {
    reaction(
      () => selectWorst(plain.get()),
      (worst) => screen.worst.show(worst),
      list,
    )
  }
  if (scenarios.includes('totals')) {
    reaction(
      () => selectTotals(plain.get()),
      (totals) => (screen.totals = totals),
      now,
    )
  }

  return {
    edit: action((id: number, delay: number) => {
      const index = indexes.get(id)!
      flights[index] = { ...flights[index], delay }
    }),
  }
}
