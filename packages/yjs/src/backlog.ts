import type { Version } from '@segstore/seglist'
import type { Keeper, PartChange } from '@segstore/store'

type Part = PartChange['part']

/** A store's own changes while its binding waits for the first sync. */
export class Backlog {
  /** Each change comes with the storage that has logged it, if any has. */
  private entries: { change: PartChange; keeper: Keeper | undefined }[] = []
  /** Each part's version when the binding closed. */
  private readonly left = new Map<Part, Version<unknown>>()

  add(change: PartChange, keeper: Keeper | undefined): void {
    const last = this.entries.findLast((it) => it.change.part === change.part)
    if (last?.change.after !== change.before || last.keeper !== keeper)
      this.entries.push({ change, keeper })
    else last.change = { ...last.change, after: change.after }
  }

  /** Remembers how the parts stand, as the binding closes before it has started. */
  pause(parts: Iterable<Part>): void {
    for (const part of parts) this.left.set(part, part.committed)
  }

  /** Goes on from a paused backlog, with the changes made since. */
  resume(earlier: Backlog, keeper: Keeper | undefined): void {
    this.entries = earlier.entries.map((entry) => ({ ...entry }))
    for (const [part, before] of earlier.left)
      if (before !== part.committed) this.add({ part, before, after: part.committed }, keeper)
  }

  /** Empties it, and gives the changes that are not in this storage's log. */
  take(keeper: Keeper | undefined): PartChange[] {
    const entries = this.entries.splice(0)
    return entries.filter((it) => !keeper || it.keeper !== keeper).map(({ change }) => change)
  }
}
