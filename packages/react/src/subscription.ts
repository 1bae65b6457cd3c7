import { adapterOf, type Live } from '@segstore/live'

/** What `useSyncExternalStore` takes. */
interface ExternalStore<T> {
  readonly subscribe: (onChange: () => void) => () => void
  readonly get: () => T
}

/** A reason to render and subscribe again. It holds an error only if no later read would throw it. */
interface Break {
  readonly failure?: { readonly error: unknown }
}

// A stream's error is forgotten with its subscription. A callback's error is in the data: the next
// render throws it or, if the data has been mended by then, subscribes again.
function breakOf(live: Live<unknown>, error: unknown): Break {
  try {
    live.get()
  } catch {
    return {}
  }
  return adapterOf(live).followsStream(live) ? { failure: { error } } : {}
}

/**
 * One component's subscription, which outlasts the inline views that it is handed on between. As an
 * external store it gives the last break: state would wait for a transition, and miss commits.
 */
export class Subscription implements ExternalStore<Break | undefined> {
  #current: { unsubscribe(): void } | undefined
  #broken: Break | undefined
  #onBreak: (() => void) | undefined

  readonly get = (): Break | undefined => this.#broken

  readonly subscribe = (onBreak: () => void): (() => void) => {
    this.#onBreak = onBreak
    return () => this.#current?.unsubscribe()
  }

  to<T>(live: Live<T>): ExternalStore<T> & { readonly getRendered: () => T } {
    const { getAtStart, getFirst } = adapterOf(live)
    const get = (): T => (this.#current ? live.get() : getFirst(live))
    let start: [T] | undefined
    return {
      get,
      subscribe: (onChange) => this.#follow(live, onChange),
      // A server renders what there is. A browser must hydrate that, whatever was written since.
      getRendered: typeof document === 'undefined' ? get : () => (start ??= [getAtStart(live)])[0],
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
      // The render will throw it.
    }
    this.#broken = { ...this.#broken }
    this.#onBreak?.()
  }

  #follow(live: Live<unknown>, onChange: () => void): () => void {
    const previous = this.#current
    let subscribed = false
    let abandoned = false
    this.#current = live.subscribe({
      // `catchUp` sees to a change from before the subscription.
      next: () => subscribed && !abandoned && onChange(),
      error: (error: unknown) => {
        if (abandoned) return
        this.#broken = breakOf(live, error)
        this.#onBreak?.()
      },
    })
    subscribed = true
    // Only now, or a stream that both views follow would start again on every render.
    previous?.unsubscribe()
    // React calls this before it subscribes to the next view, which is too soon to unsubscribe.
    return () => void (abandoned = true)
  }
}
