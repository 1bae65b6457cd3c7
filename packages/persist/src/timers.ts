/** Lets Node exit while a timer or a channel is open. Browsers have no such thing. */
export function unref<T>(handle: T): T {
  ;(handle as { unref?(): void }).unref?.()
  return handle
}

/** Runs an action after a delay, without keeping the process alive. Returns a function that cancels the action. */
export function later(action: () => void, ms: number): () => void {
  const timer = unref(setTimeout(action, ms))
  return () => clearTimeout(timer)
}
