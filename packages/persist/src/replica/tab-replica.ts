import { batch, type StoreError } from '@segstore/live'
import { deltaOf, EMPTY, type Version } from '@segstore/seglist'
import { diffOfTable } from '@segstore/store'
import type {
  Addon,
  AddonStorage,
  AddonCommit,
  IntentListener,
  Part,
  PartChange,
  Row,
  StoreLink,
} from '@segstore/store'
import type { ItemsByPart } from '../backend'
import { DocumentLog } from '../document/log'
import { DocumentStorage } from '../document/storage'
import { DOCUMENT_PART, type Op } from '../format'
import type { PersistError } from '../types'
import { AddonRecords, type RecordHost } from './addon-records'
import { Checkpoints, type Checkpoint } from './checkpoints'
import { unsavedItems, type RefusedItems, type UnsavedPart } from './held-back'
import { diffOps, wholeOps } from './ops'
import { rebaseUnconfirmed } from './rebase'
import { keyOfInvalidRow, RowReports, type KeyConflict } from './reports'
import { isPart, type StoredList } from './stored-list'
import { StoredPart } from './stored-part'
import { replay, type StoredTables } from './stored-table'
import { growthOf } from './weight'

/** Commits in a row beyond this many count as one. */
const MAX_UNCAPTURED = 1000
/** More unsaved commits than this count as one, so that they take no more room while saving fails. */
const MAX_COMMITS = 2000

/** Stored rows reach the store from `'storage'` at the load, and from another `'tab'` after it. */
type Origin = 'storage' | 'tab'

/** What a tab has to store, fixed at one moment. */
export interface Unsaved {
  readonly ops: Iterable<Op>
  /** How much the state grows by its edits and removals. */
  readonly growth: number
  readonly checkpoint: Checkpoint
  /** Call it once the ops are durable. */
  confirm(): void
}

/** A replica leaves its rows to the store's next one if its database was `'cleared'`, and its changes if they are `'unsaved'`. */
export type Ending = 'cleared' | 'unsaved'

/** Whoever saves what a replica has changed. */
export interface ReplicaOwner extends AddonStorage {
  /** Hears that there is something to save. */
  onChanged(): void
  fail(error: StoreError): void
}

function* concat<T>(lists: readonly Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list
}

/**
 * A tab's copy of what is stored, with its own unsaved changes on top. Those are stored as the
 * difference between two versions, so an item that cannot be stored is out of the way once it is gone.
 */
export class TabReplica implements Addon, RecordHost {
  readonly role = 'storage'
  readonly partNames: ReadonlySet<string>
  readonly records = new AddonRecords(this)
  readonly mirrors: StoredPart[]
  readonly log = new DocumentLog(() => this.tables)
  readonly documents: DocumentStorage
  readonly checkpoints = new Checkpoints()
  readonly reports = new RowReports()
  private readonly stopListening: (() => void)[] = []
  /** The stored parts, declared or not. */
  private tables: StoredTables = new Map()
  private commitId = 0
  private uncaptured = 0
  /** How many ops a `receive` had taken in when it threw. */
  private taken = 0

  constructor(
    private readonly link: StoreLink,
    readonly parts: readonly Part[],
    readonly storage: ReplicaOwner,
  ) {
    this.partNames = new Set(parts.map(({ name }) => name))
    this.mirrors = parts.map((rows) => new StoredPart(rows))
    this.documents = new DocumentStorage(link, this)
  }

  /** Starts to follow the store. `earlier` is the store's last replica of this database, which `ended` like this. */
  attach(earlier?: TabReplica, ended?: Ending): void {
    this.link.attach(this.documents, 'persist')
    this.link.attach(this, 'persist')
    this.parts.forEach((part, at) =>
      this.stopListening.push(part.listen(this.intentsOf(part, this.mirrors[at]))),
    )
    if (earlier && ended !== 'cleared') this.records.succeed(earlier.records)
    // Rows keep their refs, so that a starting item that another tab has stored since is not doubled.
    for (const old of ended ? earlier!.mirrors : []) {
      if (ended === 'cleared' || isPart(old.rows))
        this.mirrors.find(({ rows }) => rows === old.rows)?.takeOver(old, ended === 'cleared')
    }
  }

  /** Whether the store has commits that are not stored. */
  get changed(): boolean {
    return this.log.dirty || this.mirrors.some((mirror) => mirror.changed)
  }

  /** Whether it has those, or parts that are not stored at all. */
  get dirty(): boolean {
    return this.changed || this.mirrors.some(({ rows }) => this.isUnstored(rows))
  }

  /** What there is to tell of single rows. */
  get report(): PersistError | undefined {
    return this.reports.current(this.mirrors)
  }

