import { Observable } from 'rxjs'
import { Feed } from './feed'
import { Signal, sourcesOf } from './signal'
import { watch } from './watcher'

/**
 * Makes a computed signal a source. While the feed `to` is watched, the relay watches the signal's
 * inputs and reads it at each change, so that the signal can alert just the watchers that it concerns.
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
      // Each watcher meets the error when it reads.
      this.to.alert()
    }
  }
}
