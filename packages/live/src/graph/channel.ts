import { Observable } from 'rxjs'
import { Subscribers } from './subscribers'

/** Events that take their turn among the emissions of live values. It replays nothing. */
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
    this.#subscribers.tell((observer) => observer.next(event))
  }

  close(): void {
    this.#closed = true
    this.#subscribers.tell((observer) => observer.complete())
  }
}
