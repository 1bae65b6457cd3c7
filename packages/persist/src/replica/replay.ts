import { damaged, messageOf } from '../errors'
import type { Op } from '../format'
import { Table } from './table'

/** Carries out stored ops. */
export function replay(tables: Map<string, Table>, ops: readonly Op[]): void {
  for (const op of ops) {
    const table = tables.get(op.part)
    if (op.op === 'create' ? table : !table)
      throw damaged(`${op.part} is ${table ? 'created twice' : 'written before it is created'}`)
    try {
      if (op.op === 'create') tables.set(op.part, new Table(op.kind, op.seed))
      else table!.apply(op)
    } catch (error) {
      throw damaged(`a record cannot be replayed (${messageOf(error)})`, error)
    }
  }
}
