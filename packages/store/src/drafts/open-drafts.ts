import type { Drafted } from './drafts'

/**
 * Drafts by slot. Mostly there is one, which needs no Map. A lasting Map would be
 * slow here: each deletion links its table to a new one, and that chain outlives young collections.
 */
class BySlot<T> {
  #slot = 0
  #first: Drafted<T> | undefined
  #others: Map<number, Drafted<T>> | undefined

  get(slot: number): Drafted<T> | undefined {
    return slot === this.#slot ? this.#first : this.#others?.get(slot)
  }

  /** Adds the draft of a slot that has none. */
  add(slot: number, drafted: Drafted<T>): void {
    if (this.#first) return void (this.#others ??= new Map()).set(slot, drafted)
    this.#slot = slot
    this.#first = drafted
  }

  delete(slot: number): void {
    if (slot === this.#slot) {
      this.#slot = 0
      this.#first = undefined
    } else if (this.#others?.delete(slot) && !this.#others.size) this.#others = undefined
  }

  forEach(visit: (drafted: Drafted<T>, slot: number) => void): void {
    if (this.#first) visit(this.#first, this.#slot)
    this.#others?.forEach(visit)
  }

  /** Forgets every draft, after showing each to `visit`. */
  drain(visit: (drafted: Drafted<T>) => void): void {
    this.forEach(visit)
    this.#slot = 0
    this.#first = this.#others = undefined
  }
}

/** The open drafts of a list, and which are ahead of it: they may hold writes that it lacks. */
export class OpenDrafts<T> extends BySlot<T> {
  readonly #ahead = new BySlot<T>()

  /** A draft that is `tracked` reports its writes to `written`. Any other may be ahead at any time. */
  override add(slot: number, drafted: Drafted<T>, tracked = false): void {
    super.add(slot, drafted)
    if (!tracked) this.written(slot, drafted, true)
  }

  written(slot: number, drafted: Drafted<T>, untracked: boolean): void {
    drafted.untracked ||= untracked
    if (this.get(slot) === drafted && !this.#ahead.get(slot)) this.#ahead.add(slot, drafted)
  }

  /** Shows `sync` the slot of each draft that may have changed since it was last shown. */
  forEachWritten(sync: (slot: number) => void): void {
    this.#ahead.forEach((drafted, slot) => {
      sync(slot)
      if (!drafted.untracked) this.#ahead.delete(slot)
    })
  }

  override delete(slot: number): void {
    super.delete(slot)
    this.#ahead.delete(slot)
  }

  override drain(visit: (drafted: Drafted<T>) => void): void {
    super.drain(visit)
    this.#ahead.drain(() => {})
  }
}
