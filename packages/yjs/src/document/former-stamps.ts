import { winnersOf, type StoredEdit } from './row-edits'
import type { Stamp } from './writes'

/** Beyond this many, the older half are forgotten. */
const MAX_STAMPS = 20_000

/**
 * The stamps of edits that were deleted when this peer removed their row, element or object. If the removal
 * is undone, the next edit of the same field continues from the old stamp. Peers can then still tell that the
 * field has returned to an earlier value.
 */
export class FormerStamps {
  private stamps = new Map<string, Stamp>()

  add(row: string, edits: readonly StoredEdit[]): void {
    for (const { target, writer, time, seen } of winnersOf(edits))
      this.stamps.set(row + target, { writer, time, seen })
    if (this.stamps.size > MAX_STAMPS)
      this.stamps = new Map([...this.stamps].slice(-MAX_STAMPS / 2))
  }

  take(row: string, target: string): Stamp | undefined {
    const stamp = this.stamps.get(row + target)
    this.stamps.delete(row + target)
    return stamp
  }
}
