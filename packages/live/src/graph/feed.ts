import { runtime, type Refreshable } from './runtime'
import { markStale } from './scheduler'
import type { Signal } from './signal'

export interface Listener extends Refreshable {
  readonly signal: Signal<unknown>
  readonly subscribers: number
  complete(): void
}

/** The watchers of one source. */
export class Feed {
  listeners: Set<Listener> | undefined
  /** On a stream that holds a value from an earlier subscription: drops it, and gives a function that puts it back. */
  dropLeftover: (() => () => void) | undefined
  /** The `runtime.cause` of its last change. */
  changedAt = 0
  #stop: (() => void) | undefined

  constructor(
    readonly owner?: { readonly disposed: boolean },
    /** Runs for the first watcher, and gives what to run when the last has left. Neither may throw. */
    private readonly start?: () => () => void,
  ) {}

  add(listener: Listener): void {
    if ((this.listeners ??= new Set()).add(listener).size === 1) this.#stop = this.start?.()
  }

  delete(listener: Listener): void {
    if (this.listeners?.delete(listener) && !this.listeners.size) this.#stop?.()
  }

  /** Tells that the source has changed. Watchers hear of it at the next flush. */
  changed(): void {
    runtime.epoch++
    this.changedAt = runtime.cause
    this.alert()
  }

  /** As `changed`, for a computed source, whose inputs have raised the epoch already. */
  alert(): void {
    this.listeners?.forEach(markStale)
  }

  complete(): void {
    this.listeners?.forEach((listener) => listener.complete())
  }
}
