import type { Drafted } from './drafts'

/**
 * Drafts by slot. Mostly there is one, which needs no Map. A lasting Map would be
 * slow here: each deletion links its table to a new one, and that chain outlives young collections.
 */
export class OpenDrafts<T> {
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

  clear(): void {
    this.#slot = 0
    this.#first = this.#others = undefined
  }
}
