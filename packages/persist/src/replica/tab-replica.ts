import { batch, type StoreError } from '@segstore/live'
import { EMPTY, type Version } from '@segstore/seglist'
import { diffOfTable } from '@segstore/store'
import type {
  Addon,
  AddonStorage,
  AddonCommit,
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
import { hasOtherOwner, intentListenerFor, refusePushOverInvalidRow } from './intents'
import { diffOps, wholeOps } from './ops'
import { rebaseUnconfirmed } from './rebase'
import { RowReports, type KeyConflict } from './reports'
import { isPart, type StoredList } from './stored-list'
import { StoredPart } from './stored-part'
import { replay, type StoredTables } from './stored-table'
import { growthOf } from './weight'

/** After this many commits without a capture, further commits count as one. */
const MAX_UNCAPTURED = 1000
/** More unsaved commits than this are merged into one, so that memory stays bounded while saving fails. */
const MAX_COMMITS = 2000

/** Stored rows reach the store from `'storage'` at the load, and from another `'tab'` after it. */
type Origin = 'storage' | 'tab'

/** What a tab has to store, fixed at one moment. */
export interface Unsaved {
  readonly ops: Iterable<Op>
  /** How many bytes the state grows by through the edits and removals. */
  readonly growth: number
  readonly checkpoint: Checkpoint
  /** Call it once the ops are durable. */
  confirm(): void
}

/**
 * What a replica leaves to the store's next one: all rows if its database was `'cleared'`, or else its
 * `'unsaved'` changes.
 */
export type Ending = 'cleared' | 'unsaved'

/** Saves what a replica has changed. `Saver` implements it. */
export interface ReplicaOwner extends AddonStorage {
  /**
   * Called when there is something to save. It may be called inside `Addon.onCommit`, and so must not write
   * to the store.
   */
  onChanged(): void
  fail(error: StoreError): void
}

function* concat<T>(lists: readonly Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list
}

/**
 * A tab's copy of what is stored, with the tab's unsaved changes on top. Unsaved changes are stored as the
 * diff of two versions. So an item that cannot be stored stops blocking saves once the app has removed it.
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
  /** How many ops `receive` had applied when it last threw. */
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

  /**
   * Attaches to the store. `earlier` is the store's last replica of this database, and `ended` is how that
   * replica ended.
   */
  attach(earlier?: TabReplica, ended?: Ending): void {
    this.link.attach(this.documents, 'persist')
    this.link.attach(this, 'persist')
    this.parts.forEach((part, at) =>
      this.stopListening.push(
        part.listen(
          intentListenerFor(this.link, part, this.mirrors[at], (...key) =>
            this.removeHidden(part, ...key),
          ),
        ),
      ),
    )
    if (earlier && ended !== 'cleared') this.records.takeOver(earlier.records)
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

  /** Whether the store has unsaved commits, or parts that are not stored at all. */
  get dirty(): boolean {
    return this.changed || this.mirrors.some(({ rows }) => this.isUnstored(rows))
  }

  /** The error about single rows, such as invalid ones, if there is any. */
  get report(): PersistError | undefined {
    return this.reports.current(this.mirrors)
  }

  check(changes: readonly PartChange[]): void {
    for (const change of changes)
      refusePushOverInvalidRow(this.mirrors[this.parts.indexOf(change.part)], change)
  }

  onCommit({ changes }: AddonCommit): void {
    this.reports.onCommit()
    this.markChanged(changes.map(({ part }) => part))
  }

  /** Called when these lists have changed together. */
  markChanged(lists: readonly StoredList[]): void {
    if (this.uncaptured++ < MAX_UNCAPTURED) this.commitId++
    for (const mirror of this.mirrors)
      if (lists.includes(mirror.rows)) mirror.markChanged(this.commitId)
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

  /**
   * Reports the rows that lost their keys, and returns them. In a part that a server or a shared document owns, two
   * rows with one key are one row, so none was lost.
   */
  reportConflicts(all: readonly KeyConflict[]): KeyConflict[] {
    const conflicts = all.filter(({ part }) => !hasOtherOwner(this.link, part))
    if (conflicts.length) this.reports.addConflicts(conflicts)
    return conflicts
  }

  /** From now on, the store is neither read nor written. */
  detach(): void {
    this.documents.detach()
    this.link.detach(this)
    for (const stop of this.stopListening.splice(0)) stop()
    for (const mirror of this.mirrors) mirror.detach()
  }

  /**
   * Applies ops that follow those already applied, or that make up the `whole` state. The ops include this
   * tab's checkpoints up to the number `stored`. If it throws, call it again with the same ops, plus any
   * later ones.
   */
  receive(ops: readonly Op[], whole: boolean, origin: Origin, stored: number): void {
    // Suppose this tab created the document from a stale row, which another tab had edited. That edit must
    // reach the document. Later ops may undo the edit, if the other tab has adopted the stale row since, and
    // the two would cancel out. So the ops from before the first document op are a commit of their own.
    const split = this.documents.isFirst ? ops.findIndex(({ part }) => part === DOCUMENT_PART) : -1
    if (whole) this.taken = 0
    if (split > 0) {
      try {
        this.apply(ops.slice(0, split), whole, origin, this.checkpoints.stored)
        this.taken = split
      } catch {
        // Expected: the store refuses a row that the later ops repair. Any other error is thrown again below,
        // where all the ops are applied together.
      }
    }
    if (split === this.taken) this.documents.yieldFirst()
    this.apply(this.taken ? ops.slice(this.taken) : ops, whole && !this.taken, origin, stored)
    this.taken = 0
  }

  /** Applies all of the ops, or none. */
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

  /** Everything that is not stored yet. Given `refused`, only as much of it as can be stored. */
  unsaved(refused?: RefusedItems): Unsaved {
    this.documents.prepare()
    if (refused?.size) this.log.leaveOut(refused)
    const log = this.log.unsaved(this.documents.started)
    const checkpoint = this.checkpoints.add(this.capture(), this.log.newRows(), refused)
    const versions = [...checkpoint.versions].filter(
      ([mirror]) =>
        !checkpoint.heldBack?.parts.has(mirror) &&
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
    const settled = checkpoint.heldBack ? [] : this.mirrors.map(({ pushes }) => pushes.saving())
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

  /**
   * Adds a checkpoint for a journal entry. It adds the document log's new rows, and removes none of that log's rows.
   */
  markForJournal(refused: RefusedItems, loaded: boolean): void {
    // Before the load, and without a document, it is unknown whether edits need logged edits. The tab that
    // merges the entry decides.
    if (loaded || this.documents.document) this.documents.prepare()
    // A journal entry has no starting rows, so it does not matter whether they can be stored.
    const unsaved = this.capture().map((it) => ({ ...it, isNew: false }))
    this.checkpoints.add(unsaved, this.log.newRows(), refused)
  }

  /** Each part's items that are not stored. */
  unsavedItems(): ItemsByPart {
    const items: ItemsByPart = this.capture().map((it) => [it.mirror.rows.name, unsavedItems(it)])
    return [...items, ...this.log.loggedValues()]
  }

  /** The ops that rebuild what is stored now. Later changes do not show in them. */
  storedOps(): Iterable<Op> {
    return concat([...this.tables].map(([name, table]) => wholeOps(name, table, table.confirmed)))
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

  private commit(origin: Origin, write: () => void, all: readonly KeyConflict[]): void {
    const conflicts = this.reportConflicts(all)
    if (!this.link.has(this)) return
    // A server rendered the store without what is stored, and React may not have hydrated yet.
    if (origin === 'storage') for (const part of this.parts) part.keepForHydration()
    const correctAndWrite = (): void => {
      // An undo of the push of a row that lost its key must not remove the row that has the key now.
      if (conflicts.length) this.link.history([]).correct({ forgottenRows: conflicts })
      write()
    }
    this.records.restoreOnError(() => this.link.apply(this, 'persist', { origin }, correctAndWrite))
  }
}
