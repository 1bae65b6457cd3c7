import { describe, isLive, refuse } from '@segstore/iterable'
import {
  ByKey,
  checkCapacity,
  gather,
  LiveValue,
  runtime,
  StoreError,
  KeyedSource,
  type Editor,
} from '@segstore/live'
import { copyOf, diff, Slots, type Entry } from '@segstore/seglist'
import { LiveCollection } from './collection'
import { checkRecipe } from '../drafts/drafts'
import type { Keys } from '../rows/keys'
import { reconcile } from '../rows/reconcile'
import type { Rows } from '../rows/rows'
import { namingItem } from '../schemas/schema'
import type { KeyedCollection } from '../types'

export class LiveKeyedCollection
  extends LiveCollection
  implements KeyedCollection<unknown, unknown>
{
  private readonly keys: Keys<unknown> = this.rows.keys!
  readonly #keyedSource = new KeyedSource(
    [this.stage],
    this.keys.of,
    this.keys.feeds,
    this.rows.host,
  )
  /**
   * The latest lookups that view callbacks made. Many extended rows may refer to one team, and can share that lookup.
   */
  readonly #shared = new Map<unknown, LiveValue<unknown>>()

  constructor(rows: Rows<unknown>, editor: Editor) {
    super(rows, editor, {
      entryOf: (key) => entryOf(rows, key),
      labelOf: (id) => rows.slots.labelOf(id as number),
    })
    this.bind('byKey updateByKey removeByKey rekey upsert upsertAll')
  }

  byKey(key: unknown): LiveValue<unknown> {
    if (isLive(key))
      refuse(TypeError, 'byKey', key, 'a key. To follow one, use indexedBy().equal()')
    const shared = runtime.computing ? this.#shared : undefined
    let live = shared?.get(key)
    if (live) return live
    live = new LiveValue(new ByKey(this.#keyedSource, key, this.#itemOf))
    if (shared?.set(key, live).size === 1000) shared.clear()
    return live
  }

  updateByKey(key: unknown, recipe: (item: unknown) => unknown): void {
    this.rows.writeByKey('updateByKey', (operation) => {
      this.rows.drafts.edit(operation, this.#slotOf(operation, key), checkRecipe(operation, recipe))
    })
  }

  rekey(key: unknown, given: unknown): void {
    this.rows.write('rekey', (operation) => {
      const item = this.rows.validator.parse(operation, given)
      if (this.keys.ofUnchecked(item) === undefined)
        refuse(TypeError, operation, item, 'an item with a key. Pass the whole new item')
      this.rows.replace(operation, this.#slotOf(operation, key), item, 'rekey')
    })
  }

  removeByKey(key: unknown): unknown {
    return this.rows.writeByKey('removeByKey', () => {
      const slot = this.rows.slotToWrite(key)
      if (slot === undefined) return void this.rows.intents.missing(key)
      return this.rows.remove([slot])[0]
    })
  }

  upsert(given: unknown): void {
    const { rows, keys } = this
    this.rows.writeByKey('upsert', (operation) => {
      for (const item of rows.validator.parseAll(operation, [given], false)) {
        const slot = rows.slotToWrite(keys.ofUnchecked(item))
        if (slot === undefined) rows.insert(operation, rows.slots.size, [item])
        else rows.replace(operation, slot, item, 'upsert')
      }
    })
  }

  upsertAll(items: Iterable<unknown>): number {
    const { rows, keys } = this
    return rows.writeByKey('upsertAll', (operation) => {
      const byKey = new Map<unknown, unknown>()
      rows.validator.parseAll(operation, gather(operation, items)).forEach((item, index) => {
        const key = keys.checked(operation, item, index)
        // An error names an item without a key by its index, which only this loop knows.
        if (key === undefined) rows.validator.admitOneOfMany(operation, item, undefined, index)
        byKey.set(key, item)
      })
      const added: unknown[] = []
      let replaced = 0
      byKey.forEach((item, key) => {
        const slot = rows.slotToWrite(key)
        try {
          if (slot === undefined) added.push(item)
          else if (rows.replace(operation, slot, item, 'upsert')) replaced++
        } catch (error) {
          throw namingItem(error, key)
        }
      })
      if (added.length) rows.insert(operation, rows.slots.size, added)
      return added.length + replaced
    })
  }

  override replaceAll(items: Iterable<unknown>): number {
    return this.rows.write('replaceAll', (operation) => {
      const all = this.rows.validator.parseAll(operation, gather(operation, items))
      checkCapacity(operation, all.length)
      this.rows.intents.refetching()
      this.rows.intents.listed(all, operation)
      const target = new Slots<unknown>()
      target.insert(0, all)
      return reconcile(operation, this.rows, target.version)
    })
  }

  #slotOf(operation: string, key: unknown): number {
    const slot = this.rows.slotToWrite(key)
    if (slot) return slot
    throw new StoreError(
      'UNKNOWN_KEY',
      `${operation}: no item has key ${describe(key)}. Use upsert() to add one.`,
    )
  }

  readonly #itemOf = (key: unknown): unknown => {
    if (this.rows.versions.pastOf(key)) return entryOf(this.rows, key)?.item
    const slot = this.keys.lookUp(key)
    return slot === undefined ? undefined : this.rows.item(slot)
  }
}

/** The row with a key, in the version that readers see now. */
function entryOf(rows: Rows<unknown>, key: unknown): Entry<unknown> | undefined {
  const keys = rows.keys!
  // Read first: under `sync`, a read may reset the list to the server's state.
  const version = rows.read()
  const slot = keys.lookUp(key)
  let entry = slot === undefined ? undefined : version.find(rows.slots.labelOf(slot))
  if (entry && keys.isKeyOf(entry.item, keys.currentKey(key))) return entry
  // The key index knows only the newest version, so what has changed since is searched.
  entry = undefined
  if (version === rows.slots.version) return entry
  diff(version, rows.slots.version, (before) => {
    if (before && keys.isKeyOf(before.item, key)) entry = copyOf(before)
  })
  return entry
}
