import type { Flight } from './flights'

/** FNV-1a over every field in order, to check a page's rows without sending them all. */
export function digest(rows: Iterable<Flight>): number {
  let hash = 0x811c9dc5
  for (const { id, date, delay, distance, origin, destination } of rows) {
    const text = `${id},${date},${delay},${distance},${origin},${destination};`
    for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193)
  }
  return hash
}
