import { Observable } from 'rxjs'
import { Audience } from './audience'

/** Events that take their turn among the emissions of live values. It replays nothing. */
export class Channel<T> {
  readonly #audience = new Audience<T>()
  #closed = false

  readonly observable = new Observable<T>((subscriber) => {
    if (this.#closed) return subscriber.complete()
    this.#audience.join(subscriber)
    return () => this.#audience.leave(subscriber)
  })

  get observed(): boolean {
    return this.#audience.size > 0
  }

  send(event: T): void {
    this.#audience.tell((observer) => observer.next(event))
  }

  close(): void {
    this.#closed = true
    this.#audience.tell((observer) => observer.complete())
  }
}
