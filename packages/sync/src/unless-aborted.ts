/** Runs `work` and gives its result, or nothing once the signal aborts, as `work` may ignore that. */
export function unlessAborted<T>(
  signal: AbortSignal,
  work: () => T | PromiseLike<T>,
): Promise<T | void> {
  const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()))
  return Promise.race([work(), aborted])
}
