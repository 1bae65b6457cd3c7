import { batch, Feed, LiveValue, SourceSignal, type Live } from '@segstore/live'
import { isInHistory, type Part } from '@segstore/store'
import type { Connection } from '../connection'
import { entryOf } from '../layer/working-list'
import { OLDEST } from '../server/freshness'
import type { OpenScreen } from './screen'

/**
 * Tracks this tab's open screens, and drops the rows of closed screens. A drop is not a removal on the server, so
 * any load may bring the row back.
 *
 * Tabs share their rows, but not their screens. A tab drops the rows that it does not need, and lists their keys in
 * storage. Another tab that needs such a row puts the row back before its own store shows the drop. So no tab has
 * to know whether another is alive.
 */
export class Screens {
  /** Changes when a screen has loaded, closed or got its real key. */
  readonly feed: Feed
  readonly #open = new Set<OpenScreen>()
  /** The keys of closed screens' rows. A row that a pending change or history needs stays here until the next drop. */
  readonly #left = new Map<Part, Set<unknown>>()
  #isDropQueued = false

  constructor(private readonly connection: Connection) {
    this.feed = new Feed(connection)
  }

  isLoaded(index: unknown, key: unknown): Live<boolean> {
    const read = (): boolean => [...this.#open].some((it) => it.isLoaded && it.isOf(index, key))
    return new LiveValue(new SourceSignal('isLoaded', read, this.feed))
  }

  add(screen: OpenScreen): void {
    this.#open.add(screen)
  }

  /** The drop waits for a microtask, so that a screen which opens again at once, as under StrictMode, keeps its rows. */
  remove(screen: OpenScreen): void {
    this.#open.delete(screen)
    if (screen.isLoaded) batch(() => this.feed.changed())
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

  /**
   * Returns a test of whether this tab needs a row that is being dropped. A needed row that no screen shows is
   * checked again at the next drop.
   */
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

  /** Loads again each screen whose load has failed. */
  retry(): void {
    for (const screen of this.#open) screen.retry()
  }

  /** Call it after each server transaction, which may have given a row its real key. */
  followKeys(): void {
    for (const screen of this.#open) screen.followKey()
  }

  /** Call it at a reset, which empties the screens. */
  unload(): void {
    for (const screen of this.#open) screen.isLoaded = false
    batch(() => this.feed.changed())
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
