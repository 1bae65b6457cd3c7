import type { Observer } from 'rxjs'
import { isolate } from './isolate'
import { enqueue } from './scheduler'

/**
 * A set of subscribers. Each gets only what is emitted after it joined, even if earlier emissions are
 * still queued.
 */
export class Subscribers<T> {
  readonly #joined = new Map<Observer<T>, number>()
  #sent = 0

  get size(): number {
    return this.#joined.size
  }

  join(observer: Observer<T>): void {
    this.#joined.set(observer, this.#sent)
  }

  leave(observer: Observer<T>): void {
    this.#joined.delete(observer)
  }

  emit(notify: (observer: Observer<T>) => void): void {
    const turn = ++this.#sent
    enqueue(() =>
      // Ending a subscriber runs its teardowns, and RxJS throws their errors at the caller.
      this.#joined.forEach((since, observer) => since < turn && isolate(() => notify(observer))),
    )
  }
}
