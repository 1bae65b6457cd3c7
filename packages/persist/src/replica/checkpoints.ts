import { deltaOf, type Version } from '@segstore/seglist'
import { ANNEX, type Diff } from '../format'
import { findHeld, versionWith, type Held, type Pending, type Refused } from './held'
import type { Link, LinkCommit } from './link'
import { editsOf } from './merge'
import { placeOps } from './ops'
import type { Row } from './table'

/** More unsaved commits than this count as one, so that they take no more room while saving fails. */
const MAX_COMMITS = 2000

/** A state that this tab has set out to store, by a save or as a parting record. */
export interface Checkpoint {
  readonly number: number
  /** By link. They follow what other tabs store, as the tables do. */
  readonly versions: Map<Link, Version<Row>>
  /** The commits and the annex rows that it adds to the checkpoint before it. */
  readonly commits: Map<Link, LinkCommit[]>
  readonly annex: readonly Row[]
  readonly held: Held | undefined
  /** Whether it is in a parting record, which any tab may add to the log. */
  parted: boolean
}

/**
 * The states between what is stored and what the store holds. They are numbered, and the head has the
 * last number that the log includes. So each takes effect once, whether by its save or by its record.
 */
export class Checkpoints {
  /** The last number that is known to be stored. */
  stored = 0
  list: Checkpoint[] = []

  constructor(private readonly links: readonly Link[]) {}

  /** Brings the store's commits into the tables. */
  capture(isStored: (link: Link) => boolean): Pending[] {
    const { links } = this
    const pending = links.map((link) => ({ link, base: this.at(link), isNew: !isStored(link) }))
    if (links.some(({ commits }) => commits.length > MAX_COMMITS))
      for (const { link, base } of pending)
        link.commits = [{ id: 0, before: base, after: link.table.version }]
    for (const link of links) link.capture()
    return pending
  }

  /** A link's version as of a number, by default the last. */
  at(link: Link, number = Infinity): Version<Row> {
    return this.list.findLast((it) => it.number <= number)?.versions.get(link) ?? link.table.saved
  }

  /** Adds one for all commits so far or, given what is `refused`, for those that can be stored. */
  add(pending: readonly Pending[], annexRows: readonly Row[], refused?: Refused): Checkpoint {
    const held = refused && findHeld(pending, refused)
    const taken = new Set(this.list.flatMap(({ annex }) => annex.map(({ ref }) => ref)))
    const annex = annexRows.filter(({ ref }) => !taken.has(ref))
    const number = (this.list.at(-1)?.number ?? this.stored) + 1
    const next: Checkpoint = {
      number,
      versions: new Map(),
      commits: new Map(),
      annex,
      held,
      parted: false,
    }
    for (const it of pending) {
      const { link } = it
      const free = link.commits.filter(({ id }) => !held?.commits.has(id))
      link.commits = link.commits.filter(({ id }) => held?.commits.has(id))
      next.commits.set(link, free)
      next.versions.set(link, held ? versionWith(it, free) : link.table.version)
    }
    this.list.push(next)
    return next
  }

  /** Takes back those at the end that nobody else can store, after a save has failed. */
  retract(): void {
    while (this.list.at(-1)?.parted === false) {
      for (const [link, commits] of this.list.pop()!.commits)
        link.commits = commits.concat(link.commits).sort((a, b) => a.id - b.id)
    }
  }

  /** Lets go of those that the log includes, and gives them. */
  confirm(number: number): Checkpoint[] {
    this.stored = Math.max(this.stored, number)
    return this.list.splice(0, this.list.filter((it) => it.number <= number).length)
  }

  /** What a checkpoint changes in the one before it. */
  diffsOf({ number, versions, annex }: Checkpoint): Diff[] {
    const diffs = [...versions].flatMap(([link, version]): Diff[] => {
      const before = this.at(link, number - 1)
      if (before === version) return []
      const delta = deltaOf(before, version)
      const part = link.rows.name
      const { kind, seed } = link.table
      return [{ part, kind, seed, ops: [...placeOps(part, delta, version)], edits: editsOf(delta) }]
    })
    if (!annex.length) return diffs
    const [refs, values] = [annex.map(({ ref }) => ref), annex.map(({ item }) => item)]
    const ops = [{ op: 'insert', part: ANNEX, place: 'end', refs, values } as const]
    return [...diffs, { part: ANNEX, kind: 'annex', seed: 0, ops, edits: [] }]
  }
}
