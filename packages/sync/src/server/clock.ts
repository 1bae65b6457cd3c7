/** Ticks in a millisecond. */
export const MILLISECOND = 1000

let last = 0
/** How far this clock is ahead of the device's, which may have been set back. */
let lead = 0

/** The time by a clock that all tabs of a device share: microseconds since 1970. It never repeats or goes back. */
export function now(): number {
  const time = fromDeviceTime(Date.now())
  if (time + MILLISECOND < last) lead += last - time
  return (last = Math.max(last + 1, time))
}

/** Makes `now` return only times after one that another tab or an earlier page has stored. */
export function advanceTo(time: number): void {
  last = Math.max(last, time)
}

/** Converts a result of `Date.now()` to this clock. */
export const fromDeviceTime = (ms: number): number => ms * MILLISECOND + lead
