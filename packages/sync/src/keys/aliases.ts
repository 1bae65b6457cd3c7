import {
  isData,
  own,
  WalkMemo,
  withFields,
  type Interception,
  type StoreLink,
  type Part,
} from '@segstore/store'
import { RowMap, type RowName } from '../row-map'
import type { Outbox } from '../storage/outbox'
import type { KeyRecord } from '../storage/records'

/** How many temporary keys stay stored once nothing is pending. Another tab may still hold one. */
const MAX_STORED = 1000

/** What became of each temporary key: the real one, or nothing. */
export class Aliases {
  /** The temporary keys that will never get a real key: the server refused the row, or did not give its key. */
  readonly dead = new Set<unknown>()
  /**
   * The real key by temporary key. A number also has an entry as a string, its form as a field's name or in a
   * `<select>`.
   */
  readonly #real = new Map<unknown, unknown>()
  /** Each temporary key that was answered, oldest first. */
  readonly #known = new Map<unknown, KeyRecord>()
  /** The latest temporary key of each row. */
  readonly #temporaryOf = new RowMap<unknown>()
  #limit = 2 * MAX_STORED
  readonly #replaced = new WalkMemo()
  readonly #searched = new WalkMemo()
  #seen: unknown

  constructor(
    private readonly link: StoreLink,
    private readonly interception: Interception,
    private readonly records: Outbox['keys'],
  ) {}

  get isEmpty(): boolean {
    return !this.#real.size
  }

  /** Reads the records that storage has brought. Returns whether any gives a new real key. */
  follow(): boolean {
    const { size } = this.#real
    if (this.#seen === this.records.version) return false
    this.#seen = this.records.version
    for (const { id, part, key } of this.records.version.toArray()) this.#learn(part, id, key)
    return this.#real.size > size
  }

  /** Records the server's key for the temporary key `id`. `undefined` means that the row will get no key. */
  add(part: string, id: unknown, key: unknown): void {
    this.records.put(key === undefined ? { id, part } : { id, part, key })
    this.#seen = this.records.version
    this.#learn(part, id, key)
  }

  /**
   * Call it when a new row gets this key. If a deleted row had the key, that row's temporary key must not find the
   * new row.
   */
  retire(row: RowName): void {
    const id = this.#temporaryOf.get(row)
    if (id !== undefined) this.add(row.part, id, undefined)
  }

  /** Lets lookups of a former key find the row. The former key may be a compound key that contains a temporary key. */
  redirect(rows: Part, former: unknown, key: unknown): void {
    this.interception.addAlias(rows, former, key)
  }

  /** Drops the oldest records beyond the limit, and forgets their keys once the rows are gone. Call it only while nothing is pending. */
  prune(): void {
    const committed = this.records.version
    const oldest = committed.slice(0, Math.max(0, committed.size - MAX_STORED)).toArray()
    this.records.delete(oldest.map(({ id }) => id))
    if (this.#known.size < this.#limit) return
    for (const { id, part, key = id } of [...this.#known.values()].slice(0, -MAX_STORED)) {
      if (this.link.parts.get(part)?.slotOf(key) === undefined) this.#forget(id)
    }
    this.#limit = 2 * this.#known.size
  }

  clear(): void {
    this.records.delete(this.records.version.toArray().map(({ id }) => id))
    this.dead.clear()
    this.#known.clear()
    this.#temporaryOf.clear()
    this.#real.clear()
    this.interception.clearAliases()
  }

  /** Data with the real keys in the place of temporary ones, at any depth. The rest of it is shared. */
  readonly translate = <T>(value: T): T => {
    if (this.isEmpty) return value
    const replaced = this.#replace(value) as T
    return replaced === value ? value : own('sync', this.link.frozen, replaced)
  }

  #forget(id: unknown): void {
    const known = this.#known.get(id)
    if (!known) return
    for (const it of [this.#known, this.#real, this.dead]) it.delete(id)
    this.#real.delete(String(id))
    if (this.#temporaryOf.get(known) === id) this.#temporaryOf.delete(known)
    const rows = this.link.parts.get(known.part)
    if (rows) this.interception.removeAlias(rows, id)
  }

  #learn(part: string, id: unknown, key: unknown): void {
    if (key === undefined) this.#forget(id)
    this.#known.set(id, { id, part, key })
    if (key === undefined) return void this.dead.add(id)
    this.dead.delete(id)
    // A server may keep the key that it was given.
    if (key === id) return
    if (typeof id === 'number' && typeof key !== 'object')
      this.#real.set(String(id), `${key as string}`)
    this.#real.set(id, key)
    this.#temporaryOf.set({ part, key }, id)
    const rows = this.link.parts.get(part)
    if (rows) this.redirect(rows, id, key)
  }

  readonly #replace = (value: unknown): unknown => {
    if (!isData(value)) return this.#real.get(value) ?? value
    if (!this.#mentions(value)) return value
    return this.#replaced.once([value], () => this.#replaceInside(value))
  }

  #replaceInside(value: object): unknown {
    if (Array.isArray(value)) return value.map(this.#replace)
    if (value instanceof Set) return new Set([...(value as Set<unknown>)].map(this.#replace))
    const isMap = value instanceof Map
    const entries = isMap ? [...(value as Map<unknown, unknown>)] : Object.entries(value)
    const fields = entries.map(
      ([name, field]) => [this.#replace(name), this.#replace(field)] as const,
    )
    const empty = isMap
      ? new Map()
      : (Object.create(Object.getPrototypeOf(value) as object) as object)
    return withFields(empty, fields, (_, field) => field)
  }

  /** Whether data contains a temporary key that has a real key. Nearly no data does, so the search copies nothing. */
  readonly #mentions = (value: unknown): boolean => {
    if (!isData(value)) return this.#real.has(value)
    return this.#searched.once([value], () => this.#mentionsInside(value))
  }

  #mentionsInside(value: Record<string, unknown>): boolean {
    if (Array.isArray(value)) return value.some(this.#mentions)
    if (value instanceof Map || value instanceof Set) return this.#mentions([...value])
    for (const name in value) if (this.#real.has(name) || this.#mentions(value[name])) return true
    return false
  }
}
