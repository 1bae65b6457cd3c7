import { isObject, type Ref, type Row } from '@segstore/store'
import { DOCUMENT_PART, randomId, type LoggedEdit, type Op } from '../format'
import { isLoggedEdit } from '../format-checks'
import { pushOp } from '../replica/ops'
import { replay, type StoredTable, type StoredTables } from '../replica/stored-table'
import { weighRow } from '../replica/weight'
import type { SharedDocument } from './types'

/** Updates are merged into one once their total size exceeds `RATIO` times the largest, plus `SLACK` bytes. */
const RATIO = 2
const SLACK = 64 * 1024
const UPDATE_COST = 64

/** A row of the log which says that the stored document does not cover a part's stored rows. */
interface Exclusion {
  readonly excluded: string
  /** Whether the part's edits are still stored as logged edits, because the part is meant to be shared. */
  readonly noted: boolean
}

/**
 * A row of the log which says that logged edits were stored from the first save on, so the stored rows have
 * no other edits.
 */
export const ALL_LOGGED = 'all noted'

export const isUpdate = (item: unknown): item is Uint8Array => item instanceof Uint8Array

export const isExclusion = (item: unknown): item is Exclusion =>
  isObject(item) && typeof item.excluded === 'string'

/**
 * The stored part that has a shared document's updates, and the logged edits. Every tab must find the same
 * updates before a logged edit. So when an op becomes an update, the update takes the op's place in the log.
 */
export class DocumentLog {
  /** Unsaved rows. A row with the ref of a stored row replaces that row. */
  private readonly added = new Map<Ref, Row>()
  private readonly dropped = new Set<Ref>()
  /** Rows that another tab stored from this tab's journal entry, and that still count as unsaved here. */
  private storedByOthers: Row[] = []
  /** The id in this page's logged edits. It marks them as made in order by one writer. */
  private readonly page = randomId() % 2 ** 31
  /** The bytes of updates added since `isWorthMerging` last measured the log. */
  private unweighed = SLACK

  constructor(private readonly tables: () => StoredTables) {}

  get isStored(): boolean {
    return !!this.table
  }

  get dirty(): boolean {
    return this.added.size + this.dropped.size > 0
  }

  storedItems(): unknown[] {
    return this.table?.version.toArray().map(itemOf) ?? []
  }

  items(): unknown[] {
    return this.rows().map(itemOf)
  }

  /** The stored rows, and then the unsaved ones. */
  rows(): Row[] {
    const rows = new Map(this.table?.version.toArray().map((row) => [row.ref, row]))
    for (const [ref, row] of this.added) rows.set(ref, row)
    return [...rows.values()].filter(({ ref }) => !this.dropped.has(ref))
  }

  /** The rows whose refs storage does not have yet. */
  newRows(): Row[] {
    return this.dirty ? this.rows().filter(({ ref }) => !this.table?.has(ref)) : []
  }

  isUnsaved(ref: Ref): boolean {
    return this.added.has(ref)
  }

  /** Adds a row, or replaces the one with this ref. */
  add(item: Uint8Array | LoggedEdit | Exclusion | typeof ALL_LOGGED, ref: Ref = randomId()): Ref {
    this.added.set(ref, { ref, item })
    if (isUpdate(item)) this.unweighed += item.length + UPDATE_COST
    return ref
  }

  addAll(loggedEdits: readonly LoggedEdit[]): Ref[] {
    return loggedEdits.map((logged) => this.add({ ...logged, by: this.page }))
  }

  /** Marks a run of logged edits as having no net effect. The last op of the run must be unsaved. */
  markUndone(run: readonly Ref[]): void {
    const last = this.added.get(run.at(-1))
    if (last) this.add({ ...(last.item as LoggedEdit), ends: run }, last.ref)
  }

  drop(rows: readonly Row[]): void {
    for (const { ref } of rows) {
      // The row may be in a save that is under way, and must then be removed from storage again.
      this.added.delete(ref)
      this.dropped.add(ref)
    }
  }

