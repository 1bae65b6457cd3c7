import {
  isObject,
  passes,
  sameData,
  sameKey,
  type Ref,
  type RowEdit,
  type RowOp,
  type RowTable,
} from '@segstore/store'
import { isPlain } from './plain'
import type { KeyConflict } from './reports'
import { withSchema, type StoredList } from './stored-list'

/** What a writer did to a part, by its own refs. */
export interface Writes {
  /** Removals, insertions and moves. They name only new rows and those that are `known`. */
  placements(known: (ref: Ref) => boolean): Iterable<RowOp>
  edits(): readonly RowEdit[]
  /** The key of each row that the writer rekeyed, or added under a ref that is not the row's key. */
  keys(): ReadonlyMap<Ref, unknown>
}

/** Reapplies one writer's writes, in order, to a table that other tabs have changed. Keys stay unique. */
export class Reapplier {
  /**
   * The table's ref for each row that the writer knows by another ref. Example: both sides added the key a,
   * and the table's row was rekeyed since. That row still has the ref a, so the writer's row needs a new ref.
   */
  readonly #refs: Map<Ref, Ref>
  /** The rows that have lost their keys to others. */
  readonly conflicts: Omit<KeyConflict, 'part'>[] = []

  /** With `byKey`, the writer has never seen the table, so the writer's refs are the keys of its starting items. */
  constructor(
    private readonly table: RowTable,
    /** The part, if the app declares it. */
    private readonly rows: StoredList | undefined,
    readonly byKey = false,
  ) {
    this.#refs = new Map(byKey ? table.rekeyed() : [])
  }

  /** The table's ref for one of the writer's. */
  readonly refOf = (ref: Ref): Ref => (this.#refs.has(ref) ? this.#refs.get(ref) : ref)

  /** `inTable` tells which of the table's refs the writer can mean. A `pushed` row never replaces another row. */
  apply(writes: Writes, inTable: (ref: Ref) => boolean, pushed: ReadonlySet<Ref>): void {
    const { table, rows, refOf } = this
    const known = (ref: Ref): boolean => inTable(refOf(ref))
    const keys = writes.keys()
    const keyOf = (ref: Ref): unknown => (keys.has(ref) ? keys.get(ref) : ref)
    const all = writes.edits()
    const leaving = new Set(all.filter(([ref]) => keys.has(ref)).map(([ref]) => refOf(ref)))
    for (let op of writes.placements(known)) {
      if (op.op === 'insert' && pushed.size) op = this.#withoutConflicts(op, keyOf, leaving, pushed)
      const inserted = op.op === 'insert' ? op.refs : []
      for (const ref of inserted) this.#admit(ref, keyOf(ref), leaving)
      const place = op.op !== 'remove' && op.place
      const anchor = typeof place === 'object' && { place: { after: refOf(place.after) } }
      table.apply({ ...op, ...anchor, refs: op.refs.map(refOf) })
      for (const ref of inserted) table.setKey(refOf(ref), keyOf(ref))
    }
    const edits = all.filter(([ref]) => known(ref))
    table.merge(
      edits.map(([ref, before, after]) => [
        refOf(ref),
        this.#baseOf(refOf(ref), before, after),
        after,
      ]),
      withSchema(rows)?.schema,
    )

    const given = new Map<Ref, unknown>()
    for (const [ref, key] of keys) if (known(ref)) given.set(refOf(ref), key)
    // The merged item decides the key: two writers may each have changed one half of a compound key.
    for (const [ref, , after] of rows?.keys ? edits : []) {
      const row = table.get(refOf(ref))!
      if (!given.has(row.ref) && !('key' in row)) continue
      let key = rows!.keys!.ofUnchecked(row.item)
      if (typeof key === 'symbol') {
        table.set(row.ref, after)
        key = rows!.keys!.of(after)
      }
      given.set(row.ref, key)
    }
    for (const [ref, key] of given) table.setKey(ref, key)
    // Check for duplicates only now, as rows may have swapped keys. The later writer's row gets the key.
    for (const [ref, key] of given) {
      const others = table.has(ref) ? table.refsOf(key).filter((it) => !sameKey(it, ref)) : []
      for (const it of others) this.conflicts.push({ key, item: table.get(it)!.item })
      if (others.length) table.apply({ op: 'remove', part: '', refs: others })
    }
  }

  /**
   * The base for the merge of an edit. If the base lacks a field that both writers have set, both started
   * from the schema's default. The default is added to the base, so that their edits inside the field merge.
   */
  #baseOf(ref: Ref, before: unknown, after: unknown): unknown {
    const part = withSchema(this.rows)
    const present = this.table.get(ref)!.item
    if (!part || present === before || !isPlain(before) || !isPlain(after) || !isPlain(present))
      return before
    const names = Object.keys(after).filter(
      (name) => before[name] === undefined && present[name] !== undefined,
    )
    if (!names.length || !passes(part.schema, before)) return before
    const parsed = part.validator.parse(part.name, before) as Record<string, unknown>
    const defaults = names
      .filter((name) => isObject(parsed[name]))
      .map((name) => [name, parsed[name]] as const)
    return { ...before, ...Object.fromEntries(defaults) }
  }

  /**
   * Leaves out the pushed rows whose keys other rows have. The writer's later changes to such a row then find no row.
   */
  #withoutConflicts(
    op: Extract<RowOp, { op: 'insert' }>,
    keyOf: (ref: Ref) => unknown,
    leaving: ReadonlySet<Ref>,
    pushed: ReadonlySet<Ref>,
  ): RowOp {
    const { table } = this
    const kept = op.refs.map((ref, at) => {
      const [key, item] = [keyOf(ref), op.values[at]]
      const isOther = (it: Ref): boolean => !leaving.has(it) && !sameData(table.get(it)!.item, item)
      if (!pushed.has(ref) || !table.refsOf(key).some(isOther)) return true
      this.conflicts.push({ key, item })
      this.#refs.set(ref, table.spareRef())
      return false
    })
    const isKept = (_: unknown, at: number): boolean => kept[at]
    return { ...op, refs: op.refs.filter(isKept), values: op.values.filter(isKept) }
  }

  /**
   * Chooses the table's ref for a new row. If a row has the same key and is not `leaving` that key, the two
   * are one row.
   */
  #admit(ref: Ref, key: unknown, leaving: ReadonlySet<Ref>): void {
    const { table } = this
    const same = table.refsOf(key).filter((it) => !leaving.has(it))
    if (same.length) this.#refs.set(ref, same[0])
    else if (table.has(ref)) this.#refs.set(ref, table.spareRef())
    else this.#refs.delete(ref)
  }
}
