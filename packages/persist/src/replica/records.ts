import type { Op, StoredRowOp } from '../format'
import { weighRow } from './weight'

/** A record is cut at about this size, so that none takes long to write or to read. */
const RECORD_BYTES = 256 * 1024
/** What a record counts for in addition to its rows. The cost stands for read time as well as for space. */
const RECORD_COST = 1024
const OP_COST = 64

interface SizedRecord {
  readonly ops: Op[]
  bytes: number
  /** The part of `bytes` that is new rows. */
  inserted: number
}

function sliceOf(op: StoredRowOp, from: number, to: number): Op {
  const slice: Record<string, unknown> = { ...op, refs: op.refs.slice(from, to) }
  if ('values' in op) slice.values = op.values.slice(from, to)
  if ('place' in op && from && op.place !== 'end') slice.place = { after: op.refs[from - 1] }
  return slice as Op
}

/** Lazily cuts ops into records. Throws on a row that cannot be stored. */
export function* cutIntoRecords(source: Iterable<Op>): Generator<SizedRecord> {
  const empty = (): SizedRecord => ({ ops: [], bytes: RECORD_COST, inserted: 0 })
  let record = empty()
  for (const op of source) {
    record.bytes += OP_COST
    if (op.op === 'create') {
      record.ops.push(op)
      continue
    }
    const { part, refs } = op
    const values = 'values' in op ? op.values : undefined
    for (let from = 0, to = 1; to <= refs.length; to++) {
      if (op.op === 'key') weighRow(part, op.values[to - 1], undefined)
      const bytes = weighRow(part, refs[to - 1], values?.[to - 1])
      record.bytes += bytes
      if (op.op === 'insert') record.inserted += bytes
      const full = record.bytes >= RECORD_BYTES
      if (full || to === refs.length) record.ops.push(sliceOf(op, from, to))
      if (!full) continue
      yield record
      record = empty()
      from = to
    }
  }
  if (record.ops.length) yield record
}
