import { runtime, type Refreshable } from './runtime'
import { markStale } from './scheduler'
import type { Signal } from './signal'

/** A watcher, as a feed sees it. `complete` is called when the source's store is disposed. */
export interface Listener extends Refreshable {
  readonly signal: Signal<unknown>
  readonly subscribers: number
  complete(): void
}

/**
 * The set of watchers of one source. The source's owner calls `changed` after each change, and then
 * `flush`.
 */
export class Feed {
  listeners: Set<Listener> | undefined
  /**
   * Set on a stream that still has a value from an earlier subscription. Resets the value, and returns
   * a function that restores it.
   */
  resetToInitial: (() => () => void) | undefined
  /** The `runtime.cause` of its last change. */
  changedAt = 0
  #stop: (() => void) | undefined

  constructor(
    readonly owner?: { readonly disposed: boolean },
    /**
     * Called when the first watcher joins. Returns the teardown, for when the last has left. Neither
     * may throw.
     */
    private readonly start?: () => () => void,
  ) {}

  add(listener: Listener): void {
    if ((this.listeners ??= new Set()).add(listener).size === 1) this.#stop = this.start?.()
  }

  delete(listener: Listener): void {
    if (this.listeners?.delete(listener) && !this.listeners.size) this.#stop?.()
  }

  /** Records that the source has changed. Watchers read again at the next `flush`. */
  changed(): void {
    runtime.epoch++
    this.changedAt = runtime.cause
    this.invalidate()
  }

  /**
   * Marks the watchers as stale, without raising the epoch. An index calls this, as its input has
   * raised the epoch already.
   */
  invalidate(): void {
    this.listeners?.forEach(markStale)
  }

  complete(): void {
    this.listeners?.forEach((listener) => listener.complete())
  }
}
