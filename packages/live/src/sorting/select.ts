import { signOf, type Compare } from '@segstore/iterable'
import { valueAt, segmentsOf, type Entry, type Id, type Version } from '@segstore/seglist'

interface Candidate<T, K> extends Entry<T> {
  readonly key: K
  readonly index: number
}

/**
 * One segment in this many is read first. On input that is sorted the wrong way round, as flights by
 * date are for "newest first", each row would otherwise beat all before it.
 */
const SAMPLE = 61

/**
 * Top-k selection in one pass: the first `count` entries that a sort of `list` would give. With `sign`
 * -1, the last ones, from the end. Entries that are `placed` already are skipped.
 */
export function select<T, K>(
  list: Version<T>,
  count: number,
  keyOf: (item: T) => K,
  compare: Compare<K>,
  sign: 1 | -1,
  placed: ReadonlyMap<Id, unknown>,
): Entry<T>[] {
  const { flipped } = list
  const best: Candidate<T, K>[] = []
  /** Keeps the best `count`, and gives the worst of those, which later rows must beat. */
  const cull = (): Candidate<T, K> => {
    best.sort((a, b) => sign * (compare(a.key, b.key) || a.index - b.index))
    best.length = Math.min(best.length, count)
    return best[count - 1]
  }
  const segments = segmentsOf(list)
  let worst: Candidate<T, K> | undefined
  // Nearly all rows lose to `worst`. For the usual keys, a bare `<` tells so without a call.
  const way = sign * signOf(compare)
  let worstNumber = NaN
  let worstTime = NaN
  let worstText: string | undefined
  for (const sampling of [true, false]) {
    // If the sample's best rows are at the end, the input is probably sorted, and a scan from that end
    // has fewer candidates. Otherwise scan forwards, which reads memory twice as fast.
    const backwards = !!worst && worst.index > 0.95 * list.size
    for (let step = 0, passed = 0; step < segments.length; step++) {
      const nth = backwards ? segments.length - 1 - step : step
      const { items, ids, labels, size } = segments[nth]
      const start = backwards ? list.size - passed - size : passed
      passed += size
      if (sampling !== (nth % SAMPLE === 0)) continue
      for (let i = 0; i < size; i++) {
        const key = keyOf(items[i])
        if (typeof key === 'number') {
          if (key * way > worstNumber) continue
        } else if (typeof key === 'string' && worstText !== undefined) {
          if (way > 0 ? key > worstText : key < worstText) continue
        } else if (key instanceof Date && key.getTime() * way > worstTime) continue
        const index = start + (flipped ? size - 1 - i : i)
        if (worst && sign * (compare(key, worst.key) || index - worst.index) > 0) continue
        const id = valueAt(ids, i)
        if (placed.has(id)) continue
        const candidate = { item: items[i], id, label: valueAt(labels, i), key, index }
        if (best.push(candidate) < 2 * count) continue
        worst = cull()
        worstNumber = typeof worst.key === 'number' ? worst.key * way : NaN
        worstTime = worst.key instanceof Date ? +worst.key * way : NaN
        worstText = way && typeof worst.key === 'string' ? worst.key : undefined
      }
    }
  }
  cull()
  return best
}
