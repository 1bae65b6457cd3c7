import {
  deltaOf,
  EMPTY,
  type Snapshot,
  type Identify,
  type SlotChange,
  type Version,
} from '@segstore/seglist'
import { Observable } from 'rxjs'
import { leftOf } from './stages/pairs'
import type { ListChange } from './types'

/** A joined row that gets another partner is the same row, updated. */
const WAYS: Identify<unknown>[] = [({ id }) => id, ({ id }) => leftOf(id)]

/** The changes from each snapshot to the next, starting from an empty list. */
export function changesOf<T>(snapshots: Observable<Snapshot<T>>): Observable<ListChange<T>[]> {
  return new Observable((subscriber) => {
    let last: Version<T> | undefined
    return snapshots.subscribe({
      next({ version }) {
        const changes = changesBetween(last ?? EMPTY, version)
        const first = !last
        last = version
        if (first || changes.length) subscriber.next(changes)
      },
      error: (error: unknown) => subscriber.error(error),
      complete: () => subscriber.complete(),
    })
  })
}

/** The fewest changes from one list to another: removals, then moves, insertions and updates. */
function changesBetween<T>(a: Version<T>, b: Version<T>): ListChange<T>[] {
  const { olds, news } = deltaOf(a, b, WAYS)
  const changes: ListChange<T>[] = []

  let removed = 0
  let removal: { type: 'remove'; index: number; count: number } | undefined
  for (const { from, to } of olds) {
    if (to >= 0) continue
    const index = from - removed++
    if (removal?.index === index) removal.count++
    else changes.push((removal = { type: 'remove', index, count: 1 }))
  }

  addMoves(olds, news, changes)

  let insertion: { type: 'insert'; index: number; items: T[] } | undefined
  for (const { from, to, after } of news) {
    if (from >= 0) continue
    if (insertion && insertion.index + insertion.items.length === to)
      insertion.items.push(after as T)
    else changes.push((insertion = { type: 'insert', index: to, items: [after as T] }))
  }

  for (const { from, to, before, after } of news) {
    if (from >= 0 && !Object.is(before, after))
      changes.push({ type: 'update', index: to, item: after as T })
  }
  return changes
}

/**
 * Where a moved item starts or ends. `gap` counts the unmoved items before it, and `rank` orders all
 * such spots.
 */
interface Spot<T> {
  readonly change: SlotChange<T>
  readonly gap: number
  rank: number
}

function spotsOf<T>(changes: SlotChange<T>[], side: 'from' | 'to'): Spot<T>[] {
  return changes
    .filter(({ stays }) => !stays)
    .map((change, index) => ({ change, gap: change[side] - index, rank: 0 }))
    .filter(({ change }) => change.from >= 0 && change.to >= 0)
}

/** Each move shifts the indexes of later ones, so a Fenwick tree counts the spots that are taken. */
function addMoves<T>(olds: SlotChange<T>[], news: SlotChange<T>[], changes: ListChange<T>[]): void {
  if (!olds.some(({ stays, to }) => !stays && to >= 0)) return
  const starts = spotsOf(olds, 'from')
  const ends = spotsOf(news, 'to')
  ;[...ends, ...starts]
    .sort((a, b) => a.gap - b.gap)
    .forEach((spot, index) => (spot.rank = index + 1))

  const taken = new Int32Array(2 * starts.length + 1)
  const mark = ({ rank }: Spot<T>, count: number): void => {
    for (; rank < taken.length; rank += rank & -rank) taken[rank] += count
  }
  const indexOf = ({ gap, rank }: Spot<T>): number => {
    for (rank--; rank > 0; rank -= rank & -rank) gap += taken[rank]
    return gap
  }

  const startOf = new Map(starts.map((spot) => [spot.change, spot]))
  for (const start of starts) mark(start, 1)
  for (const end of ends) {
    const start = startOf.get(end.change)!
    mark(start, -1)
    const from = indexOf(start)
    const to = indexOf(end)
    mark(end, 1)
    if (from !== to) changes.push({ type: 'move', from, to })
  }
}
