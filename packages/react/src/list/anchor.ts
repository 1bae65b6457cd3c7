// Scroll anchoring: given where some rows were and where they are, how far must the list scroll?

/** A row that was in or near sight, and is still in the view. */
export interface Survivor {
  readonly before: number
  readonly after: number
  readonly wasInSight: boolean
}

/** The longest subsequence of rows that have kept their order. */
function longestInOrder(rows: readonly Survivor[]): Survivor[] {
  /** By length, the last row of the best subsequence so far. */
  const tails: Survivor[] = []
  const previous = new Map<Survivor, Survivor | undefined>()
  for (const row of rows) {
    let length = tails.length
    while (length && tails[length - 1].after > row.after) length--
    previous.set(row, tails[length - 1])
    tails[length] = row
  }
  const longest: Survivor[] = []
  for (let row = tails.at(-1); row; row = previous.get(row)) longest.push(row)
  return longest.reverse()
}

/** The rows that were not moved themselves. Of two neighbours that swapped places, neither counts. */
function unmoved(rows: readonly Survivor[]): Survivor[] {
  if (rows.length === 1) return [...rows]
  const now = [...rows].sort((a, b) => a.after - b.after)
  const nextNow = new Map(now.map((row, i) => [row, now[i + 1]]))
  const keptANeighbour = new Set(
    rows.flatMap((row, i) => (i && nextNow.get(rows[i - 1]) === row ? [rows[i - 1], row] : [])),
  )
  return longestInOrder(rows).filter((row) => keptANeighbour.has(row))
}

/**
 * By how many rows the list must scroll to hold the rows in sight still. `rows` are in their old order.
 * The anchor is the first of `preferred`, which are old indexes, that was not moved itself. Without one,
 * it is the first such row in sight. A list that was sorted anew has no anchor, and keeps its offset.
 */
export function anchorDistance(rows: readonly Survivor[], preferred: readonly number[]): number {
  const steady = unmoved(rows)
  const inSight = steady.filter((row) => row.wasInSight)
  if (!inSight.length || steady.length * 2 <= rows.length) return 0
  for (const index of preferred) {
    const row = inSight.find(({ before }) => before === index)
    if (row) return row.after - row.before
  }

  // Rows that only changed places within sight fill the same space, so they must not scroll the list.
  const seen = rows.filter((row) => row.wasInSight)
  const places = new Set(seen.map(({ after }) => after))
  let top = inSight[0].after
  while (places.has(top - 1)) top--
  const bottom = inSight.at(-1)!.after
  const first = seen.find(({ after }) => after >= top && after <= bottom)!
  return top - first.before
}
