import { batch } from '../arrays/batch'
import { lowestBit, type Bitset } from '../arrays/bitset'

/** A block has this many words of the set, and so 512 positions. */
const BLOCK = 16
/** A prime above any number of blocks, so that steps of it visit each block once. */
const STRIDE = 1_000_003

/**
 * The `count` least members of a set by `compare`, in order, in one pass. `way` is 1 if `compare` puts
 * greater numbers in `keys` later, -1 if earlier, and 0 if that is not known.
 */
export function selectBest(
  { words }: Bitset,
  count: number,
  keys: ArrayLike<unknown>,
  way: number,
  compare: (a: number, b: number) => number,
): number[] {
  const best: number[] = []
  // Once `best` has been full, a row must beat `worst`. Nearly all lose by a bare `>` of their keys.
  let worst = -1
  let worstKey = NaN
  // The blocks are visited out of order. In rows that are sorted the wrong way round, as flights by date
  // are for "newest first", each row would otherwise beat all before it.
  const blocks = Math.ceil(words.length / BLOCK)
  for (let step = 0, block = 0; step < blocks; step++, block = (block + STRIDE) % blocks) {
    const from = block * BLOCK
    const found = gatherCandidates(
      words,
      from,
      Math.min(from + BLOCK, words.length),
      keys,
      way,
      worstKey,
    )
    for (let i = 0; i < found; i++) {
      if ((worst >= 0 && compare(batch[i], worst) > 0) || best.push(batch[i]) < 2 * count) continue
      best.sort(compare).length = count
      worst = best[count - 1]
      worstKey = typeof keys[worst] === 'number' ? (keys[worst] as number) * way : NaN
    }
  }
  return best.sort(compare).slice(0, count)
}

/**
 * Copies into `batch` the members in a range of words whose keys do not lose to `worstKey`, and returns
 * their number.
 */
function gatherCandidates(
  words: Int32Array,
  from: number,
  to: number,
  keys: ArrayLike<unknown>,
  way: number,
  worstKey: number,
): number {
  let count = 0
  for (let at = from; at < to; at++) {
    for (let word = words[at]; word; word &= word - 1) {
      const position = (at << 5) + lowestBit(word)
      const key = keys[position]
      if (!(typeof key === 'number' && key * way > worstKey)) batch[count++] = position
    }
  }
  return count
}
