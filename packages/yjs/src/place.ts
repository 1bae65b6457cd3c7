/**
 * Where a row stands. Places compare step by step: the shorter first, and a string before a number. A
 * row sorts by its place followed by its name, so two rows never tie, and there is room between any two.
 */
export type Place = (number | string)[]

const isStep = (step: unknown): step is number =>
  typeof step === 'number' && Math.abs(step) < 2 ** 50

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

/** Makes `count` rising places, as a function from 0, 1, …. The bounds end with their rows' names. */
export function placesBetween(
  low: Place | undefined,
  high: Place | undefined,
  count: number,
): (index: number) => Place {
  const run =
    (steps: number, start: number, stride = 1) =>
    (index: number): Place => [...(low ?? []).slice(0, steps), start + index * stride]
  const after = (steps: number): ((index: number) => Place) => {
    const step = low?.[steps]
    return run(steps, isStep(step) ? Math.floor(step) + 1 : 0)
  }
  if (!high) return after(0)

  const at = low ? sharedSteps(low, high) : 0
  const [a, b] = [low?.[at], high[at]]
  if (!isStep(b)) return after(at + 1)
  if (!isStep(a)) return run(at, Math.ceil(b) - count)
  const stride = (b - a) / (count + 1)
  // A double has 53 bits. Stopping at 48 leaves room for the rounding in `start + index * stride`.
  const fits = stride * 2 ** 48 > Math.max(1, Math.abs(a), Math.abs(b))
  return fits ? run(at, a + stride, stride) : after(at + 1)
}
