import {
  compareKeys,
  isDate,
  primitiveOf,
  refuse,
  sortedIndexes,
  type SortKey,
} from '@segstore/iterable'

/** The code of `null`, `undefined`, NaN and invalid Dates. */
export const MISSING = 0

/** Gives each distinct key a number, its code. Keys compare by value, and a code never changes. */
export class Dictionary {
  /** By code. */
  readonly keys: SortKey[] = [null]
  readonly #byPrimitive = new Map<unknown, number>([[undefined, MISSING]])
  /** Dates have their own Map, because a Date's `primitiveOf` is a string that is slow to make. */
  readonly #byTime = new Map<unknown, number>([[NaN, MISSING]])

  /** `operation` starts the error message for a value that is no key. */
  constructor(readonly operation: string) {}

  get size(): number {
    return this.keys.length
  }

  find(key: SortKey): number | undefined {
    if (typeof key === 'number' && key === key) return this.#byPrimitive.get(key)
    if (isDateKey(key)) return this.#byTime.get(+key)
    return this.#byPrimitive.get(primitiveOf(key, this.operation))
  }

  /** The code of a key, which is added if it is new. */
  intern(key: SortKey): number {
    const known = this.find(key)
    if (known !== undefined) return known
    const code = this.keys.push(key) - 1
    if (isDateKey(key)) this.#byTime.set(+key, code)
    else this.#byPrimitive.set(primitiveOf(key), code)
    return code
  }

  /**
   * Throws if the dictionary has keys, but none of the same type as `chosen`, such as numbers where '3'
   * was chosen.
   */
  checkKind(chosen: SortKey): void {
    const { keys, operation } = this
    const kind = kindOf(chosen)
    if (keys.length > 1 && !keys.some((key) => key !== null && kindOf(key) === kind))
      refuse(TypeError, operation, chosen, `${kindOf(keys[1])}, as the keys are. Convert it first`)
  }

  /** The codes in the order of their keys, without `MISSING`. */
  sortedCodes(): Int32Array {
    const keys = this.keys.slice(1)
    const byNumber = keys.every((key) => typeof key === 'number')
      ? this.#byPrimitive
      : keys.every(isDateKey) && this.#byTime
    const codes = new Int32Array(keys.length)
    if (byNumber) {
      // A typed array sorts many times faster than a comparator does.
      const numbers = new Float64Array(keys.length).map((_, i) => Number(keys[i])).sort()
      return codes.map((_, i) => byNumber.get(numbers[i])!)
    }
    const indexes = sortedIndexes(keys, (a, b) => compareKeys(a, b))
    return codes.map((_, i) => indexes[i] + 1)
  }
}

function kindOf(key: SortKey): string {
  if (typeof key === 'object') return isDate(key) ? 'a Date' : 'an array'
  return typeof key === 'bigint' ? 'a number' : `a ${typeof key}`
}

const isDateKey = (key: unknown): key is Date => typeof key === 'object' && isDate(key)
