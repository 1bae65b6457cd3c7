import { TOP } from './screen'

/**
 * The rows with the `TOP` greatest keys, for hand-written loops. It is a heap, as insertion into a
 * sorted array would make a loop look slow on rising keys.
 */
export class Greatest<Key extends number | string, Row> {
  private readonly keys: Key[]
  private readonly rows = new Array<Row | undefined>(TOP).fill(undefined)

  /** `floor` is below every key. */
  constructor(floor: Key) {
    this.keys = Array.from({ length: TOP }, () => floor)
  }

  /** Puts a row in the place of the least, and gives the key that the next one has to beat. */
  add(key: Key, row: Row): Key {
    const { keys, rows } = this
    let at = 0
    for (let child = 1; child < TOP; child = 2 * at + 1) {
      if (child + 1 < TOP && keys[child + 1] < keys[child]) child++
      if (keys[child] >= key) break
      keys[at] = keys[child]
      rows[at] = rows[child]
      at = child
    }
    keys[at] = key
    rows[at] = row
    return keys[0]
  }

  /** The greatest first. */
  toArray(): Row[] {
    const { keys, rows } = this
    return Array.from(keys.keys())
      .sort((a, b) => (keys[a] < keys[b] ? 1 : keys[a] > keys[b] ? -1 : 0))
      .flatMap((at) => rows[at] ?? [])
  }
}
