import { encode, hashOf, type Json, type Rows } from '@segstore/store'
import type { Kind } from '../format'
import { Table } from './table'

const SAMPLES = 256
/** Where `encode` gives up. */
const MAX_PATH = 256

export const kindOf = ({ single, keys }: Rows<unknown>): Kind =>
  single ? 'value' : keys ? 'keyed' : 'list'

/** A table of these items, whose refs are their keys or else their indexes. */
export function tableOf(
  part: string,
  kind: Kind,
  items: readonly unknown[],
  key?: (item: unknown) => unknown,
  seed = 0,
): Table {
  const table = new Table(kind, seed)
  const rows = items.map((item, index) => ({ ref: key ? key(item) : index, item }))
  table.insert(part, 0, rows)
  table.saved = table.version
  return table
}

/**
 * Tells whether two tabs started with one list, in which case an index names one row in both. It is
 * a hash of the list's size and a sample of its items, and never 0. It is stored, so it cannot change.
 */
export function fingerprint(items: readonly unknown[]): number {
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
