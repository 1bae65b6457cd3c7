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
import type { RowEvent, Stamp, Stamps } from './stamps'

/** What is known of one row from news that is later than some other news. */
export class Since {
  constructor(
    private readonly news: Freshness,
    private readonly stamp: Stamp,
    private readonly part: Pick<Stamps, 'list' | 'stored'>,
  ) {}

  get unlisted(): unknown {
    return this.stamp.unlisted
  }

  /** Whether this is a push that has waited, and a later one has said all that there is to say of the row. */
  get #isReplaced(): boolean {
    return (this.stamp.replacedAt ?? 0) > (this.news.arrivedAt ?? Infinity)
  }

  /** The last news that gave all of the row, be that in a list. */
  get lastWhole(): Freshness | undefined {
    return later(this.part.list, this.stamp.whole) ?? this.part.stored
  }

  /** Whether later news has the row, so that this news must not remove it. */
  get isPresent(): boolean {
    const { news, stamp } = this
    const { list, stored } = this.part
    if (news.isInitial) return true
    const source = later(list, stamp.added, 'presence')
    // A query that was older than the stored rows has left them as they were, so they are not its own.
    if (stored && (source?.at ?? 0) < stored.at && isLater(stored, news)) return true
    // The rows of a query that was left go with it, whatever has been written to them since.
    if (source && isLeftFor(source, news)) return false
    if (list && isLeftFor(list, news)) return isAfterFetch(source!, news)
    const others = [stamp.whole, stamp.moved, ...(stamp.fields?.values() ?? [])]
    const last = others.reduce((held, it) => later(held, it, 'presence'), source ?? stored)
    return this.#isReplaced || isLater(last, news, 'presence')
  }

  /** Whether later news lacks the row, so that this news must not add it in this `version`. */
  isAbsent(version: RowVersion): boolean {
    if (overridesVersion(this.stamp.removed, this.news, version)) return true
    if (this.#isReplaced) return true
    const { removed, unlisted, droppedAt = 0 } = this.stamp
    // Another query's list, which yields to this news, says nothing against a removal before it. A row seen since does.
    const isRemoved = unlisted === undefined && isLater(removed, this.news, 'presence')
    const last = later(this.part.list, removed, 'presence')
    // A row that was dropped after the last list was in that list, or has been added since.
    if (droppedAt > (last?.at ?? 0)) return false
    return isRemoved || isLater(last, this.news, 'presence')
  }

  /** Whether later news has put the row in its place. */
  get isPlaced(): boolean {
    return isLater(later(this.part.list, this.stamp.moved, 'presence'), this.news, 'presence')
  }

  /** The later news of this event, if there is any. */
  was(event: RowEvent, subject?: Subject): Freshness | undefined {
    return isLater(this.stamp[event], this.news, subject) ? this.stamp[event] : undefined
  }

  /** The paths that later news has written, other than by giving them as they were. */
  changedPaths(isCounted = (_: Freshness): boolean => true): string[] {
    return [...(this.stamp.fields ?? [])]
      .filter(([, held]) => isLater(held, this.news) && isCounted(held))
      .map(([name]) => name)
  }

  /** Whether a field of the row stays as it is held. `versionOrder` is above 0 if the held row's version is higher than this news's `version`. */
  keepsField(path: string, versionOrder: number, version: RowVersion): boolean {
    const { fields = [], revived, versioned, whole } = this.stamp
    if (overridesVersion(revived, this.news, version)) return true
    if (!versionOrder && this.#isReplaced) return true
    let written: Freshness | undefined
    for (const [other, it] of fields) if (overlap(other, path)) written = later(written, it)
    if (overridesVersion(written, this.news, version)) return true
    // An answer without a row leaves the held version behind, so that version says nothing of the saved fields.
    // Nor does that of a push which is no echo: it may have been slow.
    const covers = (it: Freshness | undefined): boolean =>
      !!it &&
      it.at >= written!.at &&
      (written!.kind !== 'save' || it.at !== it.arrivedAt || !!it.hasWaited)
    if (versionOrder < 0 && written && !covers(versioned) && !covers(whole))
      return isLater(written, this.news)
    // A push that has yielded to a save is still later than a load which began before it came.
    if (!versionOrder && this.news.kind === 'load' && isLater(whole, this.news)) return true
    return isLater(later(this.lastWhole, written), this.news, 'fields', versionOrder)
  }
}
