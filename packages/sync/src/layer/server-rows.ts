import { copyOf, diff, Edits, type Entry, type Version } from '@segstore/seglist'
import type { Part } from '@segstore/store'
import type { IncomingWrites } from '../server/incoming-writes'
import { entryOf, OPERATION } from './working-list'

/**
 * By key, the server's entry for each row with a pending change. The entry is `undefined` if the server has no such
 * row.
 */
export type Bases = Map<unknown, Entry<unknown> | undefined>

/**
 * One part's server state while a server transaction writes it. The transaction writes the store's own working
 * list, so call `rollBackRow` before using a row, and `rollBackAll` before using the order or all rows. A row that
 * is not rolled back keeps its pending changes, and costs nothing.
 */
export class ServerRows {
  /** The slots from this one on are those of rows that the transaction added. */
  readonly firstSlot: number
  /** The keys whose pending changes are rolled back. It is incomplete once `isAllRolledBack`. */
  readonly rolledBackKeys = new Set<unknown>()
  /** Whether the working list is the server's state in full. */
  isAllRolledBack: boolean
  /** Belongs to `ServerState`. A WeakMap there would double the cost of a push, through garbage collection. */
  incoming: IncomingWrites | undefined
  /** The server's state as of the working list `#followed`. Later writes to that list are the transaction's. */
  #server: Version<unknown>
  #followed: Version<unknown>
  /** Whether the app's code has used a row, and so may hold a draft of the row. */
  #isUsed = false

  constructor(
    readonly rows: Part,
    /** The server's state before the transaction. */
    readonly before: Version<unknown>,
    private readonly bases: Bases,
  ) {
    this.firstSlot = rows.nextSlot
    this.#server = before
    this.#followed = rows.committed
    this.isAllRolledBack = before === rows.committed
  }

  /** The server's state with the transaction's writes so far. */
  get after(): Version<unknown> {
    if (!this.isAllRolledBack) this.#follow()
    return this.isAllRolledBack ? this.rows.working : this.#server
  }

  /** Makes the working list hold the server's row for this key, or none if the server has none. */
  rollBackRow(key: unknown): void {
    if (this.isAllRolledBack || this.rolledBackKeys.has(key) || !this.bases.has(key)) return
    const base = this.bases.get(key)
    const holder = base && this.rows.working.find(base.label)
    // A pending row may stand where this one did.
    if (holder && holder.id !== this.rows.slotOf(key)) this.rollBackAll()
    else this.#rollBack([key])
  }

  /** Makes the working list equal the server's state. */
  rollBackAll(): void {
    if (this.isAllRolledBack) return
    // A reset would drop the draft of a recipe that is running.
    if (this.#isUsed)
      this.#rollBack([...this.bases.keys()].filter((key) => !this.rolledBackKeys.has(key)))
    else this.rows.reset(this.after)
    this.isAllRolledBack = true
  }

  /** Call it before the app's code reads or writes a row. */
  beforeUseOfRow(key: unknown): void {
    this.rollBackRow(key)
    this.#isUsed = true
  }

  #rollBack(keys: readonly unknown[]): void {
    const { rows } = this
    this.#follow()
    if (this.isAllRolledBack) return
    const shown = keys.flatMap((key) => entryOf(rows, key)?.id ?? []) as number[]
    rows.remove(shown)
    rows.revive(
      OPERATION,
      keys.flatMap((key) => this.bases.get(key) ?? []),
    )
    for (const key of keys) this.rolledBackKeys.add(key)
    this.#followed = rows.working
  }

  /** Copies the working list's latest writes to the server's state. The two lists share their labels. */
  #follow(): void {
    const { working } = this.rows
    if (working === this.#followed) return
    const edits = new Edits<unknown>()
    const displaced: Entry<unknown>[] = []
    let freed: unknown
    diff(this.#followed, working, (before, after) => {
      if (!after) edits.remove((freed = before!.label))
      else if (before || after.label === freed || !this.#server.find(after.label))
        edits.put(after.label, after.id, after.item)
      else displaced.push(copyOf(after))
    })
    this.#server = this.#server.edit(edits)
    this.#followed = working
    if (!displaced.length) return
    // A row has taken the place of one that a pending change hides, so the two lists can no longer share labels.
    this.rows.reset(this.#server)
    this.rows.revive(OPERATION, displaced)
    this.isAllRolledBack = true
  }
}