  /** The values in the unsaved logged edits, by part. */
  loggedValues(): [part: string, values: unknown[]][] {
    return this.unsavedOps().map(([, logged]) => [
      logged.part,
      listsOf(logged).flatMap(([, it]) => it),
    ])
  }

  /** Removes the rows with a refused value from the unsaved logged edits. Otherwise no later save would succeed. */
  leaveOut(refused: ReadonlyMap<unknown, unknown>): void {
    for (const [ref, logged] of this.unsavedOps()) {
      const lists = listsOf(logged)
      const isKept = (_: unknown, row: number): boolean =>
        !lists.some(([, list]) => refused.has(list[row]))
      const kept = lists.map(([field, list]) => [field, list.filter(isKept)] as const)
      if (!logged.refs.every(isKept)) this.add({ ...logged, ...Object.fromEntries(kept) }, ref)
    }
  }

  /** Called after other tabs' saves, which have stored these `rows` from this tab's journal entries. */
  follow(rows: readonly Row[]): void {
    this.storedByOthers = this.storedByOthers.concat(rows)
    // Saving such a row again is harmless, unless it is a logged edit that another tab has applied and removed.
    this.drop(this.storedByOthers.filter(({ ref }) => !this.table?.has(ref)))
  }

  /** What a save must write. Given the `document`, the save may replace all updates with one. */
  unsaved(document?: SharedDocument): { ops: Op[]; growth: number; confirm(): void } {
    const { table } = this
    const merged = document && this.isWorthMerging() ? document.whole() : undefined
    const saving = [...this.added.values()]
    const dropped = [...this.dropped]
    const replaced = merged ? this.rows().filter(({ item }) => isUpdate(item)) : []
    const added = merged
      ? [{ ref: randomId(), item: merged }, ...saving.filter(({ item }) => !isUpdate(item))]
      : saving
    const storedOf = (refs: readonly Ref[]): Row[] => refs.flatMap((ref) => table?.get(ref) ?? [])
    const removed = storedOf([...dropped, ...replaced.map(refOf)])

    const ops: Op[] = []
    if (!table && added.length)
      ops.push({ op: 'create', part: DOCUMENT_PART, kind: 'annex', seed: 0 })
    if (removed.length) ops.push({ op: 'remove', part: DOCUMENT_PART, refs: removed.map(refOf) })
    if (added.length) ops.push(pushOp(DOCUMENT_PART, added))
    const confirm = (): void => {
      replay(ops, this.tables())
      this.table?.confirm()
      this.storedByOthers = []
      // A logged edit may have been replaced while it was being saved.
      for (const row of saving) if (this.added.get(row.ref) === row) this.added.delete(row.ref)
      for (const ref of dropped) this.dropped.delete(ref)
    }
    const gone = [...removed, ...storedOf(added.map(refOf))]
    const growth = gone.reduce((sum, { ref, item }) => sum - weighRow(DOCUMENT_PART, ref, item), 0)
    return { ops, growth, confirm }
  }

  /** Whether the updates have grown enough to pay for writing the whole document. */
  private isWorthMerging(): boolean {
    if (this.unweighed < SLACK) return false
    this.unweighed = 0
    const updates = this.items().filter(isUpdate)
    const sizes = updates.map(({ length }) => length + UPDATE_COST)
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0)
    return sizes.reduce((a, b) => a + b, 0) > largest * RATIO + SLACK
  }

  private unsavedOps(): [Ref, LoggedEdit][] {
    return [...this.added.values()].flatMap(({ ref, item }) =>
      isLoggedEdit(item) ? [[ref, item]] : [],
    )
  }

  private get table(): StoredTable | undefined {
    return this.tables().get(DOCUMENT_PART)
  }
}

/** The fields of a logged edit that have one element for each row. */
const listsOf = (logged: LoggedEdit): [field: string, list: unknown[]][] =>
  Object.entries(logged).filter((field): field is [string, unknown[]] => Array.isArray(field[1]))

const refOf = ({ ref }: Row): Ref => ref
const itemOf = ({ item }: Row): unknown => item
