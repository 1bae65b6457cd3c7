import { batch } from '@segstore/live'
import { diff, type Version } from '@segstore/seglist'
import type { Core } from '@segstore/store'

/** A store at one moment: the version of each part, by name. It costs nothing to take. */
export type Moment = ReadonlyMap<string, Version<unknown>>

/** The last commit, whatever is being shown. */
export function presentOf(core: Core): Moment {
  return new Map([...core.parts].map(([name, rows]) => [name, rows.committed]))
}

/** Devtools that can show a moment. */
export interface Traveller {
  /** What a banner calls them. */
  readonly toolName: string
}

/** A moment that is being shown, and by whom. */
export interface Trip {
  readonly moment: Moment
  readonly traveller: Traveller | undefined
}

/** A store has one at most. */
const trips = new WeakMap<Core, Trip | undefined>()
const watchers = new WeakMap<Core, Set<() => void>>()

export const tripOf = (core: Core): Trip | undefined => trips.get(core)

/** Calls `onTravel` whenever anyone shows a moment or the present, until the function that it returns is called. */
export function watchTravel(core: Core, onTravel: () => void): () => void {
  const all = watchers.get(core) ?? new Set()
  watchers.set(core, all.add(onTravel))
  return () => void all.delete(onTravel)
}

/** Shows the present again, unless it is other devtools that have left it. */
export function leave(core: Core, traveller: Traveller): void {
  if (tripOf(core)?.traveller === traveller) show(core, undefined)
}

/**
 * Shows every reader another moment, or the present again. It makes no commit, so history, storage and
 * other machines know nothing of it, and writes made meanwhile go to the present.
 */
export function show(core: Core, moment: Moment | undefined, traveller?: Traveller): void {
  trips.set(core, moment && { moment, traveller })
  batch(() => {
    for (const [name, rows] of core.parts) {
      const { keys, committed } = rows
      const from = rows.versions.shown ?? committed
      rows.versions.shown = moment?.get(name)
      const to = rows.versions.shown ?? committed
      if (from === to) continue
      rows.feed.changed()
      if (!keys?.watched) continue
      diff(from, to, (before, after) => {
        if (before) keys.changed(before.item)
        if (after) keys.changed(after.item)
      })
    }
    watchers.get(core)?.forEach((onTravel) => onTravel())
  })
}
