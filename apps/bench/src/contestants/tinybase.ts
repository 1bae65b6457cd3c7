import { createIndexes, createQueries, createStore } from 'tinybase'
import { LATE, TOP, type Shown } from '../workload/screen'
import type { Open } from './contestant'

const descending = (a: unknown, b: unknown) => (b as number) - (a as number)

// The lists use indexes, which keep their order; a query's sorted result is sorted anew each time.
export const open: Open = (rows, scenarios, screen) => {
  const store = createStore().setTable('flights', Object.fromEntries(rows.map((f) => [f.id, f])))
  const indexes = createIndexes(store)

  /** A slice's listener hears only of order, so a cell listener covers the rows on screen. */
  function watchTop(index: string, show: (top: Shown[], size: number) => void): void {
    let top: string[] = []
    let size = 0
    let stale = true
    function reorder(): void {
      const ids = indexes.getSliceRowIds(index, 'in')
      const next = ids.slice(0, TOP)
      stale ||= size !== ids.length || next.some((id, i) => id !== top[i])
      top = next
      size = ids.length
    }
    function read(): void {
      if (!stale) return
      stale = false
      const delayOf = (id: string) => store.getCell('flights', id, 'delay') as number
      show(
        top.map((id) => ({ id: Number(id), delay: delayOf(id) })),
        size,
      )
    }
    indexes.addSliceRowIdsListener(index, 'in', reorder)
    store.addCellListener('flights', null, 'delay', (_store, _table, id) => {
      stale ||= top.includes(id)
    })
    store.addDidFinishTransactionListener(read)
    reorder()
    read()
  }

  if (scenarios.includes('board')) {
    indexes.setIndexDefinition(
      'late',
      'flights',
      (cell) => ((cell('delay') as number) > LATE ? 'in' : []),
      'id',
      undefined,
      descending,
    )
    watchTop('late', (top, size) => {
      screen.board.show(top)
      screen.lateCount = size
    })
  }
  if (scenarios.includes('worst')) {
    indexes.setIndexDefinition('worst', 'flights', () => 'in', 'delay', undefined, descending)
    watchTop('worst', (top) => screen.worst.show(top))
  }
  if (scenarios.includes('totals')) {
    const queries = createQueries(store)
    queries.setQueryDefinition('totals', 'flights', ({ select, group }) => {
      select('origin')
      select('delay')
      group('delay', 'sum').as('total')
    })
    const read = (id: string) => {
      const { origin, total } = queries.getResultRow('totals', id)
      screen.totals.set(origin as string, total as number)
    }
    queries.addResultRowListener('totals', null, (_queries, _query, id) => read(id))
    queries.getResultRowIds('totals').forEach(read)
  }

  return { edit: (id, delay) => void store.setCell('flights', String(id), 'delay', delay) }
}
