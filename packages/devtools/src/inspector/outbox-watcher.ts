import type { StoreLink, Addon } from '@segstore/store'
import type { WaitingCommit } from '@segstore/sync'
import { serverOf } from '../server'

/** What a synced store has yet to save. */
export interface OutboxState {
  /** Oldest first. */
  readonly commits: readonly WaitingCommit[]
  /** The `error` of its status. */
  readonly fault: unknown
}

/** Nothing, unless the store is synced. */
export function outboxStateOf(link: StoreLink): OutboxState | undefined {
  const status = serverOf(link)?.status
  return status && { commits: status.waiting.get(), fault: status.live.get().error }
}

/** Tells that a store's outbox has changed. It is an add-on of no parts, so as to meet a `sync` that comes later. */
export class OutboxWatcher implements Addon {
  readonly role = 'tool'
  readonly partNames = new Set<string>()
  private subscription: { unsubscribe(): void } | undefined

  constructor(
    private readonly link: StoreLink,
    private readonly onChange: () => void,
  ) {}

  open(): void {
    this.link.attach(this, 'Inspector')
  }

  close(): void {
    this.link.detach(this)
    this.subscription?.unsubscribe()
  }

  onAddon({ role }: Addon): void {
    if (role === 'server') this.onChange()
  }

  /**
   * Tells of the next change, and of no more until it is called again. A watched list is built anew
   * for each change, so 10,000 commits in a row would otherwise build 10,000 lists.
   */
  watchOnce(): void {
    this.subscription?.unsubscribe()
    const waiting = serverOf(this.link)?.status.waiting
    if (!waiting || !this.link.has(this)) return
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
