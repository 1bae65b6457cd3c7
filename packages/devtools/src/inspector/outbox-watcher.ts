import { Port, type Core, type Replica, type WaitingCommit } from '@segstore/store'
import { serverOf } from '../server'

/** What a synced store has yet to save. */
export interface OutboxState {
  /** Oldest first. */
  readonly commits: readonly WaitingCommit[]
  /** The `error` of its status. */
  readonly fault: unknown
}

/** Nothing, unless the store is synced. */
export function outboxStateOf(core: Core): OutboxState | undefined {
  const { waiting, status } = serverOf(core)?.outbox ?? {}
  return waiting && { commits: waiting.get(), fault: status?.get().error }
}

/** Tells that a store's outbox has changed. It is a replica of no parts, so as to meet a `sync` that comes later. */
export class OutboxWatcher implements Replica {
  readonly partNames = new Set<string>()
  private readonly port: Port
  private subscription: { unsubscribe(): void } | undefined

  constructor(
    private readonly core: Core,
    private readonly onChange: () => void,
  ) {
    this.port = new Port(core, this)
  }

  open(): void {
    this.port.open('Inspector')
  }

  close(): void {
    this.port.close()
    this.subscription?.unsubscribe()
  }

  hear(): void {}

  meet({ role }: Replica): void {
    if (role === 'server') this.onChange()
  }

  /**
   * Tells of the next change, and of no more until it is called again. A watched list is built anew
   * for each change, so 10,000 commits in a row would otherwise build 10,000 lists.
   */
  watchOnce(): void {
    this.subscription?.unsubscribe()
    const waiting = serverOf(this.core)?.outbox?.waiting
    if (!waiting || !this.port.isOpen) return
    const seen = waiting.get()
    const changed = (): void => {
      this.subscription?.unsubscribe()
      this.onChange()
    }
    this.subscription = waiting.subscribe({
      next: (commits) => commits !== seen && changed(),
      complete: changed,
    })
  }
}
