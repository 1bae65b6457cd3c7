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

/** What is known of one row from news that is later than some other news. */
export class LaterWrites {
  constructor(
    private readonly incoming: Freshness,
    private readonly known: RowFreshness,
    private readonly part: Pick<FreshnessIndex, 'fullList' | 'stored'>,
  ) {}

  get evictedRow(): unknown {
    return this.known.evictedRow
  }

  /** Whether this is a push that has waited, and a later one has said all that there is to say of the row. */
  get #isReplaced(): boolean {
    return (this.known.replacedAt ?? 0) > (this.incoming.arrivedAt ?? Infinity)
  }

  /** The last news that gave all of the row, be that in a list. */
  get lastWhole(): Freshness | undefined {
    return later(this.part.fullList, this.known.whole) ?? this.part.stored
  }

  /** Whether later news has the row, so that this news must not remove it. */
  get isPresent(): boolean {
    const { incoming, known } = this
    const { fullList, stored } = this.part
    if (incoming.isInitial) return true
    const source = later(fullList, known.added, 'presence')
    // A query that was older than the stored rows has left them as they were, so they are not its own.
    if (stored && (source?.at ?? 0) < stored.at && isLater(stored, incoming)) return true
    // The rows of a query that was left go with it, whatever has been written to them since.
    if (source && isLeftFor(source, incoming)) return false
    if (fullList && isLeftFor(fullList, incoming)) return isAfterFetch(source!, incoming)
    const others = [known.whole, known.moved, ...(known.fields?.values() ?? [])]
    const last = others.reduce((current, it) => later(current, it, 'presence'), source ?? stored)
    return this.#isReplaced || isLater(last, incoming, 'presence')
  }

  /** Whether later news lacks the row, so that this news must not add it in this `version`. */
  isAbsent(version: RowVersion): boolean {
    if (overridesVersion(this.known.removed, this.incoming, version)) return true
    if (this.#isReplaced) return true
    const { removed, evictedRow, droppedAt = 0 } = this.known
    // Another query's list, which yields to this news, says nothing against a removal before it. A row seen since does.
    const isRemoved = evictedRow === undefined && isLater(removed, this.incoming, 'presence')
    const last = later(this.part.fullList, removed, 'presence')
    // A row that was dropped after the last list was in that list, or has been added since.
    if (droppedAt > (last?.at ?? 0)) return false
    return isRemoved || isLater(last, this.incoming, 'presence')
  }

  /** Whether later news has put the row in its place. */
  get isPlaced(): boolean {
    return isLater(
      later(this.part.fullList, this.known.moved, 'presence'),
      this.incoming,
      'presence',
    )
  }

  /** The later news of this event, if there is any. */
  was(event: RowEvent, subject?: Subject): Freshness | undefined {
    return isLater(this.known[event], this.incoming, subject) ? this.known[event] : undefined
  }

  /** The paths that later news has written, other than by giving them as they were. */
  changedPaths(isCounted = (_: Freshness): boolean => true): string[] {
    return [...(this.known.fields ?? [])]
      .filter(([, current]) => isLater(current, this.incoming) && isCounted(current))
      .map(([name]) => name)
  }

  /** Whether a field of the row stays as it is held. `versionOrder` is above 0 if the held row's version is higher than this news's `version`. */
  keepsField(path: string, versionOrder: number, version: RowVersion): boolean {
    const { fields = [], revived, versioned, whole } = this.known
    if (overridesVersion(revived, this.incoming, version)) return true
    if (!versionOrder && this.#isReplaced) return true
    let written: Freshness | undefined
    for (const [other, it] of fields) if (overlap(other, path)) written = later(written, it)
    if (overridesVersion(written, this.incoming, version)) return true
    // An answer without a row leaves the held version behind, so that version says nothing of the saved fields.
    // Nor does that of a push which is no echo: it may have been slow.
    const covers = (it: Freshness | undefined): boolean =>
      !!it &&
      it.at >= written!.at &&
      (written!.kind !== 'save' || it.at !== it.arrivedAt || !!it.hasWaited)
    if (versionOrder < 0 && written && !covers(versioned) && !covers(whole))
      return isLater(written, this.incoming)
    // A push that has yielded to a save is still later than a load which began before it came.
    if (!versionOrder && this.incoming.kind === 'load' && isLater(whole, this.incoming)) return true
    return isLater(later(this.lastWhole, written), this.incoming, 'fields', versionOrder)
  }
}
