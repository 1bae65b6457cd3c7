/** The 32-bit FNV-1a hash of these values' JSON. Stored formats depend on the hash, so it cannot change. */
export function hashOf(values: Iterable<unknown>): number {
  let hash = 0x811c9dc5
  for (const value of values) {
    const text = JSON.stringify(value)
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  }
  return hash >>> 0
}
