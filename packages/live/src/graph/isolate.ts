import { Observable } from 'rxjs'

/**
 * Runs code that may reach a user's teardown or callback, where a throw would leave others untold.
 * RxJS reports the error as it does a subscriber's: later, to `config.onUnhandledError` or the host.
 */
export function isolate(action: () => void): void {
  try {
    action()
  } catch (error) {
    new Observable((subscriber) => subscriber.error(error)).subscribe()
  }
}
