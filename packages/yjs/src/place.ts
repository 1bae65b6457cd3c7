/**
 * Where a row stands. Places compare step by step: the shorter first, and a string before a number. A
 * row sorts by its place followed by its name, so two rows never tie, and there is room between any two.
 */
export type Place = (number | string)[]

const isStep = (step: unknown): step is number =>
  typeof step === 'number' && Math.abs(step) < 2 ** 50

/** New steps stay below this, half of what a step may be, so that every peer can read them. */
const ROOM = 2 ** 49

/** Whether a place ends so far out that only a faulty program can have made it. */
export const isFarOut = (place: Place): boolean => Math.abs(place.at(-1) as number) > ROOM

/** Whether this is a place that `placesBetween` could have made: a string stands between two numbers. */
export const isPlace = (place: unknown): place is Place =>
  Array.isArray(place) &&
  place.length > 0 &&
  place.every(
    (step, at) =>
      isStep(step) || (typeof step === 'string' && isStep(place[at - 1]) && isStep(place[at + 1])),
  )

function sharedSteps(a: Place, b: Place): number {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  return at
}

export function comparePlaces(a: Place, b: Place): number {
  const at = sharedSteps(a, b)
  if (at === a.length || at === b.length) return a.length - b.length
  if (typeof a[at] !== typeof b[at]) return typeof a[at] === 'string' ? -1 : 1
  return a[at] < b[at] ? -1 : 1
}

/**
 * The place for a row that takes another name. The arguments end with their rows' names. It is the row's
 * own, unless its name is what orders it against a neighbour.
 */
export function placeForRenamed(
  low: Place | undefined,
  own: Place,
  high: Place | undefined,
): Place {
  const place = own.slice(0, -1)
  const ties = [low, high].some((other) => other && sharedSteps(place, other) === place.length)
  return ties ? placesBetween(own, high, 1)(0) : place
}

/** Makes `count` rising places, as a function from 0, 1, …. The bounds end with their rows' names. */
export function placesBetween(
  low: Place | undefined,
  high: Place | undefined,
  count: number,
): (index: number) => Place {
  const run =
    (prefix: Place, start: number, stride = 1) =>
    (index: number): Place => [...prefix, start + index * stride]
  const after = (steps: number): ((index: number) => Place) => {
    const step = low?.[steps]
    const start = isStep(step) && step > -ROOM ? Math.floor(step) + 1 : 0
    return start + count > ROOM ? after(steps + 1) : run(low?.slice(0, steps) ?? [], start)
  }
  if (!high) return after(0)
  const before = (steps: number): ((index: number) => Place) => {
    const step = high[steps] as number
    const start = step < ROOM ? Math.ceil(step) - count : 0
    if (start >= -ROOM) return run(high.slice(0, steps), start)
    // There is no lower number, but the empty string sorts before every name and number.
    return high[steps + 1] === '' ? before(steps + 2) : run([...high.slice(0, steps + 1), ''], 0)
  }

  const at = low ? sharedSteps(low, high) : 0
  const [a, b] = [low?.[at], high[at]]
  if (!isStep(b)) return after(at + 1)
  if (!isStep(a)) return before(at)
  const stride = (b - a) / (count + 1)
  // A double has 53 bits. Stopping at 48 leaves room for the rounding in `start + index * stride`.
  const size = Math.max(1, Math.abs(a), Math.abs(b))
  const fits = size <= ROOM && stride * 2 ** 48 > size
  return fits ? run(high.slice(0, at), a + stride, stride) : after(at + 1)
}
