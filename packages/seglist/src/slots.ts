import { diff, type DiffVisitor } from './diff'
import { Edits } from './edits'
import { compareLabels, labelsBetween, type Label } from './label'
import { toRoot, toSegments, type Node } from './node'
import { EMPTY, Version } from './version'
import type { Entry } from './walker'

/**
 * A mutable list: its newest version, and the label of each slot. A *slot* is an item's id, which
 * outlasts edits and moves. Callers check their indexes. Replacements are buffered, and enter the tree
 * when `version` is read.
 */
export class Slots<T> {
  #tree: Version<T> = EMPTY
  /** The entry last read or replaced, since reads and writes of one slot come in a row. */
  #recent: Entry<T> | undefined
  /** Whether `#recent` is a replacement that is neither in the tree nor in `#replaced`. */
  #dirty = false
  #replaced: Map<number, T> | undefined
  /** A slot is its own label, unless it was moved or inserted before another. Those are here. */
  #labels: Map<number, Label> | undefined
  /** Greater than every slot, and than the magnitude of every label, so far. A rollback does not lower it. */
  #next = 1

  get size(): number {
    return this.#tree.size
  }

  /** The slot that `insert` will give to its first item. */
  get nextSlot(): number {
    return this.#next
  }

  get version(): Version<T> {
    if (this.#dirty || this.#replaced) {
      const edits = new Edits<T>()
      const recent = this.#recent
      if (this.#replaced) this.#saveRecent()
      else edits.put(recent!.label, recent!.id, recent!.item)
      this.#replaced?.forEach((item, slot) => edits.put(this.labelOf(slot), slot, item))
      this.#replaced = undefined
      this.#dirty = false
      this.#tree = this.#tree.edit(edits.sort(compareLabels))
    }
    return this.#tree
  }

  /** Returns to another version of this list, and shows `visit` what that changes. */
  reset(version: Version<T>, visit?: DiffVisitor<Entry<T>>): void {
    diff(this.version, version, (before, after) => {
      // A moved slot's insertion may come first, and its removal must not undo that.
      if (!after && this.#labels?.get(before!.id as number) === before!.label) {
        this.#labels!.delete(before!.id as number)
      }
      if (!before) this.setLabel(after!.id as number, after!.label as Label)
      visit?.(before, after)
    })
    this.#recent = undefined
    this.#tree = version
  }

  labelOf(slot: number): Label {
    return this.#labels?.get(slot) ?? slot
  }

  /** The entry of a slot, unless it was removed. */
  get(slot: number): Entry<T> | undefined {
    if (this.#recent?.id === slot) return this.#recent
    const label = this.labelOf(slot)
    const entry = this.#replaced?.has(slot)
      ? { item: this.#replaced.get(slot) as T, id: slot, label }
      : this.#tree.find(label)
    if (entry?.id !== slot) return undefined
    this.#saveRecent()
    return (this.#recent = entry)
  }

  /** Replaces the item of a slot that is in the list. */
  set(slot: number, item: T): void {
    if (this.#recent?.id !== slot) this.#saveRecent()
    this.#recent = { item, id: slot, label: this.labelOf(slot) }
    this.#dirty = true
  }

  itemAt(index: number): T {
    return this.get(this.slotAt(index))!.item
  }

  slotAt(index: number): number {
    return this.#tree.at(index).id as number
  }

  /** Reserves `count` new slots, from `first` on, and adopts the tree that `append` builds with them. */
  grow(count: number, append: (root: Node<T>, first: number) => Node<T>): void {
    this.#tree = new Version(append(this.#tree.root, this.#next))
    this.#next += count
  }

  /** Inserts items. Each takes the removed slot that `slots` gives it, or else a new one. */
  insert(index: number, items: readonly T[], slots?: readonly (number | undefined)[]): void {
    const { version } = this
    if (!version.size && !slots)
      return this.grow(items.length, (_, ids) => toRoot(toSegments({ items, ids, labels: ids })))
    const first = this.#next
    this.#next += items.length
    const labelAt = (at: number): Label => version.at(at).label as Label
    // `#next` is above the magnitude of every label: so `-#next` is free at the front, and a new slot at the end.
    let label = (offset: number): Label => offset - this.#next + 1
    if (index === version.size) label = (offset) => first + offset
    else if (index) label = labelsBetween(labelAt(index - 1), labelAt(index), items.length)
    const edits = new Edits<T>()
    for (let offset = 0; offset < items.length; offset++) {
      const slot = slots?.[offset] ?? first + offset
      edits.put(this.setLabel(slot, label(offset)), slot, items[offset])
    }
    this.edit(edits)
  }

  /** Makes a batch of edits. Each slot that it inserts must have been given its label by `setLabel`. */
  edit(edits: Edits<T>): void {
    this.#tree = this.version.edit(edits)
  }

  /** Removes slots that are in the list, each given once. */
  remove(slots: readonly number[]): void {
    const { version } = this
    if (slots.length === version.size) return this.clear()
    const edits = new Edits<T>()
    for (const slot of slots) {
      edits.remove(this.labelOf(slot))
      this.#labels?.delete(slot)
    }
    this.#recent = undefined
    this.#tree = version.edit(edits.sort(compareLabels))
  }

  /** Removes up to `count` items from `start` on, and returns them. */
  splice(start: number, count: number): T[] {
    const items: T[] = []
    const slots: number[] = []
    this.version.slice(start, start + count).forEach(({ item, id }) => {
      items.push(item)
      slots.push(id as number)
    })
    this.remove(slots)
    return items
  }

  move(from: number, to: number): void {
    if (from === to) return
    const slot = this.slotAt(from)
    this.insert(to, this.splice(from, 1), [slot])
  }

  clear(): void {
    this.#tree = EMPTY
    this.#replaced = this.#labels = this.#recent = undefined
    this.#dirty = false
  }

  setLabel(slot: number, label: Label): Label {
    if (label === slot) this.#labels?.delete(slot)
    else (this.#labels ??= new Map()).set(slot, label)
    return label
  }

  /** Moves an unsaved replacement from `#recent` to `#replaced`, before `#recent` is overwritten. */
  #saveRecent(): void {
    if (this.#dirty) (this.#replaced ??= new Map()).set(this.#recent!.id, this.#recent!.item)
    this.#dirty = false
  }
}

/** Puts removed slots back where they were, or just after any item that has taken such a label since. */
export function revive<T>(list: Slots<T>, entries: readonly Entry<T>[]): void {
  const { version } = list
  const edits = new Edits<T>()
  const displaced: Entry<T>[] = []
  for (const entry of [...entries].sort((a, b) => compareLabels(a.label, b.label))) {
    const { label, id, item } = entry
    if (label === edits.labels.at(-1) || version.find(label)) displaced.push(entry)
    else edits.put(list.setLabel(id as number, label as Label), id, item)
  }
  list.edit(edits)
  for (const { label, id, item } of displaced)
    list.insert(list.version.rank(label) + 1, [item], [id as number])
}
