import { Snapshot, Version, type Node } from '@segstore/seglist'

/** What a reducer reads. */
export type List = Version<unknown> | Snapshot<unknown>

const versionOf = (list: List): Version<unknown> => (list instanceof Snapshot ? list.version : list)

/**
 * The items of a list in new nodes, for which no reducer has a result yet. They are cut as `like`
 * is, if that is as long: floats are then added in the same order, and agree to the last digit.
 * Only the items can be read, as ids and labels are those of `like`.
 */
export function withFreshNodes(list: List, like = list): List {
  const own = versionOf(list)
  const { root, order, flipped } = versionOf(like).size === own.size ? versionOf(like) : own
  const items = (flipped ? own.reversed() : own).toArray()
  let used = 0
  const copy = (node: Node<unknown>): Node<unknown> => ({
    ...node,
    sum: undefined,
    sumOwner: 0,
    children: node.children?.map(copy),
    items: items.slice(used, (used += node.items.length)),
  })
  const version = new Version(copy(root), order, flipped)
  return list instanceof Snapshot ? new Snapshot(version) : version
}
