import { copyOf, diff, type Entry, type Version } from '@segstore/seglist'
import type { Part, PartChange } from '@segstore/store'
import type { PendingWrite } from '../pending/pending'
import type { Queue } from '../pending/queue'
import { replay, replayRow } from './replay'
import { ServerRows, type Bases } from './server-rows'
import { entryOf, indexOf, insertAt, keyOf, takePosition } from './working-list'

/**
 * One synced part: the server's state, and what the store shows on top of it.
 *
 * Both are versions of one list. The part is *aligned* while every row outside `#bases` has the same slot, label
 * and item in both versions. A write to such a row then applies to both without touching a pending change. Some
 * commits, such as a change of key, break the alignment. The next server transaction then replays all pending
 * changes of the part.
 */
export class LayeredPart {
  server: Version<unknown>
  /** The keys of the rows whose writes in the queue have changed since the store last showed them. */
  readonly outdated = new Set<unknown>()
  #bases: Bases = new Map()
  /** The last version of the part that was aligned. */
  #aligned: Version<unknown> | undefined

  constructor(
    readonly rows: Part,
    private readonly queue: Queue,
  ) {
    this.server = rows.confirmed
    if (this.server === rows.committed) this.#aligned = rows.committed
  }

  /** The server's row with this key, if it has one. */
  serverRow(key: unknown): Entry<unknown> | undefined {
    return this.#bases.has(key) ? this.#bases.get(key) : entryOf(this.rows, key)
  }

  /** Call it for each local commit. It saves the server's entry of each row that the commit is the first to change. */
  addPending({ before, after }: PartChange, writes: readonly PendingWrite[]): void {
    const { rows } = this
    const bases = this.#bases
    // An undo may give rows other labels without a commit.
    if (!bases.size && this.server === this.#aligned) this.server = this.#aligned = before
    const placed = new Set(
      writes.filter(({ change }) => change.type !== 'update').map(({ change }) => change.key),
    )
    let isAligned =
      this.#aligned === before && !writes.some(({ change }) => 'previousKey' in change)
    const added: unknown[] = []
    diff(before, after, (old, entry) => {
      const oldKey = old && keyOf(rows, old.item)
      if (old && !bases.has(oldKey)) bases.set(oldKey, copyOf(old))
      if (entry) added.push(keyOf(rows, entry.item))
      // A commit's changes list the fewest moves, which need not be moves of the rows that got new labels.
      if (!old !== !entry) isAligned &&= placed.has(old ? oldKey : added.at(-1))
    })
    for (const { change } of writes) this.outdated.delete(change.key)
    for (const key of added) if (!bases.has(key)) bases.set(key, undefined)
    this.#aligned = isAligned ? after : undefined
  }

  /** Begins a server transaction. `close` ends it. */
  open(): ServerRows {
    const { rows } = this
    if (!this.#bases.size && this.server === this.#aligned)
      this.server = this.#aligned = rows.committed
    const server = new ServerRows(rows, this.server, this.#bases)
    if (this.#aligned !== rows.committed) server.rollBackAll()
    for (const key of this.outdated) server.rollBackRow(key)
    return server
  }

  /** Gives a server row the slot that the row had while pending, so that its component stays mounted. */
  keepSlot(
    server: ServerRows,
    { change, position }: PendingWrite,
    key = change.key,
    firstSlot = 0,
  ): void {
    if (!position || change.type === 'move') return
    server.rollBackRow(key)
    const entry = entryOf(this.rows, key)
    if (entry && (entry.id as number) >= firstSlot) takePosition(this.rows, entry, position)
  }

  /**
   * Replays the pending changes of the rows that a transaction has rolled back. Call the result once the
   * transaction has succeeded.
   */
  close(server: ServerRows): () => void {
    const { rows, queue } = this
    const { name: part } = rows
    for (const key of this.outdated) server.rollBackRow(key)
    if (!server.isAllRolledBack) this.#moveNewRowsAhead(server)
    const used = [...server.rolledBackKeys]
    for (const key of this.outdated) if (!server.rolledBackKeys.has(key)) used.push(key)
    const writes = server.isAllRolledBack
      ? this.#allWrites()
      : used.flatMap((key) => queue.writes.of({ part, key }))
    for (const write of writes) {
      // A rekeyed row may have come under its new key before it has gone under the old one.
      const firstSlot = 'previousKey' in write.change ? 0 : server.firstSlot
      this.keepSlot(server, write, write.change.key, firstSlot)
    }

    const { after, isAllRolledBack } = server
    const all = isAllRolledBack ? this.#allWrites() : []
    const keys = isAllRolledBack
      ? all.flatMap(({ change }) =>
          'previousKey' in change ? [change.key, change.previousKey] : [change.key],
        )
      : used
    const bases = keys.map((key) => {
      const entry = entryOf(rows, key)
      return [key, entry && copyOf(entry)] as const
    })
    if (isAllRolledBack) replay(rows, all)
    else for (const key of keys) replayRow(rows, queue.writes.of({ part, key }))

    return () => {
      if (isAllRolledBack) this.#bases = new Map(bases)
      for (const [key, base] of isAllRolledBack ? [] : bases) {
        if (queue.writes.of({ part, key }).length) this.#bases.set(key, base)
        else this.#bases.delete(key)
      }
      // Even an empty Set allocates when it is cleared.
      if (this.outdated.size) this.outdated.clear()
      this.server = this.#bases.size ? after : rows.committed
      this.#aligned = all.some(({ change }) => 'previousKey' in change) ? undefined : rows.committed
    }
  }

  #allWrites(): PendingWrite[] {
    const { name } = this.rows
    if (!this.queue.writes.hasPart(name)) return []
    return this.queue.list.flatMap(({ writes }) =>
      writes.filter(({ change }) => change.part === name),
    )
  }

  /**
   * Moves the rows that the server has appended ahead of the user's pending appended rows. The server will have
   * them in that order.
   */
  #moveNewRowsAhead(server: ServerRows): void {
    const { rows, queue } = this
    const writesOf = (item: unknown): readonly PendingWrite[] =>
      queue.writes.of({ part: rows.name, key: keyOf(rows, item) })
    let start = rows.working.size
    while (start && (rows.working.at(start - 1).id as number) >= server.firstSlot) start--
    const count = rows.working.size - start
    const { after } = server
    if (!count || server.isAllRolledBack) return
    const last = after.size > count ? after.at(after.size - count - 1) : undefined
    // Where the server's last row is hidden or has been moved, no place in the store's list is sure to be behind it.
    if (last && rows.working.find(last.label)?.id !== last.id) return server.rollBackAll()
    let index = last ? indexOf(rows, last) + 1 : 0
    const isAtEnd = (at: number): boolean =>
      !!writesOf(rows.working.at(at).item).findLast(({ position }) => position)?.change.atEnd
    while (index < start && !isAtEnd(index)) index++
    if (index === start) return
    const entries = Array.from({ length: count }, (_, at) => copyOf(rows.working.at(start + at)))
    const slots = entries.map(({ id }) => id as number)
    const items = rows.remove(slots)
    const position = count === 1 && writesOf(items[0]).find((it) => it.position)?.position
    if (position) insertAt(rows, index, items[0], position)
    else rows.insert('sync', index, items, slots)
  }
}
