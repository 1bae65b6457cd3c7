import { Observable } from 'rxjs'

/**
 * Runs code that may call a user's teardown or callback, so that a throw cannot keep other subscribers
 * from being called. RxJS reports the error as it does a subscriber's: later, to
 * `config.onUnhandledError` or the host.
 */
export function isolate(action: () => void): void {
  try {
    action()
  } catch (error) {
    new Observable((subscriber) => subscriber.error(error)).subscribe()
  }
}
