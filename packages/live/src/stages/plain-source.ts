import { checkCapacity, knownSize, type View } from '@segstore/iterable'
import { Slots, type Version } from '@segstore/seglist'
import { Stage } from './stage'

/** A plain source in a live chain. It is read once, and only as far as needed, so it may be endless. */
export class PlainSource<T> extends Stage<T> {
  private slots = new Slots<T>()
  private rest: Iterator<T> | undefined
  private done = false

  constructor(
    private readonly operation: string,
    private readonly items: View<T>,
  ) {
    super('items', [])
  }

  get cachedSize(): number {
    return this.slots.size
  }

  override readOnlyReason(): string {
    return ', as it chains a plain source, which is in no store. Write through the live side alone'
  }

  window(front: number, back: number): Version<T> {
    const { slots } = this
    const added: T[] = []
    if (!this.done) {
      const size = knownSize(this.operation, this.items)
      checkCapacity(this.operation, back ? size : Math.min(size, front))
    }
    try {
      while (!this.done && (back || slots.size + added.length < front)) {
        const next = (this.rest ??= this.items.iter()).next()
        if (next.done) this.done = true
        else checkCapacity(this.operation, slots.size + added.push(next.value))
      }
    } catch (error) {
      // An iterator that threw is over, so the next read starts again.
      this.rest?.return?.()
      this.rest = undefined
      this.slots = new Slots()
      throw error
    }
    if (added.length) slots.insert(slots.size, added)
    return slots.version
  }
}
