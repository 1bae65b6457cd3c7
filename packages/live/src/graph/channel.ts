import { Observable } from 'rxjs'
import { Subscribers } from './subscribers'

/**
 * A stream of events that are delivered through the scheduler's queue, in order with live values. It
 * replays nothing.
 */
export class Channel<T> {
  readonly #subscribers = new Subscribers<T>()
  #closed = false

  readonly observable = new Observable<T>((subscriber) => {
    if (this.#closed) return subscriber.complete()
    this.#subscribers.join(subscriber)
    return () => this.#subscribers.leave(subscriber)
  })

  get observed(): boolean {
    return this.#subscribers.size > 0
  }

  send(event: T): void {
    this.#subscribers.emit((observer) => observer.next(event))
  }

  close(): void {
    this.#closed = true
    this.#subscribers.emit((observer) => observer.complete())
  }
}
