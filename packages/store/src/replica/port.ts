import type { CommitRecord } from '../core/commit'
import type { Core } from '../core/core'
import { transact, type Guard, type PartChange, type Transaction } from '../core/transaction'
import type { Outbox } from './outbox'

/**
 * Keeps some parts of a store in step with a copy elsewhere, such as a database or a document. The
 * replica is itself the `source` token of its commits, and is never told of those.
 */
export interface Replica {
  /** The names of its parts. It is told of no change to others. */
  readonly partNames: ReadonlySet<string>
  /** What it offers to other replicas, if anything. */
  readonly role?: string
  /** The commits that wait for a server, if it sends or stores them. */
  readonly outbox?: Outbox
  /** Hears of a commit before any subscriber does, and must neither write nor throw. */
  hear(changes: readonly PartChange[], record: CommitRecord): void
  /** Sees a commit before it is made, and throws to refuse it. */
  check?(changes: readonly PartChange[], source: object | undefined): void
  /** Is told of each other replica, whichever came first. It throws to refuse the newcomer's `operation`. */
  meet?(other: Replica, operation: string): void
}

const connected = new WeakMap<Core, readonly Replica[]>()

export const replicasOf = (core: Core): readonly Replica[] => connected.get(core) ?? []

/** The outbox of the replica that has some of these parts already, if there is one. */
export const outboxOf = (core: Core, parts: ReadonlySet<string>): Outbox | undefined =>
  replicasOf(core).find(
    ({ outbox, partNames }) => outbox && [...parts].some((name) => partNames.has(name)),
  )?.outbox

/** The one way between a replica and a store. */
export class Port {
  constructor(
    private readonly core: Core,
    private readonly replica: Replica,
  ) {}

  get isOpen(): boolean {
    return this.core.listeners.has(this.#listener)
  }

  open(operation: string): void {
    const { core, replica } = this
    for (const other of replicasOf(core)) {
      replica.meet?.(other, operation)
      other.meet?.(replica, operation)
    }
    connected.set(core, [...replicasOf(core), replica])
    core.listeners.add(this.#listener)
    if (replica.check) core.guards.add(this.#guard)
  }

  close(): void {
    const { core, replica } = this
    const others = replicasOf(core).filter((other) => other !== replica)
    connected.set(core, others)
    core.listeners.delete(this.#listener)
    core.guards.delete(this.#guard)
  }

  /** Makes writes in one commit of the replica's own, which undo passes over. No transaction may be open. */
  apply<R>(operation: string, origin: string, write: () => R): R {
    const asReplica = (transaction: Transaction): R => {
      transaction.source = this.replica
      return write()
    }
    return transact(this.core, operation, asReplica, { origin, history: false })
  }

  readonly #listener = (record: CommitRecord): void => {
    const changes = this.#relevant(record.changes, record.source)
    if (changes.length) this.replica.hear(changes, record)
  }

  readonly #guard: Guard = (changes, source) => {
    const relevant = this.#relevant(changes, source)
    if (relevant.length) this.replica.check!(relevant, source)
  }

  #relevant(changes: readonly PartChange[], source: object | undefined): PartChange[] {
    const { replica } = this
    return source === replica ? [] : changes.filter(({ part }) => replica.partNames.has(part.name))
  }
}
