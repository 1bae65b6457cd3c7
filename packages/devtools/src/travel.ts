import { batch } from '@segstore/live'
import type { Version } from '@segstore/seglist'
import type { StoreLink } from '@segstore/store'

/** A store's state at one time: the version of each part, by name. Versions are immutable, so no row is copied. */
export type Moment = ReadonlyMap<string, Version<unknown>>

/** The state after the last commit, even while the store shows the past. */
export function presentOf(link: StoreLink): Moment {
  return new Map([...link.parts].map(([name, rows]) => [name, rows.committed]))
}

/** A tool that can make the store show a moment: an Inspector, or the Redux bridge. */
export interface TravelTool {
  /** The tool's name in a banner. */
  readonly toolName: string
}

/** The moment that a store shows during time travel, and the tool that chose it. */
export interface TravelState {
  readonly moment: Moment
  readonly tool: TravelTool | undefined
  /** The store's version when the present was left. */
  readonly leftAt: number
}

/** A store shows one moment at a time, whichever tool chose it. */
const travels = new WeakMap<StoreLink, TravelState | undefined>()
/** Each resolves its store's `travelEnd`. */
const travelEndResolvers = new WeakMap<StoreLink, () => void>()
const watchers = new WeakMap<StoreLink, Set<() => void>>()

export const travelOf = (link: StoreLink): TravelState | undefined => travels.get(link)

/** Calls `onTravel` whenever any tool shows a moment or the present. Returns a function that stops the calls. */
export function watchTravel(link: StoreLink, onTravel: () => void): () => void {
  const all = watchers.get(link) ?? new Set()
  watchers.set(link, all.add(onTravel))
  return () => void all.delete(onTravel)
}

/** Shows the present again, but only if this `tool` chose the moment that is shown. */
export function leave(link: StoreLink, tool: TravelTool): void {
  if (travelOf(link)?.tool === tool) show(link, undefined)
}

/**
 * Shows every reader of the store a past moment, or with `undefined` the present.
 *
 * This makes no commit, so history, storage and servers see nothing. Writes made during travel go to the present.
 * Writes that subscribers make in response to the switch are dropped. So are the writes of effects, if `render`
 * flushes effects.
 */
export function show(
  link: StoreLink,
  moment: Moment | undefined,
  tool?: TravelTool,
  render: (change: () => void) => void = (change) => change(),
): void {
  const leftAt = travelOf(link)?.leftAt
  travels.set(link, moment && { moment, tool, leftAt: leftAt ?? link.version })
  if (moment) link.travelEnd ??= new Promise((resolve) => travelEndResolvers.set(link, resolve))
  else {
    link.travelEnd = undefined
    travelEndResolvers.get(link)?.()
  }
  const announce = (): void =>
    render(() =>
      batch(() => {
        for (const [name, part] of link.parts) part.show(moment?.get(name))
        watchers.get(link)?.forEach((onTravel) => onTravel())
      }),
    )
  // If commits were made during travel, subscribers first see them on the return. Their writes in response must be
  // kept.
  if (moment || leftAt === link.version) link.dropWritesDuring(announce)
  else announce()
}
