import {
  isAfterFetch,
  isLater,
  isLeftFor,
  later,
  overridesVersion,
  type Freshness,
  type RowVersion,
  type Subject,
} from './freshness'
import { overlap } from './paths'
import type { RowEvent, RowFreshness, FreshnessIndex } from './freshness-index'

/** Answers, for one row and one incoming message, what later messages have already said of that row. */
export class LaterWrites {
  constructor(
    private readonly incoming: Freshness,
    private readonly known: RowFreshness,
    private readonly part: Pick<FreshnessIndex, 'fullList' | 'stored'>,
  ) {}

  get evictedRow(): unknown {
    return this.known.evictedRow
  }

  /** True if the incoming push has waited, and meanwhile a later push gave the row whole or removed it. */
  get #isReplaced(): boolean {
    return (this.known.replacedAt ?? 0) > (this.incoming.arrivedAt ?? Infinity)
  }

  /** The freshness of the last message that gave the whole row, alone or in a full list. */
  get lastWhole(): Freshness | undefined {
    return later(this.part.fullList, this.known.whole) ?? this.part.stored
  }

  /** True if a later message has the row, so that the incoming message must not remove it. */
  get isPresent(): boolean {
    const { incoming, known } = this
    const { fullList, stored } = this.part
    if (incoming.isInitial) return true
    const source = later(fullList, known.added, 'presence')
    // The row is from storage, and later than the incoming result. An earlier result of the query did not make the
    // row the query's own.
    if (stored && (source?.at ?? 0) < stored.at && isLater(stored, incoming)) return true
    // When the app switches away from a query, that query's rows go, even if they were edited since.
    if (source && isLeftFor(source, incoming)) return false
    if (fullList && isLeftFor(fullList, incoming)) return isAfterFetch(source!, incoming)
    const others = [known.whole, known.moved, ...(known.fields?.values() ?? [])]
    const last = others.reduce((current, it) => later(current, it, 'presence'), source ?? stored)
    return this.#isReplaced || isLater(last, incoming, 'presence')
  }

  /** True if a later message lacks the row, so that the incoming message must not add the row in this `version`. */
  isAbsent(version: RowVersion): boolean {
    if (overridesVersion(this.known.removed, this.incoming, version)) return true
    if (this.#isReplaced) return true
    const { removed, evictedRow, droppedAt = 0 } = this.known
    // A removal counts even if another query's list came after it, since that list yields to the incoming message.
    // The removal does not count if the row has been seen since.
    const isRemoved = evictedRow === undefined && isLater(removed, this.incoming, 'presence')
    const last = later(this.part.fullList, removed, 'presence')
    // A row that was dropped after the last list was in that list, or has been added since.
    if (droppedAt > (last?.at ?? 0)) return false
    return isRemoved || isLater(last, this.incoming, 'presence')
  }

  /** True if a later message has set the row's place in the list. */
  get isPlaced(): boolean {
    return isLater(
      later(this.part.fullList, this.known.moved, 'presence'),
      this.incoming,
      'presence',
    )
  }

  /** The freshness of `event`, if that happened to the row later than the incoming message. */
  was(event: RowEvent, subject?: Subject): Freshness | undefined {
    return isLater(this.known[event], this.incoming, subject) ? this.known[event] : undefined
  }

  /** The paths that later messages have changed. A message that only repeated a value does not count. */
  changedPaths(isCounted = (_: Freshness): boolean => true): string[] {
    return [...(this.known.fields ?? [])]
      .filter(([, current]) => isLater(current, this.incoming) && isCounted(current))
      .map(([name]) => name)
  }

  /**
   * Whether a field keeps its current value. `version` is the incoming row's. `versionOrder` is above 0 if the
   * current row's version is higher, and below 0 if it is lower.
   */
  keepsField(path: string, versionOrder: number, version: RowVersion): boolean {
    const { fields = [], revived, versioned, whole } = this.known
    if (overridesVersion(revived, this.incoming, version)) return true
    if (!versionOrder && this.#isReplaced) return true
    let written: Freshness | undefined
    for (const [other, it] of fields) if (overlap(other, path)) written = later(written, it)
    if (overridesVersion(written, this.incoming, version)) return true
    // A higher incoming version normally wins. But after an answer without a row, the current version is older than
    // the saved fields, so times decide until a message `covers` those fields. A push other than an echo does not
    // cover a save: the server may have sent the push first.
    const covers = (it: Freshness | undefined): boolean =>
      !!it &&
      it.at >= written!.at &&
      (written!.kind !== 'save' || it.at !== it.arrivedAt || !!it.hasWaited)
    if (versionOrder < 0 && written && !covers(versioned) && !covers(whole))
      return isLater(written, this.incoming)
    // A push that lost to a save is still later than a load that began before the push arrived.
    if (!versionOrder && this.incoming.kind === 'load' && isLater(whole, this.incoming)) return true
    return isLater(later(this.lastWhole, written), this.incoming, 'fields', versionOrder)
  }
}
