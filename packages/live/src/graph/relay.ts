import { Observable } from 'rxjs'
import { Feed } from './feed'
import { Signal, sourcesOf } from './signal'
import { watch } from './watcher'

/**
 * Lets an index act as a source. While the feed `to` is watched, the relay watches the index's inputs
 * and reads the index at each change. That read invalidates only the watchers of the keys that changed.
 */
export class Relay extends Signal<void> {
  readonly to: Feed

  constructor(private readonly source: Signal<unknown>) {
    super('', source.inputs)
    const isDisposed = (): boolean => sourcesOf(this).some(({ feed }) => feed!.owner?.disposed)
    const owner = {
      get disposed() {
        return isDisposed()
      },
    }
    this.to = new Feed(owner, () => {
      // A watcher that joins a disposed store is completed once it has had its first value.
      const late = owner.disposed
      const subscription = new Observable<void>((subscriber) => watch(this, subscriber)).subscribe({
        complete: () => late || this.to.complete(),
      })
      return () => subscription.unsubscribe()
    })
  }

  read(): void {
    try {
      this.source.read()
    } catch {
      // A user's callback threw, such as the key function. Each watcher gets that error from its own
      // read.
      this.to.invalidate()
    }
  }
}
