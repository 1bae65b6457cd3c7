import { batch } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { StoreLink } from '@segstore/store'

/** A store at one moment: the version of each part, by name. It costs nothing to take. */
export type Moment = ReadonlyMap<string, Version<unknown>>

/** The last commit, whatever is being shown. */
export function presentOf(link: StoreLink): Moment {
  return new Map([...link.parts].map(([name, rows]) => [name, rows.committed]))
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
  /** The store's version when the present was left. */
  readonly leftAt: number
}

/** A store has one at most. */
const trips = new WeakMap<StoreLink, Trip | undefined>()
/** Each resolves its store's `travelEnd`. */
const endings = new WeakMap<StoreLink, () => void>()
const watchers = new WeakMap<StoreLink, Set<() => void>>()

export const tripOf = (link: StoreLink): Trip | undefined => trips.get(link)

/** Calls `onTravel` whenever anyone shows a moment or the present, until the function that it returns is called. */
export function watchTravel(link: StoreLink, onTravel: () => void): () => void {
  const all = watchers.get(link) ?? new Set()
  watchers.set(link, all.add(onTravel))
  return () => void all.delete(onTravel)
}

/** Shows the present again, unless it is other devtools that have left it. */
export function leave(link: StoreLink, traveller: Traveller): void {
  if (tripOf(link)?.traveller === traveller) show(link, undefined)
}

/**
 * Shows every reader another moment, or the present again. It makes no commit, so history, storage and
 * other machines know nothing of it, and writes made meanwhile go to the present. What subscribers write
 * in answer is dropped, as is what effects write if `render` flushes those.
 */
export function show(
  link: StoreLink,
  moment: Moment | undefined,
  traveller?: Traveller,
  render: (change: () => void) => void = (change) => change(),
): void {
  const leftAt = tripOf(link)?.leftAt
  trips.set(link, moment && { moment, traveller, leftAt: leftAt ?? link.version })
  if (moment) link.travelEnd ??= new Promise((resolve) => endings.set(link, resolve))
  else {
    link.travelEnd = undefined
    endings.get(link)?.()
  }
  const announce = (): void =>
    render(() =>
      batch(() => {
        for (const [name, part] of link.parts) part.show(moment?.get(name))
        watchers.get(link)?.forEach((onTravel) => onTravel())
      }),
    )
  // A return to a present that has moved on is the first that subscribers hear of its commits.
  if (moment || leftAt === link.version) link.dropWritesDuring(announce)
  else announce()
}
