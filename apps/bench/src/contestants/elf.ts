import { createStore, select } from '@ngneat/elf'
import { selectAllEntities, setEntities, updateEntities, withEntities } from '@ngneat/elf-entities'
import { distinctUntilChanged, map, shareReplay } from 'rxjs'
import type { Flight } from '../workload/flights'
import type { Open } from './contestant'
import { sameRows, selectBoard, selectTotals, selectWorst } from './selectors'

export const open: Open = (rows, scenarios, screen) => {
  const store = createStore({ name: 'flights' }, withEntities<Flight>())
  store.update(setEntities(rows))
  const shared = { bufferSize: 1, refCount: true }
  const flights = store.pipe(selectAllEntities(), shareReplay(shared))

  if (scenarios.includes('board')) {
    const late = flights.pipe(map(selectBoard), shareReplay(shared))
    late
      .pipe(
        map(({ board }) => board),
        distinctUntilChanged(sameRows),
      )
      .subscribe((board) => screen.board.show(board))
    late.pipe(select(({ count }) => count)).subscribe((count) => (screen.lateCount = count))
  }
  if (scenarios.includes('worst')) {
    flights
      .pipe(map(selectWorst), distinctUntilChanged(sameRows))
      .subscribe((worst) => screen.worst.show(worst))
  }
  if (scenarios.includes('totals')) {
    flights.pipe(map(selectTotals)).subscribe((totals) => (screen.totals = totals))
  }

  return {
    edit: (id, delay) => store.update(updateEntities(id, { delay })),
    close: () => store.destroy(),
  }
}
