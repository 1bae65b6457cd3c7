/** Lets Node exit while a timer or a channel is open. Browsers have no such thing. */
export function unref<T>(handle: T): T {
  ;(handle as { unref?(): void }).unref?.()
  return handle
}

/** Runs an action after a delay, and returns how to cancel that. */
export function later(action: () => void, ms: number): () => void {
  const timer = unref(setTimeout(action, ms))
  return () => clearTimeout(timer)
}
