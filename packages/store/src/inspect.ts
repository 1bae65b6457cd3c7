import { describeViews, type ViewInfo } from '@segstore/live'
import { coreOf } from './core/core'
import type { Store } from './store'

/** One part of a store. A value's size is 1. */
export interface PartInfo {
  readonly name: string
  readonly kind: 'collection' | 'keyed' | 'value'
  readonly size: number
}

/** A store as `inspect` finds it. */
export interface Inspection {
  readonly parts: PartInfo[]
  readonly views: ViewInfo[]
}

/**
 * Lists a store's parts, and its watched or named views with the work that they did for the last change.
 * It computes no view.
 *
 * @example inspect(store).views.map(({ name, work }) => `${name}: ${work}`)
 */
export function inspect(store: Store): Inspection {
  const core = coreOf('inspect', store)
  const lists = [...core.parts.values()]
  const feeds = lists.flatMap((rows) => rows.feeds)
  return {
    parts: lists.map((rows) => ({
      name: rows.name,
      kind: rows.single ? 'value' : rows.keys ? 'keyed' : 'collection',
      size: rows.read().size,
    })),
    views: describeViews(core, feeds),
  }
}
