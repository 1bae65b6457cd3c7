/** Names a row among all synced parts, as each change does. A value has no key. */
export interface RowName {
  readonly part: string
  readonly key?: unknown
}

/** A Map whose keys are rows of any part. */
export class RowMap<V> {
  readonly #byPart = new Map<string, Map<unknown, V>>()

  /** Indexes items by the row that each names. */
  static of<R extends RowName>(rows: readonly R[]): RowMap<R> {
    const map = new RowMap<R>()
    for (const row of rows) map.set(row, row)
    return map
  }

  hasPart(part: string): boolean {
    return !!this.#byPart.get(part)?.size
  }

  keysOf(part: string): unknown[] {
    return [...(this.#byPart.get(part)?.keys() ?? [])]
  }

  has(row: RowName): boolean {
    return this.get(row) !== undefined
  }

  get({ part, key }: RowName): V | undefined {
    return this.#byPart.get(part)?.get(key)
  }

  set({ part, key }: RowName, value: V): void {
    this.#byPart.set(part, (this.#byPart.get(part) ?? new Map<unknown, V>()).set(key, value))
  }

  clear(): void {
    this.#byPart.clear()
  }

  delete({ part, key }: RowName): void {
    this.#byPart.get(part)?.delete(key)
  }
}
