import { primitiveOf, refuse, type SortKey } from '@segstore/iterable'
import { NO_KEYS, type Countable } from './filter'
import { KeyFilter } from './key-filter'
import type { KeySet } from './key-set'

/** Passes a row whose key is among those chosen. */
export class ValueFilter extends KeyFilter<KeySet> implements Countable {
  readonly narrowsOwnCounts = false
  readonly listsMissingKey = true

  get chosenKeys(): readonly SortKey[] {
    return this.choice?.keys ?? NO_KEYS
  }

  checkKinds(): void {
    const { dictionary } = this.column
    this.choice?.numerals.forEach((numeral) => dictionary.checkKind(numeral))
    if (Array.isArray(dictionary.keys[1])) this.chosenKeys.forEach((key) => this.#refusePart(key))
  }

  /**
   * `byValue` takes an array as one key, such as a route's `[from, to]`. Choosing one element of it
   * means that `byValues` was intended.
   */
  #refusePart(chosen: SortKey): void {
    const { dictionary } = this.column
    const { keys, operation } = dictionary
    if (Array.isArray(chosen) || dictionary.find(chosen) !== undefined) return
    const primitive = primitiveOf(chosen)
    const isChosen = (part: SortKey): boolean => primitiveOf(part) === primitive
    if (keys.some((key) => Array.isArray(key) && key.some(isChosen)))
      refuse(
        TypeError,
        operation,
        chosen,
        'a key, but a part of one, as byValue() takes an array as one key. Use byValues() for a list of keys',
      )
  }

  protected passes(key: SortKey, { primitives }: KeySet): boolean {
    return primitives.has(primitiveOf(key))
  }

  protected forEachAffectedCode(a: KeySet, b: KeySet, visit: (code: number) => void): void {
    for (const key of [...a.keys, ...b.keys]) {
      const code = this.column.dictionary.find(key)
      if (code !== undefined) visit(code)
    }
  }
}
