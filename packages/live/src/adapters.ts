import { clock, evaluate } from './graph/clock'
import { closeJournal, openJournal } from './graph/journal'
import { sourcesOf, type Signal } from './graph/signal'
import type { LiveValue } from './live'
import type { Live } from './types'

// What a UI framework's binding needs beyond the public members of a live value.

const signalOf = <T>(live: Live<T>): Signal<T> => (live as unknown as LiveValue<T>).signal

/**
 * The value as a server rendered it: from the `state` that its stores were given, and before its
 * streams emitted. The read leaves no trace.
 */
export function getAtStart<T>(live: Live<T>): T {
  const now = live.get()
  if (clock.inTransaction) return now
  clock.moment = 'start'
  clock.epoch++
  openJournal()
  try {
    return evaluate(signalOf(live))
  } finally {
    closeJournal(true)
    clock.moment = 'now'
    clock.epoch++
  }
}

/** Whether a value follows a stream, whose error is forgotten with its subscription. */
export function followsStream(live: Live<unknown>): boolean {
  return sourcesOf(signalOf(live)).some(({ feed }) => !feed!.owner)
}
