import { invariant } from '@segstore/iterable'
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

/** A commit as an add-on receives it. `changes` has only the changes to the add-on's own parts. */
export type AddonCommit = CommitRecord<Part>

/**
 * Something that attaches to a store from outside: storage, a server, a shared document or a tool.
 *
 * For each commit that changes one of the add-on's parts, the store does the following:
 *
 * 1. It calls `check` on every add-on. If one throws, the transaction is rolled back.
 * 2. It makes the commit.
 * 3. It calls `onCommit` on every add-on, in the order in which they attached.
 * 4. It notifies subscribers.
 *
 * An add-on writes through `StoreLink.apply`, with itself as the `source`. The store calls neither `check`
 * nor `onCommit` on the source of a commit, so changes are never echoed back.
 */
export interface Addon {
  /**
   * Tells add-ons what the others are. The role also has two effects: a 'storage' writes beneath pending
   * changes (see `StoreLink.apply`), and `optimistic` keeps no confirmed version of the parts of a
   * 'document'.
   */
  readonly role: 'storage' | 'document storage' | 'server' | 'document' | 'tool'
  /** The names of the add-on's parts. The set must not change while the add-on is attached. */
  readonly partNames: ReadonlySet<string>
  /** What the add-on offers to other add-ons, if its role is 'storage'. */
  readonly storage?: AddonStorage
  /** Must neither write to the store nor throw. To write in response, queue the write for later. */
  onCommit?(commit: AddonCommit): void
  /** Throws to refuse a commit. It must have no side effects, because another add-on may still refuse the commit. */
  check?(changes: readonly PartChange[], source: object | undefined): void
  /**
   * Called once for each other add-on, whichever of the two attached first. It may throw to refuse the pair.
   * `operation` names the call that is attaching the newer add-on, for the error's message.
   */
  onAddon?(other: Addon, operation: string): void
}

const links = new WeakMap<Core, StoreLink>()

/** The only way from an add-on to a store. Throws if `store` is not a store. */
export function linkTo(operation: string, store: object): StoreLink {
  const core = coreOf(operation, store)
  if (!links.has(core)) links.set(core, new StoreLink(core))
  return links.get(core)!
}

/**
 * A store as add-ons see it: they read its `parts`, `attach` to observe and refuse commits, and `apply` their own.
 */
export class StoreLink {
  readonly parts: ReadonlyMap<string, Part>
  /** Set by devtools during time travel. The promise resolves when readers see the present again. */
  travelEnd: Promise<void> | undefined
  readonly #core: Core
  /** Each attached add-on, with the function that detaches it. */
  readonly #attached = new Map<Addon, () => void>()

  /**
   * For each role, the parts that changed while a since detached add-on had them, with each part's generation
   * at the detach.
   */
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

  /** The parts that a user's `parts` option names, or all parts. Throws if the store is disposed. */
  partsNamed(operation: string, names: unknown): Part[] {
    const parts = partsNamed(operation, this.#core, names).map(partOf)
    refuseDisposed(this.#core, operation)
    return parts
  }

  has(addon: Addon): boolean {
    return this.#attached.has(addon)
  }

  /** Starts calling an add-on's hooks. If any `onAddon` throws, the add-on is not attached. */
  attach(addon: Addon, operation: string): void {
    invariant(!this.has(addon), 'an add-on attaches once')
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

  /**
   * Whether a part still has rows from a detached add-on of this role, and no add-on of the role has the part now.
   */
  wasLeftBy(role: Addon['role'], part: Part): boolean {
    if (this.addons.some((it) => it.role === role && it.partNames.has(part.name))) return false
    return this.#left.get(role)?.get(part) === part.generation
  }

  /** Calls back once the open transaction has succeeded, even if it makes no commit. */
  onSuccess(callback: () => void): void {
    openTransaction()!.onEnd((succeeded) => succeeded && callback())
  }

  /** Calls back when the store is disposed. Returns a function that cancels the callback. */
  onDispose(callback: () => void): () => void {
    this.#core.closers.add(callback)
    return () => void this.#core.closers.delete(callback)
  }

  /**
   * Runs `write` as one commit of this `source`. The commit is not a step of history. No transaction may be
   * open: see `isBusy`.
   *
   * If the source's role is 'storage', `write` works on the `confirmed` version of the source's parts, and
   * pending changes are reapplied on top of the result.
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
   * Discards the data of some parts, as when the store switches to another user or room. In one commit, each
   * part returns to its `declared` items, or is cleared if it has none. History and the interceptor forget
   * the parts too.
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

  /**
   * Runs `action`, and rolls back each write that the app makes meanwhile. Add-ons can still `apply` their writes.
   */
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
    invariant(!this.interceptor, 'a store has one interceptor')
    return new Interception(this.#core, interceptor, parts)
  }

  /** Lets an add-on correct what commits to these parts have done to history. */
  history(parts: readonly Part[]): HistoryLink {
    return new HistoryLink(this.#core, parts)
  }
}
