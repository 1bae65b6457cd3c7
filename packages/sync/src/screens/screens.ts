import { isInHistory, type Part } from '@segstore/store'
import type { Connection } from '../connection'
import { entryOf } from '../layer/working-list'
import { OLDEST } from '../server/freshness'
import type { OpenScreen } from './screen'

/**
 * Knows which screens of this tab are open, and drops the rows of closed ones. A drop is no news from the server: a
 * dropped row is not stamped as removed, so any load may bring it back.
 *
 * Tabs share their rows, but not what they have open. A tab drops what it does not need itself, and names those rows in
 * storage. Any tab that needs one puts it back before its store shows the drop. So no tab has to know whether another is alive.
 */
export class Screens {
  readonly #open = new Set<OpenScreen>()
  /** The keys of the rows that a screen has left. Those that a pending change or history needs wait for the next drop. */
  readonly #left = new Map<Part, Set<unknown>>()
  #isDropQueued = false

  constructor(private readonly connection: Connection) {}

  add(screen: OpenScreen): void {
    this.#open.add(screen)
  }

  /** The drop waits for a microtask, so that a screen which opens again at once, as under StrictMode, keeps its rows. */
  remove(screen: OpenScreen): void {
    this.#open.delete(screen)
    for (const key of screen.keys) this.#leftIn(screen.part).add(key)
    if (this.#isDropQueued) return
    this.#isDropQueued = true
    queueMicrotask(() => {
      this.#isDropQueued = false
      try {
        if (!this.connection.disposed) for (const rows of this.#left.keys()) this.#drop(rows)
      } catch (error) {
        this.connection.onFault(error)
      }
    })
  }

  /** Gives a test of whether this tab keeps a row that is being dropped. A row that no screen shows is kept only for now. */
  neededRowTest(rows: Part): (key: unknown) => boolean {
    const screens = [...this.#open].filter(({ part }) => part === rows)
    const shown = new Set(screens.flatMap(({ keys }) => keys))
    return (key) => {
      if (shown.has(key)) return true
      const isPending = this.connection.pendingFlags.get(rows.name)!.has(key)
      if (!isPending && !isInHistory(rows, key)) return false
      this.#leftIn(rows).add(key)
      return true
    }
  }

  /** Call it once a transaction from the server has succeeded, as that may have named a row. */
  followKeys(): void {
    for (const screen of this.#open) screen.followKey()
  }

  close(): void {
    for (const screen of this.#open) screen.close()
  }

  #leftIn(rows: Part): Set<unknown> {
    if (!this.#left.has(rows)) this.#left.set(rows, new Set())
    return this.#left.get(rows)!
  }

  #drop(rows: Part): void {
    const { connection } = this
    const { layer, link, server } = connection
    const left = new Set([...this.#leftIn(rows)].map((key) => rows.currentKey(key)))
    this.#leftIn(rows).clear()
    const isKept = this.neededRowTest(rows)
    const keys = [...left].filter((key) => entryOf(rows, key) && !isKept(key))
    if (!keys.length) return
    connection.commit('own', () => {
      for (const key of keys) layer.beforeUseOfRow(rows, key)
      const entries = keys.map((key) => entryOf(rows, key)!)
      const items = entries.map(({ item }) => item)
      rows.remove(entries.map(({ id }) => id as number))
      link.onSuccess(() => {
        const { freshnessIndex } = server.parts.get(rows.name)!
        keys.forEach((key, at) => freshnessIndex.noteDrop(key, items[at]))
        server.stored.record({ part: rows.name, freshness: OLDEST, dropped: keys })
      })
    })
  }
}
