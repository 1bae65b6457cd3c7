import { EMPTY, sameEnds, type Version } from '@segstore/seglist'
import { Computed } from './computed'
import type { Stage } from './stage'

/**
 * The base of lazy steps such as `filtered` and `mapped`, where an item's output depends on that item
 * alone. A subclass implements `applyChanges`.
 *
 * The stage reads only a *scan range* at each end of its input: for the first 50 matches of a filter,
 * perhaps the first 400 items. While there are too few outputs, the range grows by strides that double.
 *
 * The items between the two ranges are left out, so neighbours in the scan need not be neighbours in
 * the input. A step whose outputs also depend on earlier items must override `compute`, and scan the
 * whole input for a window at the back. `distinctBy` does so.
 */
export abstract class Itemwise<T, U> extends Computed<U> {
  /** The scanned items from which `result` was computed. */
  protected lastInput: Version<T> = EMPTY
  protected result: Version<U> = EMPTY
  /** How many input items are scanned at the front. `Infinity` means the whole input. */
  protected scanFront = 0
  private scanBack = 0
  /**
   * Set when something besides the input has changed, such as a live test. `applyChanges` then runs
   * even on the same input.
   */
  protected resultIsStale = false
  /** The input's last window, before it was cut to the scan range. The same window again needs no work. */
  private lastWindow: Version<T> | undefined

  constructor(
    step: string,
    protected readonly input: Stage<T>,
    ...others: unknown[]
  ) {
    super(step, input, ...others)
  }

  /**
   * Returns the result for `next`, the items that are scanned now. The caller then stores both.
   *
   * The usual way is to turn `diff(baseFor(lastInput, next), next)` into `Edits`, and to return
   * `result.edit(edits, next.order)`. If `next.order` is new, no old label is valid: `baseFor` and
   * `edit` then both start from an empty list.
   */
  protected abstract applyChanges(next: Version<T>): Version<U>

  /**
   * Maps an input label to an output label that is not after that item's outputs, and is after those of
   * earlier items.
   */
  protected startOf(label: unknown): unknown {
    return label
  }

  /** Extends the scan until the result covers the window. The first stride is at most `stride` items. */
  protected compute(front: number, back: number, stride = Infinity): Version<U> {
    if (front === Infinity) this.extendScan(Infinity, Infinity)
    // Ask for each wanted end, even if the scan from the other end covers it: the input may throw only
    // for that end.
    if (front && !this.scanFront) this.extendScan(Math.min(front, stride), 0)
    if (back && !this.scanBack) this.extendScan(0, Math.min(back, stride))
    for (let boost = 1; !this.updateResult(); boost *= 2) {
      const { result, lastInput, scanFront, scanBack } = this
      const inFront = scanBack
        ? result.rank(this.startOf(lastInput.at(scanFront).label))
        : result.size
      const lackFront = Math.max(0, front - inFront)
      const lackBack = Math.max(0, back - (result.size - inFront))
      if (!lackFront && !lackBack) break
      this.extendScan(Math.min(lackFront, stride) * boost, Math.min(lackBack, stride) * boost)
    }
    return this.result
  }

  protected extendScan(front: number, back: number): void {
    if (this.scanFront === Infinity) return
    this.scanFront += front
    this.scanBack += back
    this.lastWindow = undefined
  }

  /** Brings `result` up to date for the present scan range. Returns true if that range is the whole input. */
  protected updateResult(): boolean {
    const { scanFront, scanBack, lastWindow } = this
    const window = this.input.window(scanFront, scanBack)
    if (window !== lastWindow || this.resultIsStale) {
      const isBeyondScan = lastWindow && sameEnds(lastWindow, window, scanFront, scanBack)
      const next = isBeyondScan ? this.lastInput : window.ends(scanFront, scanBack)
      if (next !== this.lastInput || this.resultIsStale) this.result = this.applyChanges(next)
      this.resultIsStale = false
      this.lastInput = next
      this.lastWindow = window
    }
    return this.lastInput.size < scanFront + scanBack
  }

  /** Forgets the result, so that the next `updateResult` builds it from nothing. */
  protected clearResult(): void {
    this.lastInput = this.result = EMPTY
    this.lastWindow = undefined
  }

  protected override resetScan(): void {
    this.scanFront = this.scanBack = 0
    this.lastWindow = undefined
  }
}

/** The version to diff `next` against: `lastInput`, or an empty one if their labels cannot be compared. */
export function baseFor<T>(lastInput: Version<T>, next: Version<T>): Version<T> {
  return lastInput.order === next.order ? lastInput : EMPTY
}

/**
 * Whether one pass over `next` beats applying a diff: there is no base, or more items have gone than
 * are left.
 */
export function shouldRebuild<T>(lastInput: Version<T>, next: Version<T>): boolean {
  return !baseFor(lastInput, next).size || lastInput.size > 2 * next.size + 1000
}
