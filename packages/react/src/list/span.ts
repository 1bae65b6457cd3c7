/** The indexes from `start` up to `end`. */
export type Span = readonly [start: number, end: number]

export const clamp = (n: number, low: number, high: number): number =>
  Math.max(low, Math.min(n, high))

/**
 * The part of a span that a list of `count` rows has. A span past the list's end moves back to the last
 * rows.
 */
export function fit([start, end]: Span, count: number): Span {
  const first = clamp(start, 0, count - (end - start))
  return [first, Math.min(count, first + end - start)]
}

/** A span with `margin` more rows at each edge, as far as the list has them. */
export const widen = ([start, end]: Span, margin: number, count: number): Span => [
  Math.max(0, start - margin),
  Math.min(count, end + margin),
]
