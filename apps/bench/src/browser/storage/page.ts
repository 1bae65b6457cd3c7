// Runs in Chromium, and gives the storage benchmark its steps as the global `steps`.
import { digest } from '../../workload/digest'
import type { Flight } from '../../workload/flights'
import type { Shown } from '../../workload/screen'
import { ways, type Kept } from './ways'

let kept: Kept

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

/** Calls `spy` with each value that is given to IndexedDB while `work` runs. */
async function spyingOnWrites(spy: (value: unknown) => void, work: () => Promise<unknown>) {
  const { prototype } = IDBObjectStore
  // eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called on its own store.
  const originals = { add: prototype.add, put: prototype.put }
  for (const method of ['add', 'put'] as const) {
    prototype[method] = function (value, key) {
      spy(value)
      return originals[method].call(this, value, key)
    }
  }
  await work()
  Object.assign(prototype, originals)
}

function edit({ id, delay }: Shown): Promise<void> {
  kept.flights.updateByKey(id, (f) => void (f.delay = delay))
  return kept.save()
}

const steps = {
  async fill(way: string): Promise<void> {
    kept = await ways[way]((await (await fetch('flights.json')).json()) as Flight[])
    await kept.save()
  },
  timeOpen: (way: string): Promise<number> => timed(async () => (kept = await ways[way]([]))),
  timeEdit: (change: Shown): Promise<number> => timed(() => edit(change)),
  async weighEdit(change: Shown): Promise<number> {
    let bytes = 0
    await spyingOnWrites(
      (value) => (bytes += JSON.stringify(value).length),
      () => edit(change),
    )
    return bytes
  },
  digest: (): number => digest(kept.flights.iter()),
}

export type Steps = typeof steps

Object.assign(window, { steps })
