import { adapterOf, type Live } from '@segstore/live'

/** What `useSyncExternalStore` takes. */
interface ExternalStore<T> {
  readonly subscribe: (onChange: () => void) => () => void
  readonly get: () => T
}

/**
 * A reason to render and subscribe again: the subscription has ended in an error, or a change was
 * missed. `failure` is set only if no later read would throw the error.
 */
interface Interruption {
  readonly failure?: { readonly error: unknown }
}

// A callback's error comes from the data. The next render throws that error again or, if the data has
// been corrected by then, subscribes again. A stream's error is forgotten with its subscription, so it
// must be kept here.
function interruptionOf(live: Live<unknown>, error: unknown): Interruption {
  try {
    live.get()
  } catch {
    // A read throws too, so the next render will get the error by itself.
    return {}
  }
  return adapterOf(live).followsStream(live) ? { failure: { error } } : {}
}

/**
 * The subscription of one `useLive` call. It outlasts the call's views, as an inline view is new on
 * each render.
 *
 * The class is itself an external store, of the last `Interruption`. React state would not do: an
 * update of state may wait for a transition, and the component would miss commits meanwhile.
 */
export class Subscription implements ExternalStore<Interruption | undefined> {
  #current: { unsubscribe(): void } | undefined
  #interruption: Interruption | undefined
  #onInterruption: (() => void) | undefined

  readonly get = (): Interruption | undefined => this.#interruption

  readonly subscribe = (onInterruption: () => void): (() => void) => {
    this.#onInterruption = onInterruption
    return () => this.#current?.unsubscribe()
  }

  /** The external store of one live value. Subscribing to it replaces the subscription to the last one. */
  storeFor<T>(live: Live<T>): ExternalStore<T> & { readonly getServerSnapshot: () => T } {
    const { getAtStart, getFirst } = adapterOf(live)
    const get = (): T => (this.#current ? live.get() : getFirst(live))
    let start: [T] | undefined
    return {
      get,
      subscribe: (onChange) => this.#follow(live, onChange),
      // A server renders the present value. A browser must hydrate with the value that the server
      // rendered, whatever was written since.
      getServerSnapshot:
        typeof document === 'undefined' ? get : () => (start ??= [getAtStart(live)])[0],
    }
  }

  /**
   * Renders again if `get` no longer gives what was rendered. React 19.2 skips its own check when an
   * Activity shows a component whose last render had no new value.
   */
  catchUp<T>(get: () => T, rendered: T): void {
    try {
      if (Object.is(get(), rendered)) return
    } catch {
      // Expected from a view's callback or stream. The render reads again, and throws the error.
    }
    this.#interruption = { ...this.#interruption }
    this.#onInterruption?.()
  }

  #follow(live: Live<unknown>, onChange: () => void): () => void {
    const previous = this.#current
    let subscribed = false
    let abandoned = false
    this.#current = live.subscribe({
      // The emission on subscribing is ignored. `catchUp` handles a change from before then.
      next: () => subscribed && !abandoned && onChange(),
      error: (error: unknown) => {
        if (abandoned) return
        this.#interruption = interruptionOf(live, error)
        this.#onInterruption?.()
      },
    })
    subscribed = true
    // The old subscription ends after the new one starts. Otherwise a stream that both views follow
    // would restart on every render.
    previous?.unsubscribe()
    // React calls this before it subscribes to the next view, which is too soon to unsubscribe.
    return () => void (abandoned = true)
  }
}
