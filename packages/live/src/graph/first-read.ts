import type { Feed, Listener } from './feed'
import { sourcesOf, type Signal } from './signal'

/**
 * The first read of a subscription, with one retry.
 *
 * If a stream's value makes a view throw, the subscription ends, and the stream keeps that value. Every
 * new subscription would then fail too. So if `read` throws, this resets such streams to their initial
 * values, and reads again. It resets only streams that nobody but `reader` watches, and that have not
 * emitted since their last subscription ended.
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
    const restores = sourcesOf(signal, true).flatMap(({ feed }) =>
      feed!.resetToInitial && isOwn(feed) ? [feed!.resetToInitial()] : [],
    )
    try {
      if (restores.length) return read()
    } catch {
      // The view throws on the initial values too, so the streams were not the cause. The first error is thrown below.
      for (const back of restores) back()
    }
    throw error
  }
}
