import { bisect } from '@segstore/seglist'
import type { Ref } from '@segstore/store'

/**
 * Knows which unsaved rows were pushed, and not upserted. A pushed row was meant to have a new key, so it must not
 * replace a stored row that this tab had not seen.
 */
export class Pushes {
  /** The pushed rows that are in the table, and not known to be stored. */
  readonly refs = new Set<Ref>()
  /** The store's slots that were pushed since the last capture, as rising ranges. */
  #slots: [first: number, end: number][] = []

  add(firstSlot: number, count: number): void {
    this.#slots.push([firstSlot, firstSlot + count])
  }

  hasSlot(slot: number): boolean {
    const ranges = this.#slots
    const range = ranges[bisect(0, ranges.length, (at) => ranges[at][1] <= slot)]
    return !!range && range[0] <= slot
  }

  /** Called for each row that is new to the table. */
  captured(slot: number, ref: Ref): void {
    if (this.hasSlot(slot)) this.refs.add(ref)
    else this.refs.delete(ref)
  }

  endCapture(): void {
    this.#slots = []
  }

  /** Returns the function to call once all rows so far are stored. */
  saving(): () => void {
    const refs = [...this.refs]
    return () => refs.forEach((ref) => this.refs.delete(ref))
  }
}
