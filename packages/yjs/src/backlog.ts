import type { Version } from '@segstore/seglist'
import type { PartChange } from '@segstore/store'

type Part = PartChange['part']
/** What stores the document, if anything. It is only compared. */
type Storage = object | undefined

/** A store's own changes while its binding waits for the first sync. */
export class Backlog {
  /** Each change comes with the storage that has noted it, if any has. */
  private entries: { change: PartChange; storage: Storage }[] = []
  /** Each part's version when the binding closed. */
  private readonly left = new Map<Part, Version<unknown>>()

  add(change: PartChange, storage: Storage): void {
    const last = this.entries.findLast((it) => it.change.part === change.part)
    if (last?.change.after !== change.before || last.storage !== storage)
      this.entries.push({ change, storage })
    else last.change = { ...last.change, after: change.after }
  }

  /** Remembers how the parts stand, as the binding closes before it has started. */
  pause(parts: Iterable<Part>): void {
    for (const part of parts) this.left.set(part, part.committed)
  }

  /** Goes on from a paused backlog, with the changes made since. */
  resume(earlier: Backlog, storage: Storage): void {
    this.entries = earlier.entries.map((entry) => ({ ...entry }))
    for (const [part, before] of earlier.left)
      if (before !== part.committed) this.add({ part, before, after: part.committed }, storage)
  }

  /** Empties it, and gives the changes that are not in this storage's log. */
  take(storage: Storage): PartChange[] {
    const entries = this.entries.splice(0)
    return entries.filter((it) => !storage || it.storage !== storage).map(({ change }) => change)
  }
}
