import { describe } from '@segstore/iterable'
import { StoreError } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import {
  encode,
  hashOf,
  keyOfRow,
  Mirror,
  type Json,
  type Ref,
  type Row,
  type Rows,
} from '@segstore/store'
import { damaged } from '../errors'
import { FIRST_ADDED_REF, randomId, type Kind } from '../format'
import { StoredTable } from './stored-table'

const KINDS = {
  value: 'a value',
  list: 'a collection without keys',
  keyed: 'a keyed collection',
  annex: 'the document of a shared store',
}

const SAMPLES = 256
/** Where `encode` gives up. */
const MAX_PATH = 256

export const kindOf = ({ single, keys }: Rows<unknown>): Kind =>
  single ? 'value' : keys ? 'keyed' : 'list'

/** A part that the app declares, and its stored table. */
export class StoredPart extends Mirror<StoredTable> {
  private nextRef = 0

  constructor(rows: Rows<unknown>, start?: Version<unknown>) {
    super(rows, `persist: loading ${rows.name}`, start)
  }

  protected tableOf(items: readonly unknown[]): StoredTable {
    const { name, keys } = this.rows
    const kind = kindOf(this.rows)
    return tableOf(name, kind, items, keys?.of, kind === 'list' ? fingerprint(items) : 0)
  }

  protected newRef(): Ref {
    this.nextRef ||= FIRST_ADDED_REF + randomId()
    return this.nextRef++
  }

  protected itemOf(row: Row): unknown {
    const [{ item }, stored] = [row, keyOfRow(row)]
    const key = this.rows.keys ? this.rows.keys.ofUnchecked(item) : stored
    if (key === stored || Object.is(key, stored)) return item
    return this.refuseShape(`an item that is stored by the key ${describe(stored)} has another now`)
  }

  protected knownIn(table: StoredTable): (ref: Ref) => boolean {
    const { kind, version } = table
    const declared = kindOf(this.rows)
    if (kind !== declared)
      this.refuseShape(`it is stored as ${KINDS[kind]}, but declared as ${KINDS[declared]}`)
    if (kind === 'value' && version.size !== 1)
      throw damaged(`${this.rows.name} has ${version.size} values`)
    return table.knows(this.table)
  }

  private refuseShape(fault: string): never {
    throw new StoreError(
      'INVALID_SHAPE',
      `${this.operation}: ${fault}. Raise \`version\`, and convert it in \`migrate\` if need be.`,
    )
  }
}

/** A table of these items, whose refs are their keys or else their indexes. */
export function tableOf(
  part: string,
  kind: Kind,
  items: readonly unknown[],
  key?: (item: unknown) => unknown,
  seed = 0,
): StoredTable {
  const table = new StoredTable(kind, seed)
  const rows = items.map((item, index) => ({ ref: key ? key(item) : index, item }))
  table.insert(part, 0, rows)
  table.confirm()
  return table
}

/**
 * Tells whether two tabs started with one list, in which case an index names one row in both. It is
 * a hash of the list's size and a sample of its items, and never 0. It is stored, so it cannot change.
 */
function fingerprint(items: readonly unknown[]): number {
  const step = Math.ceil(items.length / SAMPLES)
  const sample = [items.length, ...items.filter((_, index) => index % step === 0)]
  return hashOf([sample.map(sampleOf)]) + 1
}

function sampleOf(item: unknown): Json {
  try {
    return encode(item, (_, path) => {
      // Going on would follow a cycle along each of its branches.
      if (path.length > MAX_PATH) throw new RangeError('The item has a cycle.')
      return null
    })
  } catch {
    return null
  }
}
