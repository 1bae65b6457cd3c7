import { hashedName } from '../items/digest'
import type { Levels } from './levels'

/** How many levels a prefix adds to its parent. */
export const PREFIX_LENGTH = 4

/**
 * The first levels of some places, stored once for all of them. Repeated insertions into one gap make places
 * ever longer, so places written out in full would make a list's size quadratic.
 */
export class Prefix {
  /** A hash of all its levels. Two objects with one id are the same prefix. */
  readonly id: string
  readonly depth: number
  /** An ancestor, chosen so that any other is reached in O(log depth) steps (a skew-binary jump pointer). */
  readonly jump: Prefix | undefined

  constructor(
    readonly parent: Prefix | undefined,
    readonly levels: Levels,
  ) {
    this.id = hashedName([parent?.id ?? null, ...levels])
    this.depth = depthOf(parent) + 1
    const jump = parent?.jump
    const isEven = jump && parent.depth - jump.depth === jump.depth - depthOf(jump.jump)
    this.jump = isEven ? jump.jump : parent
  }
}

export const depthOf = (prefix: Prefix | undefined): number => prefix?.depth ?? 0

/** The ancestor at this depth, or the prefix itself if it is no deeper. */
export function ancestorAt(prefix: Prefix | undefined, depth: number): Prefix | undefined {
  while (prefix && prefix.depth > depth)
    prefix = depthOf(prefix.jump) >= depth ? prefix.jump : prefix.parent
  return prefix
}

export function commonAncestor(a: Prefix | undefined, b: Prefix | undefined): Prefix | undefined {
  a = ancestorAt(a, depthOf(b))
  b = ancestorAt(b, depthOf(a))
  while (a && b && a.id !== b.id) {
    const jumpsPast = a.jump?.id === b.jump?.id
    a = jumpsPast ? a.parent : a.jump
    b = jumpsPast ? b.parent : b.jump
  }
  return a
}
