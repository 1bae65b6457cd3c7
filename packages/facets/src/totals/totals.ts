import { checkNumber, compareKeys, isMissingKey, primitiveOf } from '@segstore/iterable'
import type { Addend, Group, SortKey } from '@segstore/iterable'
import { Computed, type Signal } from '@segstore/live'
import { Edits, EMPTY, type Entry, type Id, type Order, type Version } from '@segstore/seglist'
import { ValueColumn } from '../columns/value-column'
import type { Countable } from '../filters/filter'
import type { FacetedRows } from '../lists/faceted-rows'
import { callFor } from '../user-call'
import { Tally } from './tally'

type Total = Group<SortKey, number>

/** A label is `[key]`, as later steps take no `null` for one. */
const byKey: Order = (a, b) => (a === b ? 0 : compareKeys((a as SortKey[])[0], (b as SortKey[])[0]))

/** One key has one id for ever, so that its checkbox or bar keeps its element. */
function idOf(key: SortKey): Id {
  const primitive = primitiveOf(key)
  return typeof primitive === 'number'
    ? primitive + 0
    : JSON.stringify(typeof primitive + String(primitive))
}

/** The stage of `counts` and `sums`: a facet's keys in order, each with its total. */
export class Totals extends Computed<Total> {
  protected override readonly createsIds = true
  protected override readonly reorders = true
  /**
   * What `output` was made from. A rollback restores this field and `output`, but not `#listed` or the
   * tally. If this field then differs from `#listed`, every key is compared again.
   */
  private listed: object | undefined
  #tally: Tally | undefined
  #listed: { readonly cursor: number; readonly chosenKeys: readonly SortKey[] } | undefined
  #chosenBins = new Set<number>()
  /** By bin, its item in `output`, or `undefined` if it is not listed. */
  #items: (Total | undefined)[] = []
  /** By bin. A label that is the same object needs no comparison of keys. */
  #entries: (Omit<Entry<Total>, 'item'> | undefined)[] = []

  constructor(
    step: string,
    private readonly rows: FacetedRows,
    /** The facet's choice. It is read through the table, and is an input so that `inspect` shows whose totals these are. */
    choice: Signal<unknown>,
    private readonly operation: string,
    private readonly facet: number,
    private readonly bin: ((key: SortKey) => SortKey) | undefined,
    private readonly addendOf: ((item: never) => Addend) | undefined,
  ) {
    super(step, rows, choice, operation, facet, bin, addendOf)
  }

  override readOnlyReason(): string {
    return `, as ${this.step}() gives totals. Write through the facets' rows`
  }

  protected compute(): Version<Total> {
    const table = this.rows.table()
    const filter = table.filters[this.facet] as unknown as Countable
    const { chosenKeys } = filter
    let last = this.listed === this.#listed ? this.#listed : undefined
    if (this.#tally?.table !== table || !this.#tally.isValid) {
      const addends = this.#tally?.table === table ? this.#tally.column : this.#newAddends()
      this.#tally = new Tally(table, filter, this.operation, this.bin, addends)
      last = undefined
    }
    const { end: cursor } = table.matches.log
    if (last?.cursor === cursor && last.chosenKeys === chosenKeys) return this.output

    this.#listed = undefined
    const tally = this.#tally
    let changed = tally.update()
    if (last?.chosenKeys !== chosenKeys) {
      const bins = chosenKeys.map((key) => tally.binOfKey(isMissingKey(key) ? null : key))
      changed &&= new Set([...changed, ...this.#chosenBins, ...bins])
      this.#chosenBins = new Set(bins)
    }
    if (!last) {
      this.#items = []
      this.#entries = []
      this.output.forEach(({ item }) => void (this.#items[tally.bins.intern(item.key)] = item))
    }
    const list = last && changed ? this.#edit(tally, changed) : this.#listAll(tally)
    this.listed = this.#listed = { cursor, chosenKeys }
    return list
  }

  #edit(tally: Tally, changed: Set<number>): Version<Total> {
    const edits = new Edits<Total>()
    for (const bin of changed) {
      if (!this.#updateItem(tally, bin)) continue
      const { label, id } = this.#entryOf(tally, bin)
      const item = this.#items[bin]
      if (item) edits.put(label, id, item)
      else edits.remove(label)
    }
    return this.output.edit(edits.sort(byKey), byKey)
  }

  /**
   * Builds a new list. A new choice changes most totals, and then this is much quicker than editing the
   * old list.
   */
  #listAll(tally: Tally): Version<Total> {
    const all = new Edits<Total>()
    let hasChanged = false
    for (const bin of tally.binsInOrder) {
      if (this.#updateItem(tally, bin)) hasChanged = true
      const item = this.#items[bin]
      if (!item) continue
      const { label, id } = this.#entryOf(tally, bin)
      all.put(label, id, item)
    }
    return hasChanged ? (EMPTY as Version<Total>).edit(all, byKey) : this.output
  }

  /** Brings a bin's item up to date, and returns whether it changed. */
  #updateItem(tally: Tally, bin: number): boolean {
    const value = tally.hasRows(bin) || this.#chosenBins.has(bin) ? tally.totalOf(bin) : undefined
    if (Object.is(value, this.#items[bin]?.value)) return false
    this.#items[bin] = value === undefined ? undefined : { key: tally.bins.keys[bin], value }
    return true
  }

  #entryOf({ bins: { keys } }: Tally, bin: number): Omit<Entry<Total>, 'item'> {
    return (this.#entries[bin] ??= { label: [keys[bin]], id: idOf(keys[bin]) })
  }

  #newAddends(): ValueColumn | undefined {
    const { addendOf, operation } = this
    return (
      addendOf &&
      new ValueColumn((item) => checkNumber(operation, callFor(operation, addendOf, item) ?? 0))
    )
  }
}
