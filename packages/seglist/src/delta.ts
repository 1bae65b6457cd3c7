import { indexedDiff } from './diff'
import type { Id } from './node'
import { bisect, longestRise } from './order'
import type { Version } from './version'
import type { Entry, IndexedEntry } from './walker'

/** What happened to one item between two versions. */
export interface SlotChange<T> {
  /** Its id in the old version or, if it is new, in the new one. */
  readonly id: Id
  /** Its label in the same version. */
  readonly label: unknown
  /** Its index in the old version, or -1 if it was inserted. */
  readonly from: number
  /** Its index in the new version, or -1 if it was removed. */
  to: number
  readonly before: T | undefined
  after: T | undefined
  /** Whether it kept its place among the others. False for an insertion and for a removal. */
  stays: boolean
}

/** The changed items of two versions. One that is in both is one object in both arrays. */
export interface Delta<T> {
  /** Those in the old version, by rising `from`. */
  readonly olds: SlotChange<T>[]
  /** Those in the new version, by rising `to`. */
  readonly news: SlotChange<T>[]
}

/** Gives an item's identity. Items of two versions with the same identity count as one item. */
export type Identify<T> = (entry: Pick<Entry<T>, 'id' | 'item'>) => unknown

const byId: Identify<unknown> = (entry) => entry.id

/**
 * The fewest removals, insertions, moves and edits that take `a` to `b`. An item that kept its label
 * did not move. Each function in `ways` matches the items that earlier ones left unmatched.
 */
export function deltaOf<T>(a: Version<T>, b: Version<T>, ways: Identify<T>[] = [byId]): Delta<T> {
  const olds: SlotChange<T>[] = []
  const news: SlotChange<T>[] = []
  const visit = (before?: IndexedEntry<T>, after?: IndexedEntry<T>): void => {
    if (before && after && !Object.is(ways[0](before), ways[0](after))) {
      visit(before)
      return visit(undefined, after)
    }
    const { id, label } = (before ?? after)!
    const change: SlotChange<T> = {
      id,
      label,
      from: before?.index ?? -1,
      to: after?.index ?? -1,
      before: before?.item,
      after: after?.item,
      stays: !!before && !!after,
    }
    if (before) olds.push(change)
    if (after) news.push(change)
  }
  indexedDiff(a, b, visit)

  let matched = false
  for (const identify of ways) matched = match(olds, news, identify) || matched
  if (!matched) return { olds, news }
  markStaying(olds, news)
  const changed = (it: SlotChange<T>): boolean => !it.stays || !Object.is(it.before, it.after)
  return { olds: olds.filter(changed), news: news.filter(changed) }
}

/** Makes one change of each removal and insertion that are the same item. Equals pair up in order. */
function match<T>(olds: SlotChange<T>[], news: SlotChange<T>[], identify: Identify<T>): boolean {
  if (!olds.length || !news.some((change) => change.from < 0)) return false
  const gone = new Map<unknown, SlotChange<T>>()
  const nextEqual = new Map<SlotChange<T>, SlotChange<T>>()
  for (const change of olds.filter(({ to }) => to < 0).reverse()) {
    const identity = identify({ id: change.id, item: change.before as T })
    const next = gone.get(identity)
    if (next) nextEqual.set(change, next)
    gone.set(identity, change)
  }
  let matched = false
  news.forEach(({ id, from, to, after }, index) => {
    if (from >= 0 || !gone.size) return
    const identity = identify({ id, item: after as T })
    const old = gone.get(identity)
    if (!old) return
    const next = nextEqual.get(old)
    if (next) gone.set(identity, next)
    else gone.delete(identity)
    matched = true
    old.to = to
    old.after = after
    news[index] = old
  })
  return matched
}

/**
 * Marks as many matched items as possible as not moved: a longest increasing subsequence of their old
 * indexes.
 */
function markStaying<T>(olds: SlotChange<T>[], news: SlotChange<T>[]): void {
  // An item can stay only if as many unmoved items stand before it as did.
  const left = olds.filter((change) => !change.stays)
  const gapBefore = ({ from }: SlotChange<T>): number =>
    from - bisect(0, left.length, (index) => left[index].from < from)
  const able = news
    .filter((change) => !change.stays)
    .filter((change, index) => change.from >= 0 && gapBefore(change) === change.to - index)

  for (const index of longestRise(able.map(({ from }) => from))) able[index].stays = true
}
