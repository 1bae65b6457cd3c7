import type { StoreLink, Addon } from '@segstore/store'
import type { WaitingCommit } from '@segstore/sync'
import { serverOf } from '../server'

/** What a synced store has yet to save. */
export interface OutboxState {
  /** Oldest first. */
  readonly commits: readonly WaitingCommit[]
  /** The `error` of sync's status. */
  readonly fault: unknown
}

/** Returns `undefined` if the store is not synced. */
export function outboxStateOf(link: StoreLink): OutboxState | undefined {
  const status = serverOf(link)?.status
  return status && { commits: status.waiting.get(), fault: status.live.get().error }
}

/**
 * Reports changes of a store's outbox. It is an add-on without parts, so that it learns of a `sync` that is called
 * later.
 */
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
   * Reports only the next change. A watched list is rebuilt for each change, so a lasting subscription would build
   * 10,000 lists for 10,000 commits.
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
