import { batch, runtime } from '@segstore/live'
import type { CommitRecord } from '../core/commit'
import { coreOf, type Core, type RowsChange } from '../core/core'
import { partsNamed } from '../core/parts-option'
import type { Rows } from '../rows/rows'
import { openTransaction, refuseDisposed, transact } from '../transactions/transaction'
import type { WriteOptions } from '../types'
import { HistoryLink } from './history'
import { Interception, type Interceptor } from './interception'
import { partOf, rowsOf, type Part, type PartChange } from './part'
import type { AddonStorage } from './storage'

/** A commit as an add-on hears of it: its `changes` are those to the add-on's parts. */
export type AddonCommit = CommitRecord<Part>

/**
 * What attaches to a store from outside: storage, a server, a shared document, or a tool. The add-on is
 * the `source` of the commits that it applies, and is never told of those.
 */
export interface Addon {
  readonly role: 'storage' | 'document storage' | 'server' | 'document' | 'tool'
  /** The names of its parts. It is told of no change to others. */
  readonly partNames: ReadonlySet<string>
  /** What it offers to other add-ons, if its role is 'storage'. */
  readonly storage?: AddonStorage
  /** Hears of a commit before any subscriber does, and must neither write nor throw. */
  onCommit?(commit: AddonCommit): void
  /** Sees a commit before it is made, and throws to refuse it. */
  check?(changes: readonly PartChange[], source: object | undefined): void
  /** Is told of each other add-on, whichever came first. It throws to refuse the newcomer's `operation`. */
  onAddon?(other: Addon, operation: string): void
}

const links = new WeakMap<Core, StoreLink>()

/** The one way from an add-on to a store. It throws if `store` is none. */
export function linkTo(operation: string, store: object): StoreLink {
  const core = coreOf(operation, store)
  if (!links.has(core)) links.set(core, new StoreLink(core))
  return links.get(core)!
}

/** A store as add-ons see it: they read its `parts`, `attach` to hear and refuse commits, and `apply` their own. */
export class StoreLink {
  readonly parts: ReadonlyMap<string, Part>
  /** Set by devtools while readers see the past. It resolves when they see the present again. */
  travelEnd: Promise<void> | undefined
  readonly #core: Core
  /** Each attached add-on, with the function that detaches it. */
  readonly #attached = new Map<Addon, () => void>()

  /** By role, the parts that changed while an add-on was attached which has left since, each with its generation then. */
  readonly #left = new Map<Addon['role'], Map<Part, number>>()

  constructor(core: Core) {
    this.#core = core
    this.parts = new Map([...core.parts].map(([name, rows]) => [name, partOf(rows)]))
  }

  /** How many commits the store has made. */
  get version(): number {
    return this.#core.version
  }

  get frozen(): boolean {
    return this.#core.frozen
  }

  get disposed(): boolean {
    return this.#core.disposed
  }

  /** Whether a transaction or a view's callback is running, so that `apply` has to wait. */
  get isBusy(): boolean {
    return !!runtime.transaction || runtime.computing
  }

