import { EMPTY, type Version } from '@segstore/seglist'
import { keyOfRow } from '@segstore/store'
import type { Records, RecordStorage, Ref, Row, StorageClient } from '@segstore/store'
import { isQueue, type StoredList } from './stored-list'
import { StoredPart } from './stored-part'

const idsOf = (version: Version<Row>): Ref[] => version.toArray().map(keyOfRow)

/** What `AddonRecords` needs from the replica whose saves include the records. */
export interface RecordHost {
  /** Starts to load and save these mirrors. */
  addMirrors(mirrors: readonly StoredPart[]): void
  /** Called when these lists have changed. */
  markChanged(lists: readonly StoredList[]): void
  /** Removes the stored rows of a list that fail its schema. */
  removeHidden(list: StoredList): void
}

/** The records that storage saves for add-ons, and those add-ons' rules for merging with other tabs' changes. */
export class AddonRecords implements RecordStorage {
  private readonly mirrors = new Map<Records, StoredPart>()
  private readonly clients: StorageClient[] = []
  private overwriting:
    | { readonly lists: readonly StoredList[]; readonly marker: readonly [Records, unknown] }
    | undefined

  constructor(private readonly host: RecordHost) {}

  keep(client: StorageClient): void {
    this.clients.push(client)
    // Records have no starting items: any records that exist already count as unsaved.
    for (const it of client.records)
      this.mirrors.set(it, new StoredPart(it, it.version.size ? EMPTY : undefined))
    this.host.addMirrors(client.records.map((it) => this.mirrors.get(it)!))
  }

  changed(lists: readonly StoredList[]): void {
    this.host.markChanged(lists)
  }

  overwrite(lists: readonly StoredList[], marker: readonly [Records, unknown]): void {
    this.overwriting = { lists, marker }
    for (const list of lists) this.host.removeHidden(list)
  }

  storedIds(records: Records): Set<Ref> {
    return new Set(idsOf(this.mirrors.get(records)!.table.confirmed))
  }

  /** Keeps the load from bringing back records that have left a queue since `earlier` closed. */
  takeOver(earlier: AddonRecords): void {
    for (const [records, old] of earlier.mirrors) {
      if (!isQueue(records) || !this.mirrors.has(records)) continue
      old.capture()
      const gone = new Set([...idsOf(old.table.confirmed), ...idsOf(old.table.version)])
      for (const { id } of records.version.toArray()) gone.delete(id)
      if (gone.size) this.mirrors.get(records)!.removeAtLoad([...gone])
    }
  }

  /** Call it before each merge. `stored` returns the version of a list that this tab is known to have stored. */
  setMergeRules(
    mirrors: readonly StoredPart[],
    stored: (mirror: StoredPart) => Version<Row>,
  ): void {
    if (this.overwriting) {
      const [records, id] = this.overwriting.marker
      if (idsOf(stored(this.mirrors.get(records)!)).includes(id)) this.overwriting = undefined
    }
    const compare = this.clients.find((it) => it.compare)?.compare
    for (const mirror of mirrors) {
      mirror.overwrites = !!this.overwriting?.lists.includes(mirror.rows)
      mirror.compare = compare && ((a, b) => compare(mirror.rows.name, a, b))
    }
  }

  /** Runs writes to the records, and undoes them on an error. Records are outside the store's transactions. */
  restoreOnError(write: () => void): void {
    const versions = [...this.mirrors.keys()].map((it) => [it, it.version] as const)
    try {
      write()
    } catch (error) {
      for (const [records, version] of versions) records.reset(version)
      throw error
    }
  }
}
