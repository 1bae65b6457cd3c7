import { EMPTY, type Version } from '@segstore/seglist'
import type { Outbox, Ref, Row, Rows } from '@segstore/store'
import { StoredPart } from './stored-part'

const refsOf = (version: Version<Row>): Ref[] => version.toArray().map(({ ref }) => ref)

/** The parts that `sync` adds to storage, and what it asks of a merge with what other tabs have stored. */
export class StoredOutbox {
  readonly mirrors: StoredPart[]
  private readonly commits: StoredPart
  private readonly notices: StoredPart
  private overwriting:
    { readonly parts: readonly Rows<unknown>[]; readonly notice: string } | undefined

  constructor(private readonly outbox: Outbox) {
    // They were for the tabs of an earlier storage.
    outbox.notices.reset(EMPTY)
    // It has no starting items: whatever it holds is unsaved.
    this.mirrors = outbox.parts.map(
      (rows) => new StoredPart(rows, rows.committed.size ? EMPTY : undefined),
    )
    ;[this.commits, , this.notices] = this.mirrors
  }

  storedIds(): Set<Ref> {
    return new Set(refsOf(this.commits.table.confirmed))
  }

  /** Sees to it that the load does not bring back commits that were answered since `earlier` closed. */
  succeed(earlier: StoredOutbox): void {
    if (earlier.outbox !== this.outbox) return
    earlier.commits.capture()
    const known = new Set([...earlier.storedIds(), ...refsOf(earlier.commits.table.version)])
    for (const { id } of this.outbox.commits.committed.toArray()) known.delete(id)
    if (known.size) this.commits.removeAtLoad([...known])
  }

  overwrite(parts: readonly Rows<unknown>[], notice: string): void {
    this.overwriting = { parts: [...parts, ...this.outbox.parts], notice }
  }

  /** Call it before each merge. `stored` gives what this tab is known to have stored of a part. */
  setMergeRules(
    mirrors: readonly StoredPart[],
    stored: (mirror: StoredPart) => Version<Row>,
  ): void {
    if (this.overwriting && refsOf(stored(this.notices)).includes(this.overwriting.notice))
      this.overwriting = undefined
    const { compare } = this.outbox
    for (const mirror of mirrors) {
      mirror.overwrites = !!this.overwriting?.parts.includes(mirror.rows)
      mirror.compare = compare && ((a, b) => compare(mirror.rows.name, a, b))
    }
  }
}