  get addons(): Addon[] {
    return [...this.#attached.keys()]
  }

  /** The parts that a user's `parts` option names, or all. It throws if the store is disposed. */
  partsNamed(operation: string, names: unknown): Part[] {
    const parts = partsNamed(operation, this.#core, names).map(partOf)
    refuseDisposed(this.#core, operation)
    return parts
  }

  has(addon: Addon): boolean {
    return this.#attached.has(addon)
  }

  /** Has an add-on hear of commits from now on. It throws, and attaches nothing, if a `onAddon` does. */
  attach(addon: Addon, operation: string): void {
    for (const other of this.addons) {
      addon.onAddon?.(other, operation)
      other.onAddon?.(addon, operation)
    }
    const relevant = (changes: readonly RowsChange[], source: object | undefined): PartChange[] =>
      changes
        .filter(({ part }) => source !== addon && addon.partNames.has(part.name))
        .map(({ part, before, after }) => ({ part: partOf(part), before, after }))
    const guard = (all: readonly RowsChange[], source: object | undefined): void => {
      const changes = relevant(all, source)
      if (changes.length) addon.check!(changes, source)
    }
    const listener = (record: CommitRecord<RowsChange['part']>): void => {
      const changes = relevant(record.changes, record.source)
      if (changes.length) addon.onCommit!({ ...record, changes })
    }
    const confirmation = (changed: readonly Rows<unknown>[], source: object | undefined): void => {
      const parts = changed.filter(({ name }) => source !== addon && addon.partNames.has(name))
      if (parts.length) addon.storage!.records.changed(parts.map(partOf))
    }
    const share = (isShared: boolean): void => {
      for (const name of addon.role === 'document' ? addon.partNames : [])
        this.#core.parts.get(name)!.versions.isShared = isShared
    }
    const { listeners, guards, confirmations } = this.#core
    share(true)
    if (addon.storage) confirmations.add(confirmation)
    if (addon.onCommit) listeners.add(listener)
    if (addon.check) guards.add(guard)
    const starts = [...addon.partNames].map(
      (name) => [this.parts.get(name)!, this.parts.get(name)!.committed] as const,
    )
    this.#attached.set(addon, () => {
      const left = this.#left.get(addon.role) ?? new Map<Part, number>()
      this.#left.set(addon.role, left)
      for (const [part, start] of starts)
        if (part.committed !== start) left.set(part, part.generation)
      listeners.delete(listener)
      guards.delete(guard)
      confirmations.delete(confirmation)
      share(false)
    })
  }

  detach(addon: Addon): void {
    this.#attached.get(addon)?.()
    this.#attached.delete(addon)
  }

  /** Whether a part holds rows from the time of an add-on of this role which has left, while none is attached now. */
  wasLeftBy(role: Addon['role'], part: Part): boolean {
    if (this.addons.some((it) => it.role === role && it.partNames.has(part.name))) return false
    return this.#left.get(role)?.get(part) === part.generation
  }

  /** Calls back once the open transaction has succeeded, even if it makes no commit. */
  onSuccess(callback: () => void): void {
    openTransaction()!.onEnd((succeeded) => succeeded && callback())
  }

  /** Calls back when the store is disposed, unless the function that it returns is called first. */
  onDispose(callback: () => void): () => void {
    this.#core.closers.add(callback)
    return () => void this.#core.closers.delete(callback)
  }

  /**
   * Makes writes in one commit of this `source`, which undo passes over. No transaction may be open. Storage
   * writes the `confirmed` version of its parts, and pending changes go on top of the result.
   */
  apply<R>(source: object, operation: string, options: WriteOptions, write: () => R): R {
    const { role, partNames } = source as Partial<Addon>
    const writeConfirmed = (): R => {
      for (const name of partNames!) this.#core.parts.get(name)!.intents.refetching()
      return write()
    }
    const run = role === 'storage' ? writeConfirmed : write
    // With a spread, V8 would make a new hidden class for each commit.
    const unrecorded = Object.assign({}, options, { history: false })
    return transact(this.#core, operation, run, unrecorded, false, source)
  }

  /**
   * Has parts leave all that they hold behind, as when the store turns to another user or room. In one commit,
   * each goes back to its `declared` items, or is cleared. History forgets them, and so does the interceptor.
   */
  startOver(
    source: object,
    operation: string,
    options: WriteOptions,
    parts: readonly Part[],
  ): void {
    if (!parts.length) return
    for (const part of parts) part.generation++
    this.interceptor?.startOver(parts)
    batch(() => {
      this.apply(source, operation, options, () => {
        this.history([]).correct({ forgotten: parts })
        for (const part of parts) {
          if (part.declared) part.reset(part.declared)
          else part.clear(operation)
        }
      })
      for (const part of parts) rowsOf(part).written = false
    })
  }

  /** Runs `action`, and rolls back each write that users' code makes meanwhile. Add-ons still `apply` theirs. */
  dropWritesDuring(action: () => void): void {
    const { dropsWrites } = this.#core
    this.#core.dropsWrites = true
    try {
      action()
    } finally {
      this.#core.dropsWrites = dropsWrites
    }
  }

  // For an add-on whose commits may be refused later, as a server's are.

  get interceptor(): Interceptor | undefined {
    return (this.#core.writeHook as Interception | undefined)?.interceptor
  }

  /** Puts an interceptor between these parts and all their writers. A store has one at most. */
  intercept(interceptor: Interceptor, parts: readonly Part[]): Interception {
    return new Interception(this.#core, interceptor, parts)
  }

  /** Gives the means to correct what commits to these parts have done to history. */
  history(parts: readonly Part[]): HistoryLink {
    return new HistoryLink(this.#core, parts)
  }
}