  /** Refuses to push a row over a stored one that the schema keeps out of sight. */
  check(changes: readonly PartChange[]): void {
    for (const { part, before, after } of changes) {
      const mirror = this.mirrors[this.parts.indexOf(part)]
      if (!part.keys || !mirror.hasInvalidRows) continue
      for (const { from, id, after: item } of deltaOf(before, after).news) {
        const key = part.keys.of(item)
        if (
          from < 0 &&
          mirror.pushes.hasSlot(id as number) &&
          mirror.quarantine.withKey(key).length
        )
          throw keyOfInvalidRow(part.name, key)
      }
    }
  }

  onCommit({ changes }: AddonCommit): void {
    this.reports.onCommit()
    this.note(changes.map(({ part }) => part))
  }

  /** Hears that these lists have changed, in one step. */
  note(lists: readonly StoredList[]): void {
    if (this.uncaptured++ < MAX_UNCAPTURED) this.commitId++
    for (const mirror of this.mirrors) if (lists.includes(mirror.rows)) mirror.note(this.commitId)
    this.storage.onChanged()
  }

  removeHidden(list: StoredList, ...key: [unknown] | []): void {
    const mirror = this.mirrors.find(({ rows }) => rows === list)
    if (!mirror?.hasInvalidRows) return
    mirror.removeHidden(...key)
    this.storage.onChanged()
  }

  addMirrors(mirrors: readonly StoredPart[]): void {
    this.mirrors.push(...mirrors)
    const loaded = mirrors.filter(({ rows }) => this.tables.has(rows.name))
    try {
      rebaseUnconfirmed({
        tables: this.tables,
        parts: loaded.map(({ rows }) => rows.name),
        steps: new Map(loaded.map((mirror) => [mirror, [mirror.table.version]])),
        receive: () => {},
        commit: (write) => this.records.restoreOnError(write),
      })
    } catch (error) {
      this.storage.fail(error as StoreError)
    }
  }

  /** From now on, the store is neither read nor written. */
  detach(): void {
    this.documents.detach()
    this.link.detach(this)
    for (const stop of this.stopListening.splice(0)) stop()
    for (const mirror of this.mirrors) mirror.detach()
  }

  /**
   * Takes in ops that follow those it has, or that make the `whole` state. They include this tab's
   * checkpoints up to the number `stored`. If it throws, give it the same ops again, and any later ones.
   */
  receive(ops: readonly Op[], whole: boolean, origin: Origin, stored: number): void {
    // Say this tab began a document from a stale row, which another tab had edited. That edit must reach
    // the document. So ops from before any document are a commit of their own: later ones may undo the
    // edit, if the other tab has followed the stale row since, and the two would add up to nothing.
    const split = this.documents.isFirst ? ops.findIndex(({ part }) => part === DOCUMENT_PART) : -1
    if (whole) this.taken = 0
    if (split > 0) {
      try {
        this.apply(ops.slice(0, split), whole, origin, this.checkpoints.stored)
        this.taken = split
      } catch {
        // The later ops may mend a row that the store refuses. If not, they throw too.
      }
    }
    if (split === this.taken) this.documents.yieldFirst()
    this.apply(this.taken ? ops.slice(this.taken) : ops, whole && !this.taken, origin, stored)
    this.taken = 0
  }

  /** Takes in all of the ops, or none. */
  private apply(ops: readonly Op[], whole: boolean, origin: Origin, stored: number): void {
    const { checkpoints } = this
    const names = new Set(ops.map(({ part }) => part))
    // A journal entry that changed nothing has no ops, but is no longer unsaved.
    for (const mirror of stored > checkpoints.stored ? this.mirrors : [])
      if (!whole && this.tables.has(mirror.rows.name)) names.add(mirror.rows.name)
    const mirrors = this.mirrors.filter(({ rows }) => names.has(rows.name))
    for (const mirror of mirrors) mirror.capture()
    this.records.setMergeRules(this.mirrors, (mirror) => checkpoints.at(mirror, stored))
    const later = checkpoints.list.filter(({ number }) => number > stored)
    const stepsOf = (mirror: StoredPart): Version<Row>[] => [
      mirror.overwrites ? EMPTY : checkpoints.at(mirror, stored),
      ...later.map(({ number }) => checkpoints.at(mirror, number)),
      mirror.table.version,
    ]
    const tables = new Map(whole ? [] : this.tables)
    batch(() => {
      const rebased = rebaseUnconfirmed({
        tables,
        parts: [...names],
        steps: new Map(mirrors.map((mirror) => [mirror, stepsOf(mirror)])),
        byKey: whole && origin === 'storage',
        receive: () => replay(ops, tables),
        commit: (write, conflicts) => this.commit(origin, write, conflicts),
      })
      this.tables = tables
      for (const mirror of mirrors)
        later.forEach(({ versions }, step) => versions.set(mirror, rebased.get(mirror)![step]))
      this.log.follow(checkpoints.confirm(stored))
      this.documents.follow(ops, whole)
    })
  }

