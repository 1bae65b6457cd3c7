import { session } from './session'

const PATIENCE_MS = 5000

/** Says so while a file is overdue, and offers to ask again. A slow connection may still bring the file. */
export async function patiently<T>(read: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController()
  const overdue = {
    message: 'A data file is taking long to load.',
    hint: 'Keep waiting, or check your connection and try again.',
    retry: () => controller.abort(),
  }
  const timer = setTimeout(() => session.failure.set(overdue), PATIENCE_MS)
  try {
    return await read(controller.signal)
  } catch (error) {
    if (controller.signal.aborted) return patiently(read)
    throw error
  } finally {
    clearTimeout(timer)
    if (session.failure.get()?.retry === overdue.retry) session.failure.set(null)
  }
}
