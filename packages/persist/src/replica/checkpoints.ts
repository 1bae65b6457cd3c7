import type { Version } from '@segstore/seglist'
import { diffOfTable, type Row } from '@segstore/store'
import { DOCUMENT_PART, type JournalDiff } from '../format'
import { findHeldBack, versionWith } from './held-back'
import type { HeldBack, RefusedItems, UnsavedPart } from './held-back'
import type { MirroredCommit } from './mirror'
import { keyOps, pushOp } from './ops'
import type { StoredPart } from './stored-part'

/** A state that this tab has started to store, by a save or as a journal entry. */
export interface Checkpoint {
  readonly number: number
  /** Each part's rows. When another tab's changes arrive, these versions are rebased on those changes. */
  readonly versions: Map<StoredPart, Version<Row>>
  /** The commits, and the rows of the document log, that this checkpoint adds to the previous one. */
  readonly commits: Map<StoredPart, MirroredCommit[]>
  readonly logRows: readonly Row[]
  readonly heldBack: HeldBack | undefined
  /** Whether the checkpoint is in a journal entry, which any tab may merge into the log. */
  isInJournal: boolean
}

/**
 * The states between what is stored and what the store has. Checkpoints are numbered, and the head has the
 * last number that the log includes. So each checkpoint takes effect once, whether by its save or by its
 * journal entry.
 */
export class Checkpoints {
  /** The last number that is known to be stored. */
  stored = 0
  list: Checkpoint[] = []

  /** A mirror's version as of a number, by default the last. */
  at(mirror: StoredPart, number = Infinity): Version<Row> {
    return (
      this.list.findLast((it) => it.number <= number)?.versions.get(mirror) ??
      mirror.table.confirmed
    )
  }

  /**
   * Adds a checkpoint with the document log's `newRows` and all commits. Given `refused`, it takes only the
   * commits that can be stored.
   */
  add(parts: readonly UnsavedPart[], newRows: readonly Row[], refused?: RefusedItems): Checkpoint {
    const heldBack = refused && findHeldBack(parts, refused)
    const taken = new Set(this.list.flatMap(({ logRows }) => logRows.map(({ ref }) => ref)))
    const logRows = newRows.filter(({ ref }) => !taken.has(ref))
    const number = (this.list.at(-1)?.number ?? this.stored) + 1
    const versions: Checkpoint['versions'] = new Map()
    const commits: Checkpoint['commits'] = new Map()
    for (const it of parts) {
      const { mirror } = it
      const free = mirror.commits.filter(({ id }) => !heldBack?.commits.has(id))
      mirror.commits = mirror.commits.filter(({ id }) => heldBack?.commits.has(id))
      commits.set(mirror, free)
      versions.set(mirror, heldBack ? versionWith(it, free) : mirror.table.version)
    }
    const next = { number, versions, commits, logRows, heldBack, isInJournal: false }
    this.list.push(next)
    return next
  }

  /**
   * After a failed save, drops the last checkpoints that are not in the journal, and returns their commits to
   * the mirrors.
   */
  retract(): void {
    while (this.list.at(-1)?.isInJournal === false) {
      for (const [mirror, commits] of this.list.pop()!.commits)
        mirror.commits = commits.concat(mirror.commits).sort((a, b) => a.id - b.id)
    }
  }

  /** Drops the checkpoints that the log includes, and returns their rows of the document log. */
  confirm(number: number): Row[] {
    this.stored = Math.max(this.stored, number)
    const included = this.list.splice(0, this.list.filter((it) => it.number <= number).length)
    return included.flatMap(({ logRows }) => logRows)
  }

  /** What a checkpoint changes in the previous one. */
  diffsOf({ number, versions, logRows }: Checkpoint): JournalDiff[] {
    const diffs = [...versions].flatMap(([mirror, version]): JournalDiff[] => {
      const before = this.at(mirror, number - 1)
      if (before === version) return []
      const part = mirror.rows.name
      const diff = diffOfTable(part, before, version)
      const { kind, seed } = mirror.table
      const ops = [...diff.placements(), ...keyOps(part, diff.keys())]
      const pushed = ops.flatMap(({ op, refs }) =>
        op === 'insert' ? refs.filter((ref) => mirror.pushes.refs.has(ref)) : [],
      )
      return [{ part, kind, seed, ops, edits: diff.edits(), ...(pushed.length && { pushed }) }]
    })
    if (!logRows.length) return diffs
    const ops = [pushOp(DOCUMENT_PART, logRows)]
    return [...diffs, { part: DOCUMENT_PART, kind: 'annex', seed: 0, ops, edits: [] }]
  }
}
