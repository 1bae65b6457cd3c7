import type { HistoryEntry, Part } from '@segstore/store'

/** When each row of a commit was written, by part and slot. */
type Times = Map<Part, Map<unknown, number>>

/**
 * Tracks the order in which a commit's rows were written, which the commit itself does not show. A row is ordered
 * by its first write, or by its removal. An undo reverses the order of its step, and a redo repeats the order.
 */
export class WriteOrder {
  #clock = 0
  #open: Times = new Map()
  /** The times of past commits, by each commit's action in history. */
  readonly #past = new WeakMap<object, Times>()

  /** Call it when a transaction begins. */
  reset(): void {
    if (this.#open.size) this.#open = new Map()
  }

  wrote(part: Part, slot: number, isRemoval: boolean): void {
    if (!this.#open.has(part)) this.#open.set(part, new Map())
    const times = this.#open.get(part)!
    if (isRemoval || !times.has(slot)) times.set(slot, ++this.#clock)
  }

  /** Gives a number for each row of the commit that has just been made. Lower ones come first. */
  of({ retained, switched, isUndo }: HistoryEntry): (part: Part, slot: unknown) => number {
    const own = this.#open
    if (!switched.length) {
      for (const action of retained) this.#past.set(action, own)
      return (part, slot) => own.get(part)?.get(slot) ?? 0
    }
    const step: Times = new Map()
    for (const commit of new Set(switched.map((action) => this.#past.get(action)))) {
      for (const [part, times] of commit ?? []) {
        const all = step.get(part) ?? new Map<unknown, number>()
        step.set(part, all)
        for (const [slot, time] of times) all.set(slot, Math.max(time, all.get(slot) ?? 0))
      }
    }
    return (part, slot) => (step.get(part)?.get(slot) ?? 0) * (isUndo ? -1 : 1)
  }
}
