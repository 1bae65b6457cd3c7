/**
 * A position in a list. Labels never change, so any two versions can be compared by them. Most are
 * numbers. Where no number is left between two neighbours, a label hangs under an earlier one, and
 * sorts after its parent and before whatever follows that.
 */
export type Label = number | NestedLabel

interface NestedLabel {
  readonly parent: Label
  /** A farther ancestor, chosen as in a skew-binary list, so that climbing takes O(log depth). */
  readonly jump: Label
  readonly depth: number
  readonly position: number
  /** Orders siblings that were given one position in different versions. */
  readonly serial: number
}

let serial = 0

const depthOf = (label: Label): number => (typeof label === 'number' ? 0 : label.depth)
const jumpOf = (label: Label): Label => (typeof label === 'number' ? label : label.jump)
const positionOf = (label: Label): number => (typeof label === 'number' ? label : label.position)

function nest(parent: Label, position: number): NestedLabel {
  const depth = depthOf(parent)
  const far = jumpOf(parent)
  const even = depth - depthOf(far) === depthOf(far) - depthOf(jumpOf(far))
  return { parent, jump: even ? jumpOf(far) : parent, depth: depth + 1, position, serial: serial++ }
}

function ancestor(label: Label, depth: number): Label {
  while (typeof label !== 'number' && label.depth > depth) {
    label = depthOf(label.jump) < depth ? label.parent : label.jump
  }
  return label
}

/**
 * Where two labels' ancestries diverge: the two ancestors that are siblings. If one label is an
 * ancestor of the other, that label twice.
 */
function divergence(a: Label, b: Label): [Label, Label] {
  a = ancestor(a, depthOf(b))
  b = ancestor(b, depthOf(a))
  while (typeof a !== 'number' && typeof b !== 'number' && a.parent !== b.parent) {
    const up: 'parent' | 'jump' = a.jump === b.jump ? 'parent' : 'jump'
    a = a[up]
    b = b[up]
  }
  return [a, b]
}

function compareNested(a: Label, b: Label): number {
  const [x, y] = divergence(a, b)
  if (x === y) return depthOf(a) - depthOf(b)
  return positionOf(x) - positionOf(y) || (x as NestedLabel).serial - (y as NestedLabel).serial
}

export function compareLabels(a: unknown, b: unknown): number {
  return typeof a === 'number' && typeof b === 'number'
    ? a - b
    : compareNested(a as Label, b as Label)
}

/** Makes the labels for `count` new items between two neighbours, as a function from 0, 1, … */
export function labelsBetween(
  low: Label | undefined,
  high: Label | undefined,
  count: number,
): (index: number) => Label {
  const run =
    (parent: Label | undefined, start: number, gap = 1) =>
    (index: number): Label =>
      parent === undefined ? start + index * gap : nest(parent, start + index * gap)
  const above = (label: Label, depth: number): number =>
    Math.floor(positionOf(ancestor(label, depth))) + 1
  const below = (label: Label, depth: number): number =>
    Math.ceil(positionOf(ancestor(label, depth))) - count

  if (high === undefined) return run(undefined, low === undefined ? 0 : above(low, 0))
  if (low === undefined) return run(undefined, below(high, 0))
  const [a, b] = divergence(low, high)
  const depth = depthOf(a) + 1
  if (a === b) return run(low, below(high, depth))
  const start = positionOf(a)
  const gap = (positionOf(b) - start) / (count + 1)
  // A double has 53 bits. Stopping at 48 leaves room for the rounding in `start + index * gap`.
  if (gap * 2 ** 48 > Math.max(1, Math.abs(start), Math.abs(positionOf(b)))) {
    return run(typeof a === 'number' ? undefined : a.parent, start + gap, gap)
  }
  return run(a, a === low ? 0 : above(low, depth))
}
