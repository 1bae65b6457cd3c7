import { deltaOf, type Delta, type SlotChange } from '@segstore/seglist'
import { fieldsBetween } from '../data/fields'
import { sameKey, type KeyFunction } from '../rows/keys'
import type { RowChange } from '../change-types'
import type { Change } from '../transactions/transaction'

/** How a part was declared. */
export interface PartShape {
  readonly name: string
  /** Whether it is one value, kept as a list of one, and not a collection. */
  readonly single: boolean
  readonly keys?: KeyFunction<unknown> | undefined
}

/** What a commit did to one part. It refers to the changed rows, but keeps no version and no store alive. */
export interface PartDelta extends Delta<unknown> {
  readonly part: string
  readonly single: boolean
  readonly keyOf: (item: unknown, id: unknown) => unknown
  /** For each of `news`, the key of the preceding row. */
  readonly afters: readonly unknown[]
}

const keyOrId =
  (of: ((item: unknown) => unknown) | undefined): PartDelta['keyOf'] =>
  (item, id) =>
    of ? of(item) : id

export function partDeltaOf({
  part: { name, single, keys },
  before,
  after,
}: Change<PartShape>): PartDelta {
  const { olds, news } = deltaOf(before, after)
  const keyOf = keyOrId(keys?.of)
  const afters = news.map(({ to }) => {
    const entry = to ? after.at(to - 1) : undefined
    return entry && keyOf(entry.item, entry.id)
  })
  return { olds, news, part: name, single, keyOf, afters }
}

/**
 * Lists removals, then updates, then insertions and moves from the front. In that order, two rows never share a key.
 */
export function changesOfDelta({
  part,
  single,
  keyOf,
  olds,
  news,
  afters,
}: PartDelta): RowChange[] {
  const changes: RowChange[] = []
  const remove = ({ id, before }: SlotChange<unknown>): unknown =>
    changes.push({ type: 'remove', part, key: keyOf(before, id), previous: before })
  const update = ({ id, before: previous, after: item }: SlotChange<unknown>): unknown => {
    const key = keyOf(item, id)
    const previousKey = keyOf(previous, id)
    return changes.push({
      type: 'update',
      part,
      ...(!single && { key }),
      item,
      previous,
      fields: fieldsBetween(previous, item),
      ...(!sameKey(key, previousKey) && { previousKey }),
    })
  }

  const edited = new Map<unknown, SlotChange<unknown>>()
  for (const old of olds) {
    if (old.to < 0) remove(old)
    else if (!Object.is(old.before, old.after)) edited.set(keyOf(old.before, old.id), old)
  }

  const reinserted = new Set<unknown>()
  for (const [start, first] of edited) {
    // In a chain of rekeys each row takes the old key of the next row, so the next row must be updated first.
    const chain: SlotChange<unknown>[] = []
    let key = start
    for (let row; (row = edited.get(key)); key = keyOf(row.after, row.id)) {
      edited.delete(key)
      chain.push(row)
    }
    // In a cycle of rekeys, such as a swap, no row can go first. So one row is removed, and inserted again.
    if (chain.length > 1 && sameKey(key, start)) {
      remove(first)
      reinserted.add(chain.shift())
    }
    chain.reverse().forEach(update)
  }

  news.forEach((row, at) => {
    const { id, from, to: index, after: item } = row
    const inserted = from < 0 || reinserted.has(row)
    if (inserted || !row.stays)
      changes.push({
        type: inserted ? 'insert' : 'move',
        part,
        key: keyOf(item, id),
        item,
        index,
        after: afters[at],
      })
  })
  return changes
}

/** What `commit.changes` says of one part. */
export const rowChangesOf = (change: Change<PartShape>): RowChange[] =>
  changesOfDelta(partDeltaOf(change))
