import { primitiveOf, type SortKey } from '@segstore/iterable'
import { callFor } from '../user-call'
import { NO_KEYS, type Countable } from './filter'
import { checkKeyList, type KeySet } from './key-set'
import { ListFilter, memoByCode } from './list-filter'

/** Passes a row that has any of the chosen keys or, if it `needsAll`, all of them. */
export class ValuesFilter extends ListFilter<KeySet> implements Countable {
  readonly listsMissingKey = true
  #isChosen = (_code: number): number => 0

  constructor(
    bit: number,
    operation: string,
    keysOf: (item: never) => unknown,
    private readonly needsAll: boolean,
  ) {
    super(bit, operation, (item, add) => {
      for (const key of checkKeyList(operation, callFor(operation, keysOf, item))) add(key, 0)
    })
  }

  get chosenKeys(): readonly SortKey[] {
    return this.choice?.keys ?? NO_KEYS
  }

  /**
   * With `match: 'all'`, checking one more key narrows the rows shown, so each key's count is among
   * those rows.
   */
  get narrowsOwnCounts(): boolean {
    return this.needsAll
  }

  checkKinds(): void {
    this.choice?.numerals.forEach((numeral) => this.column.dictionary.checkKind(numeral))
  }

  accepts(position: number): boolean {
    const { starts, codes } = this.column
    let count = 0
    for (let i = starts[position]; i < starts[position + 1]; i++)
      count += this.#isChosen(codes.data[i])
    return count >= (this.needsAll ? this.choice!.primitives.size : 1)
  }

  protected conditions({ keys }: KeySet): (() => number[])[] {
    return (this.needsAll ? keys.map((key) => [key]) : [keys]).map((it) => () => this.#codesOf(it))
  }

  protected clearCodeCaches(): void {
    const { dictionary } = this.column
    this.#isChosen = memoByCode(
      dictionary,
      () => this.#codesOf(this.chosenKeys),
      (code) => +this.choice!.primitives.has(primitiveOf(dictionary.keys[code])),
    )
  }

  #codesOf(keys: readonly SortKey[]): number[] {
    return keys.flatMap((key) => this.column.dictionary.find(key) ?? [])
  }
}
