import { later } from '@segstore/persist'

/** The event loop gets a turn once storage has kept it for this long. */
const TIME_SLICE_MS = 16

let sliceStart: number | undefined

/** The timer keeps the process alive, so that a script does not end in the middle of a save. */
export const sleep = (ms: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, ms))

/**
 * The SQLite libraries are synchronous. Without this yield, a compaction or a loop of saves would block all timers.
 */
export async function yieldToEventLoop(): Promise<void> {
  if (sliceStart === undefined) {
    sliceStart = Date.now()
    later(() => (sliceStart = undefined), 0)
  } else if (Date.now() - sliceStart > TIME_SLICE_MS) {
    await sleep(0)
    sliceStart = undefined
  }
}
