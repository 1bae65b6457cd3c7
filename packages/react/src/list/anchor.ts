// Scroll anchoring: given where some rows were and where they are, how far must the list scroll?

/**
 * A row that was in or near the viewport, and is still in the view. `before` and `after` are its
 * indexes.
 */
export interface Survivor {
  readonly before: number
  readonly after: number
  readonly wasVisible: boolean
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

/**
 * The rows that were only displaced by changes to other rows. Of two neighbours that swapped places,
 * neither counts.
 */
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
 * By how many rows the list must scroll to hold the visible rows still. `rows` are in their old order,
 * and `preferred` holds old indexes.
 *
 * The anchor is the first preferred row that was visible and is `unmoved`. Without one, the anchor is
 * the first visible row that is `unmoved`. A list that was sorted anew has no anchor, and keeps its
 * position.
 */
export function anchorDistance(rows: readonly Survivor[], preferred: readonly number[]): number {
  const unmovedRows = unmoved(rows)
  const unmovedVisible = unmovedRows.filter((row) => row.wasVisible)
  if (!unmovedVisible.length || unmovedRows.length * 2 <= rows.length) return 0
  for (const index of preferred) {
    const row = unmovedVisible.find(({ before }) => before === index)
    if (row) return row.after - row.before
  }

  // Rows that only changed places within the viewport fill the same space, so they must not scroll the list.
  const allVisible = rows.filter((row) => row.wasVisible)
  const places = new Set(allVisible.map(({ after }) => after))
  let top = unmovedVisible[0].after
  while (places.has(top - 1)) top--
  const bottom = unmovedVisible.at(-1)!.after
  const first = allVisible.find(({ after }) => after >= top && after <= bottom)!
  return top - first.before
}
