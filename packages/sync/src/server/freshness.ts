/**
 * Which of two messages about a row is later. A message is a load's result, a push, or the answer to a save. In
 * this folder, `current` is the freshness of the data that the server's state has, and `incoming` is that of the
 * message being received.
 *
 * The first rule that applies decides:
 *
 * 1. A save is later than a push that brings the version which the save was made on, or a lower version. A push
 *    that adds a removed row again is later than a load that began before the push, as the row's versions may have
 *    started over.
 * 2. The row with the higher version is later.
 * 3. Of two pushes, the one that arrived last is later. A removal that another tab received counts by its `at`
 *    alone.
 * 4. A save whose echo has not arrived is later than a push. Without versions, pushes come in order, so the server
 *    sent that push before it took the save.
 * 5. A load that changes a row while an echo waits for its answer is later than the echo.
 * 6. On which rows exist, a query's result replaces that query's earlier results, and those of a query that the app
 *    has switched away from.
 * 7. On whether a row exists, a push is later than an edit that was first tried before the push arrived.
 * 8. The higher `at` is later. In a tie, the incoming message is later.
 *
 * `overridesVersion` applies the first rule, and `isLater` the rest. All times come from `clock.ts`, so messages
 * that another tab or an earlier page received compare in the same way.
 */

import { MILLISECOND } from './clock'

/** How long an echo is awaited. The echo may never come: a socket loses pushes while it is down. */
export const ECHO_TIMEOUT_MS = 5000

/** One period in which the app follows one query. */
export interface FollowedQuery {
  /** Identifies the query. Two periods of following one query have the same key. */
  readonly key: unknown
  readonly isFollowed: boolean
}

/** When a message's data was current. Storage keeps these fields by name: see `FreshnessLog`. */
export interface Freshness {
  readonly kind: 'load' | 'push' | 'save'
  /**
   * When a load's fetch began, a push arrived, or a save was answered. A commit's answer and its echo both get the
   * time of whichever came first.
   */
  readonly at: number
  /** For a save whose answer gave no row: the row's last known version when the answer came. */
  readonly madeOn?: RowVersion
  /**
   * When the save of an edit or a move was first tried. The answer proves only that the row existed at some time
   * after this.
   */
  readonly triedAt?: number | undefined
  /** Whether a push added the row again after a removal. */
  readonly isRevival?: boolean | undefined
  /** When a push arrived. */
  readonly arrivedAt?: number | undefined
  /** For a push that arrived while echoes were awaited: the `at` of the oldest save that had no echo yet. */
  readonly precedes?: number | undefined
  /** True for an echo that arrived before its answer, and waited for the answer. */
  readonly hasWaited?: boolean | undefined
  /** When a load was applied, if the load changed the field in question or removed the row. */
  readonly changedAt?: number | undefined
  /** The query that a load is a result of. */
  readonly query?: FollowedQuery | undefined
  /** If the start of a query's fetch was not observed, the start lies between `at` and this time. */
  readonly latestAt?: number | undefined
  /**
   * True for a query's `initialData` in a store with storage. Such data is not from the server, so it removes no
   * row.
   */
  readonly isInitial?: boolean | undefined
}

/** What two messages are compared on: a row's fields, or whether and where the row is in the list. */
export type Subject = 'fields' | 'presence'

export type RowVersion = number | bigint | string | Date | null | undefined

/** Older than every message. */
export const OLDEST: Freshness = { kind: 'load', at: 0 }

/** Above 0 if the first is higher, below if the second is, and 0 if they are equal or one is missing. */
export function compareVersions(a: RowVersion, b: RowVersion): number {
  const [x, y] = [a ?? NaN, b ?? NaN]
  return +(x > y) - +(x < y)
}

/**
 * Rule 1: whether the current data stays, whatever its version, when the incoming message brings the row in
 * `version`. A push that comes long after a save is accepted: the server has not raised the version, or has used
 * the key for a new row.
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

/** Rule 4: whether the push arrived while the save's echo, or an earlier save's, was still awaited. */
const precedes = (push: Freshness, save: Freshness): boolean =>
  save.kind === 'save' && save.at >= (push.precedes ?? Infinity)

/** Whether the app has switched from the first message's query to the second's, as from one project to another. */
export const isLeftFor = ({ query: left }: Freshness, { query }: Freshness): boolean =>
  !!left && !!query && !left.isFollowed && left.key !== query.key

/** Whether the current data is certainly later than the start of the fetch of a query's result. */
export const isAfterFetch = (current: Freshness, { at, latestAt }: Freshness): boolean =>
  current.at > (latestAt ? latestAt + MILLISECOND : at)

/**
 * Whether the current data is later than the incoming, and so stays. `versionOrder` is above 0 if the current row
 * has the higher version, and below 0 if the incoming row has.
 */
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

/**
 * Adapts a freshness that another tab has stored. That tab's socket may be ahead of ours, so a push must not undo
 * that tab's removal just by arriving here later.
 */
export const fromOtherTab = (incoming: Freshness, aspect: unknown): Freshness =>
  aspect === 'removed' ? { ...incoming, arrivedAt: undefined } : incoming
