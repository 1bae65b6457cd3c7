import type { Node, Version } from '@segstore/seglist'
import { runtime } from '../graph/runtime'

/** No list needs a search for failures until there has been one. */
let anyFailed = false
/** The nodes that are known to hold no `Failure`. */
const clean = new WeakSet<object>()

/**
 * Stands in a list for an item whose callback threw. Steps look ahead of what is asked of them, so
 * the error is raised only by a step or reader that really reaches the item.
 */
export class Failure {
  constructor(readonly error: unknown) {
    anyFailed = true
  }
}

/**
 * Calls a user's function on an item. Returns a `Failure` if the function throws, or if the item is one
 * already.
 */
export function attempt<T, U>(f: (item: T) => U, item: T): U | Failure {
  if (anyFailed && item instanceof Failure) return item
  runtime.work++
  try {
    return f(item)
  } catch (error) {
    return new Failure(error)
  }
}

/** Wraps a test so that each `Failure` passes without a call, and stays in the list. */
export function passingFailures<T>(test: (item: T) => unknown): (item: T) => unknown {
  return anyFailed ? (item) => item instanceof Failure || test(item) : test
}

/** Throws the error of the first failure in a list. Nodes that were found clean are not read again. */
export function throwIfFailed<T>(version: Version<T>): Version<T> {
  if (anyFailed) search(version.root, version.flipped)
  return version
}

function search<T>(node: Node<T>, flipped: boolean): void {
  if (clean.has(node)) return
  const parts = node.children ?? node.items
  for (const part of flipped ? [...parts].reverse() : parts) {
    if (part instanceof Failure) throw part.error
    if (node.children) search(part as Node<T>, flipped)
  }
  clean.add(node)
}
