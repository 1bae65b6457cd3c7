/** Resolves to the result of `work`, or to `undefined` once the signal aborts. `work` itself may ignore the signal. */
export function unlessAborted<T>(
  signal: AbortSignal,
  work: () => T | PromiseLike<T>,
): Promise<T | void> {
  const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()))
  return Promise.race([work(), aborted])
}

/** React Native's signals have neither `throwIfAborted` nor `reason`, so sync makes its own `AbortError`. */
export const abortError = (message: string): Error =>
  Object.assign(new Error(message), { name: 'AbortError' })

export function throwIfAborted(signal: AbortSignal): void {
  if (signal.aborted)
    throw abortError('load: it was aborted, as the connection was reset or closed.')
}
