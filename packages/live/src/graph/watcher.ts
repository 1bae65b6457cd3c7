import type { Subscriber } from 'rxjs'
import { Subscribers } from './subscribers'
import { runtime, evaluate, refuseInCallback } from './runtime'
import type { Feed, Listener } from './feed'
import { firstRead } from './first-read'
import { batch, deliverNow } from './scheduler'
import { sourcesOf, type Signal } from './signal'

const watchers = new WeakMap<object, Listener>()

/** Keeps one signal up to date for all of its subscribers. */
class Watcher<T> implements Listener {
  stale = false
  readonly #subscribers = new Subscribers<T>()
  #feeds = new Set<Feed>()
  #graphVersionSeen = -1
  #released = false
  #value: T | undefined

  constructor(readonly signal: Signal<T>) {}

  /** Reads the first value. It throws if the signal does. */
  start(): this {
    try {
      this.#value = firstRead(this.signal, () => this.#read(), this)
    } catch (error) {
      this.#release()
      throw error
    }
    watchers.set(this.signal, this)
    return this
  }

  addSubscriber(subscriber: Subscriber<T>): void {
    this.#subscribers.join(subscriber)
    subscriber.add(() => {
      this.#subscribers.leave(subscriber)
      if (!this.#subscribers.size) this.#release()
    })
  }

  sendFirstValue(subscriber: Subscriber<T>, value: T): void {
    subscriber.next(value)
    for (const { owner } of this.#feeds) if (owner?.disposed) subscriber.complete()
  }

  get subscribers(): number {
    return this.#subscribers.size
  }

  get latest(): T {
    return this.#value as T
  }

  refresh(): void {
    if (this.#released) return
    try {
      const next = this.#read()
      if (Object.is(this.#value, next)) return
      this.#value = next
      this.#subscribers.emit((observer) => observer.next(next))
    } catch (error) {
      this.#release()
      this.#subscribers.emit((observer) => observer.error(error))
    }
  }

  complete(): void {
    this.#release()
    this.#subscribers.emit((observer) => observer.complete())
  }

  #read(): T {
    for (;;) {
      // Signing up comes first, as a stream may emit on subscription.
      if (this.#graphVersionSeen !== runtime.graphVersion) {
        this.#graphVersionSeen = runtime.graphVersion
        this.#wire(new Set(sourcesOf(this.signal).map(({ feed }) => feed!)))
      }
      if (runtime.transaction) runtime.moment = 'committed'
      try {
        const value = evaluate(this.signal)
        if (this.#graphVersionSeen === runtime.graphVersion) return value
      } finally {
        runtime.moment = 'now'
      }
    }
  }

  #wire(feeds: Set<Feed>): void {
    const old = this.#feeds
    this.#feeds = feeds
    // Old streams stop before new ones start. But feeds with an owner, such as an index's, are joined
    // first and left last. So a stream stays subscribed when a view changes from reading it directly to
    // reading it through an index, or back.
    for (const streams of [false, true]) {
      for (const feed of feeds) if (!feed.owner === streams && !old.has(feed)) feed.add(this)
      for (const feed of old) if (!feed.owner !== streams && !feeds.has(feed)) feed.delete(this)
    }
  }

  #release(): void {
    if (this.#released) return
    this.#released = true
    watchers.delete(this.signal)
    this.#wire(new Set())
  }
}

/** A signal's last committed value, if a watcher has it up to date. */
export function watchedValue<T>(signal: Signal<T>): T | undefined {
  const watcher = watchers.get(signal) as Watcher<T> | undefined
  return watcher?.stale ? undefined : watcher?.latest
}

/** Subscribes to a signal, starting from its last committed value. */
export function watch<T>(signal: Signal<T>, subscriber: Subscriber<T>): void {
  refuseInCallback('subscribe')
  deliverNow(() => {
    let sendFirstValue: (() => void) | undefined
    try {
      batch(() => {
        const watcher = (watchers.get(signal) as Watcher<T>) ?? new Watcher(signal).start()
        const { latest } = watcher
        watcher.addSubscriber(subscriber)
        sendFirstValue = () => watcher.sendFirstValue(subscriber, latest)
      })
    } catch (error) {
      subscriber.error(error)
    }
    sendFirstValue?.()
  })
}
