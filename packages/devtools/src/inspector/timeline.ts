import type { AddonCommit, StoreLink, PartChange } from '@segstore/store'
import { sizeOf } from '../preview'
import { presentOf, type Moment } from '../travel'
import { unshared } from './segments'

// Room for two commits that each rewrite every segment of a million rows.
const MAX_ROWS = 2_500_000

/** A commit, or all those that were made while the Inspector was not listening, as under a hidden Activity. */
export interface TimelineEntry {
  /** The store's version after the entry's commits. */
  readonly version: number
  /** How many commits it stands for. */
  readonly count: number
  readonly label: string | undefined
  readonly origin: string
  /** In milliseconds since 1970. */
  readonly time: number
  readonly before: Moment
  readonly after: Moment
}

/** A state, and the commits that followed it. Position 0 is `start`, and `n` is after `n` entries. */
export interface Recording {
  readonly start: Moment
  readonly entries: readonly TimelineEntry[]
}

export const momentAt = ({ start, entries }: Recording, position: number): Moment =>
  entries[position - 1]?.after ?? start

/** Where a moment is in a recording, or 0 if it is not after any of its entries. */
export const positionOf = ({ entries }: Recording, moment: Moment): number =>
  entries.findLastIndex(({ after }) => [...after].every(([name, it]) => moment.get(name) === it)) +
  1

/** The two versions of each part that an entry changed. */
export const changesOf = ({ parts }: StoreLink, { before, after }: TimelineEntry): PartChange[] =>
  [...parts.values()]
    .filter(({ name }) => before.get(name) !== after.get(name))
    .map((part): PartChange => ({
      part,
      before: before.get(part.name)!,
      after: after.get(part.name)!,
    }))

/** How many rows are in the segments that a change replaced. Only the timeline keeps those segments alive. */
function droppedRows({ part, before, after }: PartChange): number {
  if (part.single) return sizeOf(before.at(0).item) ?? 1
  const [dropped] = unshared(before.root, after.root)
  return dropped.reduce((sum, { size }) => sum + size, 0)
}

/** A store's latest commits, as pairs of versions. Adding one reads no row and builds no patch. */
export class Timeline {
  private readonly kept: { entry: TimelineEntry; rows: number }[] = []
  private rows = 0
  private seen: { version: number; moment: Moment } | undefined

  constructor(
    private readonly link: StoreLink,
    private readonly limit: number,
    /** How many rows the timeline may keep alive in segments that the store no longer uses. */
    private readonly maxRows = MAX_ROWS,
  ) {}

  get recording(): Recording {
    const entries = this.kept.map(({ entry }) => entry)
    return { start: entries[0]?.before ?? presentOf(this.link), entries }
  }

  add({ changes, options }: AddonCommit): void {
    const before = new Map(presentOf(this.link))
    for (const change of changes) before.set(change.part.name, change.before)
    this.push(before, 1, options?.label, options?.origin ?? 'local')
  }

  /** Adds one entry for all commits that were made while nothing recorded them. The first call only notes the start. */
  catchUp(): void {
    const { link, seen } = this
    if (!seen) this.seen = { version: link.version, moment: presentOf(link) }
    else if (seen.version < link.version)
      this.push(seen.moment, link.version - seen.version, 'While hidden', 'unknown')
  }

  clear(): void {
    this.kept.length = this.rows = 0
  }

  private push(before: Moment, count: number, label: string | undefined, origin: string): void {
    const { link, kept } = this
    const after = presentOf(link)
    const entry = { version: link.version, count, label, origin, time: Date.now(), before, after }
    this.seen = { version: link.version, moment: after }

    const rows = changesOf(link, entry).reduce((sum, change) => sum + droppedRows(change), 0)
    kept.push({ entry, rows })
    this.rows += rows
    while (kept.length > this.limit || (this.rows > this.maxRows && kept.length > 1))
      this.rows -= kept.shift()!.rows
  }
}
