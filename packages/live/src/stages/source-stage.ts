import { invariant } from '@segstore/iterable'
import type { Entry, Id, Version } from '@segstore/seglist'
import type { Route } from '../editor'
import type { Feed } from '../graph/feed'
import { indexOfEntry, positionAt, type Position } from './position'
import { Stage } from './stage'

/** How a keyed collection finds its rows, in the version that readers see now. */
export interface KeyedRows {
  entryOf(key: unknown): Entry<unknown> | undefined
  /** The label that an id has in the newest version. */
  labelOf(id: Id): unknown
}

/**
 * The start of a chain: a collection's list. The store owns the versions, and reports each commit to
 * `feed`.
 */
export class SourceStage<T> extends Stage<T> {
  constructor(
    step: string,
    readonly window: () => Version<T>,
    feed: Feed,
    private readonly collectionRoute?: Route,
    private readonly keyed?: KeyedRows,
  ) {
    super(step, [])
    this.feed = feed
  }

  override read(): Version<T> {
    return this.window()
  }

  get cachedSize(): number {
    return this.window().size
  }

  override idsOfKey(key: unknown): Id[] {
    if (!this.keyed) return super.idsOfKey(key)
    const entry = this.keyed.entryOf(key)
    return entry ? [entry.id] : []
  }

  override positionOf(id: Id): Position<T> | undefined {
    if (typeof id !== 'number') return super.positionOf(id)
    // The label may be wrong, and then the default search runs. Without keys, a moved row's label is
    // unknown. During time travel, the list is an older version.
    const index = indexOfEntry(this.window(), this.keyed?.labelOf(id) ?? id, id)
    return positionAt(this, index) ?? super.positionOf(id)
  }

  override route(): Route {
    invariant(this.collectionRoute, 'no route')
    return this.collectionRoute
  }
}
