import type { Version } from '@segstore/seglist'
import type { PartChange } from '@segstore/store'

type Part = PartChange['part']
/** The storage of the document, if any. It is only compared by identity. */
type Storage = object | undefined

/** A store's own changes while its binding waits for the first sync. */
export class Backlog {
  /** Each change, with the storage that has logged it as logged edits, if any has. */
  private entries: { change: PartChange; storage: Storage }[] = []
  /** Each part's version when the binding closed. */
  private readonly left = new Map<Part, Version<unknown>>()

  add(change: PartChange, storage: Storage): void {
    const last = this.entries.findLast((it) => it.change.part === change.part)
    if (last?.change.after !== change.before || last.storage !== storage)
      this.entries.push({ change, storage })
    else last.change = { ...last.change, after: change.after }
  }

  /** Remembers each part's version. Call it when the binding closes before it has started. */
  pause(parts: Iterable<Part>): void {
    for (const part of parts) this.left.set(part, part.committed)
  }

  /** Continues a paused backlog, and adds the changes made since the pause. */
  resume(earlier: Backlog, storage: Storage): void {
    this.entries = earlier.entries.map((entry) => ({ ...entry }))
    for (const [part, before] of earlier.left)
      if (before !== part.committed) this.add({ part, before, after: part.committed }, storage)
  }

  /** Empties the backlog, and returns the changes that are not in this storage's log. */
  take(storage: Storage): PartChange[] {
    const entries = this.entries.splice(0)
    return entries.filter((it) => !storage || it.storage !== storage).map(({ change }) => change)
  }
}
