import type { StoreError } from '@segstore/live'
import { deltaOf, type Version } from '@segstore/seglist'
import { applyDelta } from '@segstore/store'
import type { Ref } from '../format'
import type { Link, LinkCommit } from './link'
import type { Row } from './table'
import { weighRow } from './weight'

/** The items that the browser would not take, each with the error that says so. */
export type Refused = ReadonlyMap<unknown, StoreError>

/** A link, and the version that its unsaved commits build on. */
export interface Pending {
  readonly link: Link
  readonly base: Version<Row>
  /** Whether the part is not stored yet, so that its starting rows have to be. */
  readonly isNew: boolean
}

/** What cannot be stored for now, and why. */
export interface Held {
  readonly error: StoreError
  /** The commits' ids. */
  readonly commits: ReadonlySet<number>
  /** The parts with a starting row that cannot be stored. */
  readonly parts: ReadonlySet<Link>
}

type FaultOf = (link: Link, row: Row | undefined) => StoreError | undefined

/** What a commit made of a row. `row` is missing if it removed it. */
type Touch = readonly [link: Link, ref: Ref, row: Row | undefined]

function touchesOf(link: Link, { before, after }: Omit<LinkCommit, 'id'>): Touch[] {
  const { olds, news } = deltaOf(before, after)
  return [...olds.filter(({ to }) => to < 0), ...news].map((it) => [
    link,
    (it.after ?? it.before)!.ref,
    it.after,
  ])
}

/** The rows that a save of everything would write. */
function unsavedRows({ link, base, isNew }: Pending): Row[] {
  const { version } = link.table
  return isNew ? version.toArray() : deltaOf(base, version).news.map(({ after }) => after!)
}

/** Every item that a save might write, whichever commits it left out. */
export function unsavedItems(pending: Pending): unknown[] {
  const { link } = pending
  const passing = link.commits.flatMap((it) => touchesOf(link, it)).flatMap(([, , it]) => it ?? [])
  return [...new Set([...unsavedRows(pending), ...passing].map(({ item }) => item))]
}

/**
 * The commits that leave a row unstorable, and the later ones that touch a row of theirs. A commit
 * that repairs a row may be held for another, which then holds the one that it repaired: hence the loop.
 */
function heldCommits(links: Link[], parts: Set<Link>, faultOf: FaultOf): Set<number> {
  const byId = new Map<number, Touch[]>()
  for (const link of links)
    for (const it of link.commits)
      byId.set(it.id, touchesOf(link, it).concat(byId.get(it.id) ?? []))
  const commits = [...byId].sort(([a], [b]) => a - b)
  const held = new Set<number>()
  for (;;) {
    const blocked = new Map(links.map((link) => [link, new Set<Ref>()]))
    /** For each row that is unstorable so far, the commit since which it is. */
    const spoiled = new Map(links.map((link) => [link, new Map<Ref, number>()]))
    for (const [id, touches] of commits) {
      if (touches.some(([link, ref]) => parts.has(link) || blocked.get(link)!.has(ref)))
        held.add(id)
      for (const [link, ref, row] of touches) {
        const since = spoiled.get(link)!
        if (held.has(id)) blocked.get(link)!.add(ref)
        else if (!faultOf(link, row)) since.delete(ref)
        else if (!since.has(ref)) since.set(ref, id)
      }
    }
    const culprits = [...spoiled.values()].flatMap((since) => [...since.values()])
    if (!culprits.length) return held
    for (const id of culprits) held.add(id)
  }
}

/** What has to wait so that the rest can be stored, if anything does. */
export function findHeld(pending: readonly Pending[], refused: Refused): Held | undefined {
  const faultOf: FaultOf = (link, row) => {
    try {
      if (row) weighRow(link.rows.name, row.ref, row.item)
      return row && refused.get(row.item)
    } catch (error) {
      return error as StoreError
    }
  }
  let error: StoreError | undefined
  const parts = new Set<Link>()
  for (const it of pending) {
    const { link, base, isNew } = it
    const bad = unsavedRows(it).filter((row) => faultOf(link, row))
    error ??= faultOf(link, bad[0])
    if (!isNew || !bad.length) continue
    const refs = new Set(bad.map(({ ref }) => ref))
    if (base.toArray().some((row) => refs.has(row.ref) && faultOf(link, row))) parts.add(link)
  }
  const links = pending.map(({ link }) => link)
  return error && { error, parts, commits: heldCommits(links, parts, faultOf) }
}

/** Gives the version that only these commits make, and rebuilds the table's own on top of that. */
export function versionWith({ link, base }: Pending, commits: LinkCommit[]): Version<Row> {
  const { table, rows } = link
  const mine = table.version
  table.reset(base)
  for (const { before, after } of commits) link.rebase(before, after, table)
  const { version } = table
  applyDelta(rows.name, table, deltaOf(version, mine, [({ item }) => item.ref]))
  return version
}
