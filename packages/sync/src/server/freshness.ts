/**
 * Which of two pieces of news about a row is later. The first of these that applies decides:
 *
 * 1. A save is later than a push that brings the version which the save was made on, or a lower one.
 *    A push that adds a removed row again is later than a load that began before it, as versions may have started anew.
 * 2. The row with the higher version is later.
 * 3. Of two pushes, the one that arrived last is later. A removal that another tab heard of counts by its `at` alone.
 * 4. A save whose echo is still due is later than a push, as pushes come in order where rows have no version.
 * 5. A load that changes something while an echo waits for its answer is later than that echo.
 * 6. On which rows are there, a query's result replaces its earlier ones, and those of a query that was left.
 * 7. On whether a row is there, a push is later than an edit that was first tried before the push arrived.
 * 8. The higher `at` is later. In a tie, the news that is being received is.
 *
 * `overridesVersion` applies the first rule, and `isLater` the rest.
 * All times are those of `clock.ts`, so news from another tab or an earlier page compares in the same way.
 */

import { MILLISECOND } from './clock'

/** How long a push that is due is waited for. It may never come: a socket loses pushes while it is down. */
export const ECHO_TIMEOUT_MS = 5000

/** One stretch of following one query. */
export interface FollowedQuery {
  /** The same for two stretches of one query. */
  readonly key: unknown
  readonly isFollowed: boolean
}

/** When a piece of news was current. */
export interface Freshness {
  readonly kind: 'load' | 'push' | 'save'
  /** When a load's fetch began, a push arrived, or a save was answered. Two messages about one commit have the earlier of their times. */
  readonly at: number
  /** The version that a row had when it was edited or removed, if the answer did not give the next. */
  readonly madeOn?: RowVersion
  /** When the save of an edit or a move was first tried. Its answer shows only that the row was there at some time since. */
  readonly triedAt?: number | undefined
  /** Whether a push added the row again after a removal. */
  readonly isRevival?: boolean | undefined
  /** When a push arrived. */
  readonly arrivedAt?: number | undefined
  /** The `at` of the oldest save whose echo was due when a push arrived. */
  readonly precedes?: number | undefined
  /** Whether an echo has waited for its answer. */
  readonly hasWaited?: boolean | undefined
  /** When a load landed, if it changed the field in question or removed the row. */
  readonly changedAt?: number | undefined
  /** The query that a load is a result of. */
  readonly query?: FollowedQuery | undefined
  /** If nobody saw a query's fetch begin, `at` is the earliest that it can have, and this the latest. */
  readonly latestAt?: number | undefined
  /** Whether it is a query's `initialData` for a store with storage. No server has said that, so it removes no row. */
  readonly isInitial?: boolean | undefined
}

/** What is in question: a row's fields, or whether and where it is in the list. */
export type Subject = 'fields' | 'presence'

export type RowVersion = number | bigint | string | Date | null | undefined

/** Older than all news. */
export const OLDEST: Freshness = { kind: 'load', at: 0 }

/** Above 0 if the first is higher, below if the second is, and 0 if they are equal or one is missing. */
export function compareVersions(a: RowVersion, b: RowVersion): number {
  const [x, y] = [a ?? NaN, b ?? NaN]
  return +(x > y) - +(x < y)
}

/**
 * Whether what is `current` stays, whatever its version, when `incoming` brings the row in this `version`. A push that comes
 * long after a save is taken: its server has not raised the version, or has used the key for a new row.
 */
export function overridesVersion(
  current: Freshness | undefined,
  incoming: Freshness,
  version: RowVersion,
): boolean {
  if (!current) return false
  if (current.isRevival) return incoming.kind === 'load' && isLater(current, incoming)
  const isSoonAfter = incoming.at < current.at + ECHO_TIMEOUT_MS * MILLISECOND
  return incoming.kind === 'push' && isSoonAfter && (current.madeOn ?? NaN) >= (version ?? NaN)
}

const precedes = (push: Freshness, save: Freshness): boolean =>
  save.kind === 'save' && save.at >= (push.precedes ?? Infinity)

/** Whether the app has turned from the query of `current` to that of `incoming`, as from one project to another. */
export const isLeftFor = ({ query: left }: Freshness, { query }: Freshness): boolean =>
  !!left && !!query && !left.isFollowed && left.key !== query.key

/** Whether what is `current` is sure to be later than the fetch of a query's `result`. */
export const isAfterFetch = (current: Freshness, { at, latestAt }: Freshness): boolean =>
  current.at > (latestAt ? latestAt + MILLISECOND : at)

/** Whether what is `current` is later than `incoming`, and so stays. `versionOrder` compares their versions, in that order. */
export function isLater(
  current: Freshness | undefined,
  incoming: Freshness,
  subject: Subject = 'fields',
  versionOrder = 0,
): boolean {
  if (versionOrder) return versionOrder > 0
  if (!current) return false
  if (current.arrivedAt && incoming.arrivedAt) return current.arrivedAt > incoming.arrivedAt
  if (precedes(incoming, current)) return true
  if (precedes(current, incoming)) return false
  if (incoming.hasWaited && (current.changedAt ?? 0) > incoming.arrivedAt!) return true
  const isSameQuery = !!current.query && current.query === incoming.query
  if (subject === 'presence' && (isSameQuery || isLeftFor(current, incoming))) return false
  if (subject === 'presence' && incoming.kind === 'push')
    return (current.triedAt ?? current.at) > incoming.at
  return current.at > incoming.at
}

/** The later of the two. */
export const later = (
  current: Freshness | undefined,
  incoming: Freshness | undefined,
  subject?: Subject,
): Freshness | undefined => (!incoming || isLater(current, incoming, subject) ? current : incoming)

/** Another tab's socket may be ahead of this one. An older push must not undo its removal just by arriving last. */
export const fromOtherTab = (incoming: Freshness, aspect: unknown): Freshness =>
  aspect === 'removed' ? { ...incoming, arrivedAt: undefined } : incoming
