import type { Node, Version } from '@segstore/seglist'
import { runtime } from '../graph/runtime'

/** No list needs a search for failures until there has been one. */
let clean: WeakSet<object> | undefined

/**
 * Stands in a list for an item whose callback threw. Steps look ahead of what is asked of them, so
 * the error is raised only by a step or reader that really reaches the item.
 */
export class Failure {
  constructor(readonly error: unknown) {
    clean ??= new WeakSet()
  }
}

/** Calls a user's function on an item. A failure, earlier or new, takes the result's place. */
export function attempt<T, U>(f: (item: T) => U, item: T): U | Failure {
  if (clean && item instanceof Failure) return item
  runtime.work++
  try {
    return f(item)
  } catch (error) {
    return new Failure(error)
  }
}

/** A test that lets failures through unseen, so that they stay in the list. */
export function passingFailures<T>(test: (item: T) => unknown): (item: T) => unknown {
  return clean ? (item) => item instanceof Failure || test(item) : test
}

/** Throws the error of the first failure in a list. Nodes that were found clean are not read again. */
export function throwIfFailed<T>(version: Version<T>): Version<T> {
  if (clean) search(version.root, version.flipped, clean)
  return version
}

function search<T>(node: Node<T>, flipped: boolean, clean: WeakSet<object>): void {
  if (clean.has(node)) return
  const parts = node.children ?? node.items
  for (const part of flipped ? [...parts].reverse() : parts) {
    if (part instanceof Failure) throw part.error
    if (node.children) search(part as Node<T>, flipped, clean)
  }
  clean.add(node)
}
