import { config } from 'rxjs'
import { vi } from 'vitest'

/** Runs `action`, and gives the messages of the errors that RxJS reports for it. */
export function unhandledIn(action) {
  const messages = []
  config.onUnhandledError = (error) => messages.push((error.errors?.[0] ?? error).message)
  vi.useFakeTimers()
  try {
    action()
    vi.runAllTimers()
  } finally {
    vi.useRealTimers()
    config.onUnhandledError = null
  }
  return messages
}
