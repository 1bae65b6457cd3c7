/**
 * A position in a list, written out in full, as in fractional indexing. Two positions compare level by level:
 * a prefix sorts first, and a string sorts before a number. A row sorts by its levels followed by its name.
 * So two rows never tie, and there is room between any two.
 */
export type Levels = (number | string)[]

export const isNumeric = (level: unknown): level is number =>
  typeof level === 'number' && Math.abs(level) < 2 ** 50

/** New levels stay below this, half of what a level may be, so that every peer can read them. */
export const ROOM = 2 ** 49

/** Whether these are levels that `levelsBetween` could have made: a string stands between two numbers. */
export const areLevels = (levels: unknown): levels is Levels =>
  Array.isArray(levels) &&
  levels.length > 0 &&
  levels.every(
    (level, at) =>
      isNumeric(level) ||
      (typeof level === 'string' && isNumeric(levels[at - 1]) && isNumeric(levels[at + 1])),
  )

export function commonLength(a: Levels, b: Levels): number {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  return at
}

export function compareLevels(a: Levels, b: Levels): number {
  const at = commonLength(a, b)
  if (at === a.length || at === b.length) return a.length - b.length
  if (typeof a[at] !== typeof b[at]) return typeof a[at] === 'string' ? -1 : 1
  return a[at] < b[at] ? -1 : 1
}

/**
 * Makes `count` ascending positions, as a function of the index. `low` and `high` must end with the names of
 * their rows.
 */
export function levelsBetween(
  low: Levels | undefined,
  high: Levels | undefined,
  count: number,
): (index: number) => Levels {
  const run =
    (prefix: Levels, start: number, stride = 1) =>
    (index: number): Levels => [...prefix, start + index * stride]
  const after = (depth: number): ((index: number) => Levels) => {
    const level = low?.[depth]
    const start = isNumeric(level) && level > -ROOM ? Math.floor(level) + 1 : 0
    return start + count > ROOM ? after(depth + 1) : run(low?.slice(0, depth) ?? [], start)
  }
  if (!high) return after(0)
  const before = (depth: number): ((index: number) => Levels) => {
    const level = high[depth] as number
    const start = level < ROOM ? Math.ceil(level) - count : 0
    if (start >= -ROOM) return run(high.slice(0, depth), start)
    // There is no lower number, but the empty string sorts before every name and number.
    return high[depth + 1] === '' ? before(depth + 2) : run([...high.slice(0, depth + 1), ''], 0)
  }

  const at = low ? commonLength(low, high) : 0
  const [a, b] = [low?.[at], high[at]]
  if (!isNumeric(b)) return after(at + 1)
  if (!isNumeric(a)) return before(at)
  const stride = (b - a) / (count + 1)
  // A double has 53 bits. Stopping at 48 leaves room for the rounding in `start + index * stride`.
  const size = Math.max(1, Math.abs(a), Math.abs(b))
  const fits = size <= ROOM && stride * 2 ** 48 > size
  return fits ? run(high.slice(0, at), a + stride, stride) : after(at + 1)
}
