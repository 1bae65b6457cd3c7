import type { Feed, Listener } from './feed'
import { sourcesOf, type Signal } from './signal'

/**
 * The read that a subscription begins with. A stream's value that makes a view throw also ends the
 * subscription that could bring a better one. So if `read` throws, streams that only `reader` watches,
 * and that have not emitted since they were last left, go back to their initial values, if that helps.
 */
export function firstRead<T>(signal: Signal<T>, read: () => T, reader?: Listener): T {
  try {
    return read()
  } catch (error) {
    // A relay watches on behalf of those who watch its feed `to`.
    const isOwn = (feed?: Feed): boolean =>
      !!feed &&
      [...(feed.listeners ?? [])].every(
        (it) => it === reader || isOwn((it.signal as { to?: Feed }).to),
      )
    const waysBack = sourcesOf(signal, true).flatMap(({ feed }) =>
      feed!.dropLeftover && isOwn(feed) ? [feed!.dropLeftover()] : [],
    )
    try {
      if (waysBack.length) return read()
    } catch {
      for (const back of waysBack) back()
    }
    throw error
  }
}
