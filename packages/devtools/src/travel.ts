import { batch } from '@segstore/live'
import { diff, type Version } from '@segstore/seglist'
import type { Core } from '@segstore/store'

/** A store at one moment: the version of each part, by name. It costs nothing to take. */
export type Moment = ReadonlyMap<string, Version<unknown>>

/** The last commit, whatever is being shown. */
export function presentOf(core: Core): Moment {
  return new Map([...core.parts].map(([name, rows]) => [name, rows.committed]))
}

/** The devtools that show a moment. A store has one at most. */
const travellers = new WeakMap<Core, Traveller | undefined>()

type Traveller = object & { onDisplaced?(): void }

/** Shows the present again, unless it is other devtools that have left it. */
export function leave(core: Core, traveller: Traveller): void {
  if (travellers.get(core) === traveller) show(core, undefined, traveller)
}

/**
 * Shows every reader another moment, or the present again. It makes no commit, so history, storage and
 * other machines know nothing of it, and writes made meanwhile go to the present. `onDisplaced` hears when
 * other devtools show something else.
 */
export function show(core: Core, moment: Moment | undefined, traveller?: Traveller): void {
  const earlier = travellers.get(core)
  travellers.set(core, moment && traveller)
  batch(() => {
    if (earlier !== traveller) earlier?.onDisplaced?.()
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
  })
}
