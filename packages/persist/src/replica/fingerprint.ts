import { encode, hashOf, type Json } from '@segstore/store'

const SAMPLES = 256
/** Where `encode` gives up. */
const MAX_PATH = 256

/**
 * A hash of a list's size and of a sample of its items, which is never 0. If two tabs' starting lists have
 * the same fingerprint, an index names the same row in both. The hash is stored, so it cannot change.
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
    // Expected: the `RangeError` above, or any error from a getter. Such an item adds nothing to the hash.
    return null
  }
}