  /** All that is not stored or, given what is `refused`, as much of it as can be. */
  unsaved(refused?: RefusedItems): Unsaved {
    this.documents.prepare()
    if (refused?.size) this.log.leaveOut(refused)
    const log = this.log.unsaved(this.documents.started)
    const checkpoint = this.checkpoints.add(this.capture(), this.log.newRows(), refused)
    const versions = [...checkpoint.versions].filter(
      ([mirror]) =>
        !checkpoint.held?.parts.has(mirror) &&
        (mirror.changed || this.tables.has(mirror.rows.name) || this.isUnstored(mirror.rows)),
    )
    const lists: Iterable<Op>[] = [log.ops]
    let { growth } = log
    for (const [{ table, rows }, version] of versions) {
      if (!this.tables.has(rows.name)) lists.push(wholeOps(rows.name, table, version))
      else if (table.confirmed !== version) {
        const diff = diffOfTable(rows.name, table.confirmed, version)
        growth += growthOf(diff)
        lists.push(diffOps(diff))
      }
    }
    const settled = checkpoint.held ? [] : this.mirrors.map(({ pushes }) => pushes.saving())
    settled.push(this.reports.saving())
    const confirm = (): void => {
      log.confirm()
      this.documents.settle(true)
      for (const settle of settled) settle()
      this.checkpoints.confirm(checkpoint.number)
      for (const [{ table, rows }, version] of versions) {
        table.confirmed = version
        this.tables.set(rows.name, table)
      }
    }
    return { ops: concat(lists), growth, checkpoint, confirm }
  }

  /** Takes back the last `unsaved`, whose save has failed. */
  retract(): void {
    this.checkpoints.retract()
    this.documents.settle(false)
  }

  /** Makes a checkpoint for a journal entry. That has the log's new rows, and removes none. */
  markForJournal(refused: RefusedItems, loaded: boolean): void {
    // Without a load or a document, nothing says whether edits need notes. Whoever folds them will know.
    if (loaded || this.documents.document) this.documents.prepare()
    // Starting rows are in no record, so it does not matter whether they can be stored.
    const unsaved = this.capture().map((it) => ({ ...it, isNew: false }))
    this.checkpoints.add(unsaved, this.log.newRows(), refused)
  }

  /** Each part's items that are not stored. */
  unsavedItems(): ItemsByPart {
    const items: ItemsByPart = this.capture().map((it) => [it.mirror.rows.name, unsavedItems(it)])
    return [...items, ...this.log.notedValues()]
  }

  /** The ops that make what is stored now. Later changes do not show in them. */
  storedOps(): Iterable<Op> {
    return concat([...this.tables].map(([name, table]) => wholeOps(name, table, table.confirmed)))
  }

  /** Hears which rows were pushed, and which removals also mean rows that the schema keeps out of sight. */
  private intentsOf(part: Part, mirror: StoredPart): IntentListener<unknown> {
    const removeHidden = (...key: [unknown] | []): void => {
      if (mirror.hasInvalidRows) this.link.onSuccess(() => this.removeHidden(part, ...key))
    }
    return {
      pushed: (firstSlot, count) => {
        if (part.keys && !this.hasOtherOwner(part)) mirror.pushes.add(firstSlot, count)
      },
      missing: removeHidden,
      cleared: (operation) => operation.endsWith('.clear') && removeHidden(),
      // A server's whole list says which rows there are. The user's own may be only those in sight.
      listed: () => this.hasOtherOwner(part) && removeHidden(),
    }
  }

  /** Whether a server or a shared document decides what becomes of two rows with one key. */
  private hasOtherOwner({ name }: Part): boolean {
    return this.link.addons.some(
      ({ role, partNames }) => (role === 'server' || role === 'document') && partNames.has(name),
    )
  }

  /** Whether a part is yet to be created in storage. Add-ons' records are created only once there are any. */
  private isUnstored(list: StoredList): boolean {
    return !this.tables.has(list.name) && isPart(list)
  }

  /** Brings the store's commits into the tables. */
  private capture(): UnsavedPart[] {
    this.uncaptured = 0
    const tooMany = this.mirrors.some(({ commits }) => commits.length > MAX_COMMITS)
    return this.mirrors.map((mirror) => {
      const base = this.checkpoints.at(mirror)
      if (tooMany) mirror.commits = [{ id: 0, before: base, after: mirror.table.version }]
      mirror.capture()
      return { mirror, base, isNew: !this.tables.has(mirror.rows.name) }
    })
  }

  private commit(origin: Origin, write: () => void, conflicts: readonly KeyConflict[]): void {
    if (conflicts.length) this.reports.addConflicts(conflicts)
    if (!this.link.has(this)) return
    // A server rendered the store without what is stored, and React may not have hydrated yet.
    if (origin === 'storage') for (const part of this.parts) part.keepForHydration()
    const correctAndWrite = (): void => {
      // Undoing the push of a row that has left must not remove the one that has its key.
      if (conflicts.length) this.link.history([]).correct({ forgottenRows: conflicts })
      write()
    }
    this.records.restoreOnError(() => this.link.apply(this, 'persist', { origin }, correctAndWrite))
  }
}
