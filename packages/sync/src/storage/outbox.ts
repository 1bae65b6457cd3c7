import { EMPTY } from '@segstore/seglist'
import { Records, type Addon, type AddonStorage, type StorageClient } from '@segstore/store'
import type { StoreLink } from '@segstore/store'
import type { KeyRecord, FreshnessRecord, NoticeRecord, PendingRecord } from './records'

/** Each storage's outbox, which the store's next `sync` takes over. */
const outboxes = new WeakMap<Addon, Outbox>()

/** Whether an add-on stores the synced parts. `refuseConflict` makes sure that it stores all of them or none. */
export const storesAny = ({ storage, partNames }: Addon, parts: ReadonlySet<string>): boolean =>
  !!storage && [...parts].some((name) => partNames.has(name))

/**
 * Sync's own records: the pending commits, and what tabs need to share them. Without storage, the records stay in
 * memory.
 */
export class Outbox implements StorageClient {
  readonly commits = new Records<PendingRecord>('pending', { isQueue: true })
  readonly keys = new Records<KeyRecord>('keys')
  readonly notices = new Records<NoticeRecord>('notices')
  readonly freshness = new Records<FreshnessRecord>('news')
  readonly records: readonly Records[] = [this.commits, this.keys, this.notices, this.freshness]
  /** Above 0 if the first row has the later version on the server, below if the second has, and else 0. */
  compare: StorageClient['compare']
  /** The add-on that stores the outbox, or did so last. */
  #storageAddon: Addon | undefined

  private constructor(private readonly link: StoreLink) {}

  /** The outbox that is stored beside these parts, or a new one if they are not stored. */
  static of(link: StoreLink, parts: ReadonlySet<string>): Outbox {
    const storageAddon = link.addons.find((addon) => storesAny(addon, parts))
    const outbox = (storageAddon && outboxes.get(storageAddon)) ?? new Outbox(link)
    if (storageAddon) outbox.storeIn(storageAddon)
    return outbox
  }

  get storage(): AddonStorage | undefined {
    return this.#storageAddon && this.link.has(this.#storageAddon)
      ? this.#storageAddon.storage
      : undefined
  }

  /** The error that has closed storage for good, if rows may remain stored. */
  get storageError(): Error | undefined {
    return this.#storageAddon?.storage!.fatalError
  }

  /** The ids of the commits that were in storage at the last successful read or write. */
  storedIds(): ReadonlySet<unknown> {
    return this.#storageAddon?.storage!.records.storedIds(this.commits) ?? new Set()
  }

  /** Whether `source`, the source of a commit, is this outbox's storage. */
  isStorage(source: object | undefined): boolean {
    return !!this.storage && source === this.#storageAddon
  }

  storeIn(storageAddon: Addon): void {
    if (storageAddon === this.#storageAddon) return
    this.#storageAddon = storageAddon
    outboxes.set(storageAddon, this)
    // These records were for the tabs of an earlier storage.
    this.notices.reset(EMPTY)
    this.freshness.reset(EMPTY)
    storageAddon.storage!.records.keep(this)
  }
}
