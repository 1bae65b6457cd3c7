/** Time as the sender knows it, so that tests need no real one. */
export interface Clock {
  /** Milliseconds that all tabs of a device agree on. */
  now(): number
  /** Calls back after `ms`. Returns a function that cancels the call. */
  after(ms: number, callback: () => void): () => void
}

/** A longer timer would fire at once. */
const MAX_MS = 2 ** 31 - 1

export const systemClock: Clock = {
  now: () => Date.now(),
  after(ms, callback) {
    const timer = setTimeout(callback, Math.min(ms, MAX_MS))
    return () => clearTimeout(timer)
  },
}
