import { LIVE } from '@segstore/iterable'
import type { Id } from '@segstore/seglist'
import { runtime, evaluate } from './graph/runtime'
import { firstRead } from './graph/first-read'
import { closeJournal, openJournal } from './graph/journal'
import { sourcesOf, type Signal } from './graph/signal'
import { Tracked, type Read } from './graph/tracked'
import { OneRow } from './stages/one-row'
import type { Handle } from './handle'
import type { Stage } from './stages/stage'
import type { Live } from './types'

// What a UI framework's binding needs beyond the public members of a live value.

const signalOf = <T>(live: Live<T>): Signal<T> => (live as unknown as Handle).signal as Signal<T>

/**
 * The value as a server rendered it: from the `state` that its stores were given, and before its
 * streams emitted. The read leaves no trace.
 */
function getAtStart<T>(live: Live<T>): T {
  const now = live.get()
  if (runtime.transaction) return now
  runtime.moment = 'start'
  runtime.epoch++
  openJournal()
  try {
    return evaluate(signalOf(live))
  } finally {
    closeJournal(true)
    runtime.moment = 'now'
    runtime.epoch++
  }
}

/** Whether a value follows a stream, whose error is forgotten with its subscription. */
function followsStream(live: Live<unknown>): boolean {
  return sourcesOf(signalOf(live), true).some(({ feed }) => !feed!.owner)
}

/** The value for a component that is about to subscribe, as after the reset of an error boundary. */
function getFirst<T>(live: Live<T>): T {
  return firstRead(signalOf(live), () => live.get())
}

/**
 * A live value that follows the signals that `compute` reads. It belongs to the same copy of the
 * package as `like`.
 */
function track<T>(
  like: Live<unknown>,
  compute: (read: Read) => T,
  equals: (a: T, b: T) => boolean,
): Live<T> {
  // `select` makes the instance, as its class imports this file.
  return Object.assign(
    like.select((it) => it as T),
    { signal: new Tracked(compute, equals) },
  )
}

/** A stage with only the row of `stage` that has this id. `extended` builds that row alone. */
const oneRow = (stage: Stage<unknown>, id: Id): Stage<unknown> =>
  stage.pushDown((input) => new OneRow('', input, id))

/** The value of the `LIVE` brand. Each copy of the package has its own, so it shows which made a live value. */
export const adapter = { getAtStart, getFirst, followsStream, track, oneRow }

const get = <T>(live: Live<T>): T => live.get()

/** The adapter of the copy that made `live`, as only that copy's runtime can read it. */
export function adapterOf(live: Live<unknown>): typeof adapter {
  const branded = (live as { [LIVE]?: typeof adapter })[LIVE]
  return branded ?? { ...adapter, getAtStart: get, getFirst: get }
}
