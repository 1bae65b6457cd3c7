import { encode, hashOf, type Json } from '@segstore/store'

const SAMPLES = 256
/** Where `encode` gives up. */
const MAX_PATH = 256

/**
 * Tells whether two tabs started with one list, in which case an index names one row in both. It is
 * a hash of the list's size and a sample of its items, and never 0. It is stored, so it cannot change.
 */
export function fingerprint(items: readonly unknown[]): number {
  const step = Math.ceil(items.length / SAMPLES)
  const sample = [items.length, ...items.filter((_, index) => index % step === 0)]
  return hashOf([sample.map(sampleOf)]) + 1
}

function sampleOf(item: unknown): Json {
  try {
    return encode(item, (_, path) => {
      // Going on would follow a cycle along each of its branches.
      if (path.length > MAX_PATH) throw new RangeError('The item has a cycle.')
      return null
    })
  } catch {
    return null
  }
}
