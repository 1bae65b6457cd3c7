import type { Delta, SlotChange, Version } from '@segstore/seglist'
import type { Change, Op, Place, Ref, RowOp } from '../format'
import { changeOf } from './change'
import type { Row, Table } from './table'

const SLICE = 4096

interface RowList {
  readonly size: number
  at(index: number): { readonly item: Row }
}

/** The ops that make a part from nothing. */
export function* wholeOps(
  part: string,
  { kind, seed }: Pick<Table, 'kind' | 'seed'>,
  version: Version<Row>,
): Generator<Op> {
  yield { op: 'create', part, kind, seed }
  for (let start = 0; start < version.size; start += SLICE) {
    const rows = version.slice(start, start + SLICE).toArray()
    const refs = rows.map(({ ref }) => ref)
    yield { op: 'insert', part, place: 'end', refs, values: rows.map(({ item }) => item) }
  }
}

/**
 * The removals, insertions and moves of a delta that ends in `version`. They name only new rows and those that are `known`, which
 * is asked as each op is taken: carry out one before taking the next.
 */
export function* placeOps(
  part: string,
  { olds, news }: Delta<Row>,
  version: RowList,
  known: (ref: Ref) => boolean = () => true,
): Generator<RowOp> {
  const refsOf = (changes: SlotChange<Row>[]): Ref[] =>
    changes.map(({ before, after }) => (after ?? before)!.ref)

  const removed = refsOf(olds.filter(({ to }) => to < 0)).filter(known)
  if (removed.length) yield { op: 'remove', part, refs: removed }

  const arriving = news.filter(({ stays }) => !stays)
  const placeOf = (start: number): Place => {
    const { to } = arriving[start]
    // What was pushed stays behind whatever another tab stored first.
    if (to + arriving.length - start === version.size) return 'end'
    for (let index = to - 1; index >= 0; index--) {
      const { ref } = version.at(index).item
      if (known(ref)) return { after: ref }
    }
    return 'start'
  }
  for (let start = 0, end = 1; start < arriving.length; start = end++) {
    const { from, to } = arriving[start]
    while (arriving[end]?.to === to + end - start && arriving[end].from < 0 === from < 0) end++
    const run = arriving.slice(start, end)
    const place = placeOf(start)
    if (from >= 0) yield { op: 'move', part, place, refs: refsOf(run).filter(known) }
    else {
      const values = run.map(({ after }) => after!.item)
      yield { op: 'insert', part, place, refs: refsOf(run), values }
    }
  }
}

/** The ops of a delta that ends in `version`. */
export function* deltaOps(part: string, delta: Delta<Row>, version: RowList): Generator<RowOp> {
  yield* placeOps(part, delta, version)
  const refs: Ref[] = []
  const values: Change[] = []
  for (const { before, after } of delta.news) {
    const change = before && changeOf(before.item, after!.item)
    if (change) values[refs.push(before.ref) - 1] = change
  }
  if (refs.length) yield { op: 'edit', part, refs, values }
}
