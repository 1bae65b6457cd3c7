// Ids that no other device or tab makes. They are no secrets.
//
// React Native has no `crypto`, so they come from `Math.random`. Hermes and V8 seed that with 64 bits from the
// system, but JavaScriptCore and old versions of Hermes with 32. So the clock is mixed in: two devices repeat each
// other only if they have the same seed and also ask in the same milliseconds.

/**
 * The state of a linear congruential generator whose increment is the time. The increment is odd, so the
 * state advances under a stopped clock.
 */
let clockHash = 0

function randomUint32(): number {
  clockHash = (Math.imul(clockHash, 0x9e3779b1) + 2 * Date.now() + 1) | 0
  return ((Math.random() * 2 ** 32) ^ clockHash) >>> 0
}

/** A random whole number below 2^bits, for 33 to 53 bits. The default leaves room to count up from it. */
export const randomId = (bits = 51): number =>
  (randomUint32() >>> (64 - bits)) * 2 ** 32 + randomUint32()

/** 32 random hexadecimal digits. */
export const randomText = (): string =>
  Array.from({ length: 4 }, () => randomUint32().toString(16).padStart(8, '0')).join('')
