import { invariant, type Compare, type SortKey } from '@segstore/iterable'
import { EMPTY, type Entry, type Id, type Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { runtime } from '../graph/runtime'
import type { Feed } from '../graph/feed'
import { saveForRollback } from '../graph/journal'
import { startMeter, stopMeter } from '../graph/meter'
import { Signal } from '../graph/signal'
import { throwIfFailed } from './failure'
import { indexOfEntry, indexOfId, positionAt, refuseKeyless, type Position } from './position'

/**
 * One operator of a live view: a signal whose value is a list. A step such as `filtered` makes a stage,
 * whose first input is the list before the step.
 *
 * Stages are pulled, never pushed to. A reader asks for a *window*, which is some items at each end,
 * and the stage asks its inputs for as little as it can. Every stage keeps these rules:
 *
 * 1. Reads are synchronous, and run inside `evaluate`. A read never writes to a store.
 * 2. Ids are unique in the list, and an item keeps its id through edits and moves.
 * 3. Labels rise by the version's `order`. Later stages match two versions by label, so `order` stays
 * the same function for as long as old and new labels can be compared.
 * 4. A new version shares its unchanged nodes with the last one. That is what makes the next stage's
 * diff cheap.
 * 5. A stage may miss any number of commits, and its input may return to an older version. So it works
 * from the diff between the input that it last read and the present one.
 * 6. An error must reach only the readers that need the item. A stage that computes ahead puts a
 * `Failure` in the item's place.
 * 7. A rollback restores fields by a shallow copy. So fields hold immutable values or a `JournaledMap`,
 * and a change to them outside `compute` calls `saveForRollback` first.
 *
 * A new step extends `Itemwise` or `Computed`, and implements their one abstract method. The other
 * hooks have defaults that suit a step which passes on some of its input's items, in order:
 *
 * - To stay correct, a step may need `reorders`, `createsIds`, `idsOfKey`, `route` or `readOnlyReason`.
 * - To save work, it may override `size`, `positionOf`, `seek` or `sortedBy`.
 * - `pushDown`, `withoutExtended` and `resolveSwitch` let `extended` build only the rows that are
 *   shown.
 */
export abstract class Stage<T> extends Signal<Version<T>> {
  /** Set by a step that orders the items itself, as a sort does. `move` through such a step is refused. */
  protected readonly reorders?: true
  /** Set by a step whose outputs have new ids, as pairs and groups do. `indexOfKey` is then refused. */
  protected readonly createsIds?: true

  /**
   * Gives the first `front` and the last `back` items, as one version. `Infinity` on either side asks
   * for the whole list.
   *
   * The result is either the whole list, or has at least `front + back` items. So a shorter result
   * proves that the list has no more. A longer one may have a gap: trust only the ends that you asked
   * for. Any item may be a `Failure`.
   */
  abstract window(front: number, back: number): Version<T>

  /** How many items are computed so far, for `inspect` and printing. It must not compute any. */
  abstract get cachedSize(): number | undefined

  /** The whole list. Throws the error of its first `Failure`. */
  read(): Version<T> {
    return throwIfFailed(this.window(Infinity, Infinity))
  }

  /** The list's length, for `count()`. A stage that keeps every item overrides this to ask its input. */
  size(): number {
    return this.read().size
  }

  /** The first `count` items, which may hold failures. */
  head(count: number): Version<T> {
    return this.window(count, 0).slice(0, count)
  }

  /**
   * Random access, for `skipped`: the `count` items after the first `skipped`, without computing the
   * skipped ones. With `backwards`, both numbers count from the end.
   *
   * The result is in the list's own order, and holds no `Failure`. On `undefined`, the caller falls
   * back to `window`.
   */
  seek?(skipped: number, count: number, backwards: boolean): Version<T> | undefined

  /**
   * Lets a stage supply a quicker sort than `Sorted`, as the rows of facets do. The `sortedBy` step
   * calls it.
   */
  sortedBy?(
    step: string,
    keys: Signal<(item: unknown) => SortKey>,
    comparators: Signal<Compare<SortKey>>,
  ): Stage<unknown>

  /**
   * Appends a step that picks items by position alone, such as `taken`, and returns the end of the new
   * chain. It is called while a chain is built.
   *
   * This is a limit pushdown: `extended(f).taken(50)` becomes `taken(50).extended(f)`, which builds
   * only 50 rows.
   */
  pushDown(step: (input: Stage<unknown>) => Stage<unknown>): Stage<unknown> {
    return step(this)
  }

  /**
   * The stage that computes this list now. A `switchView` gives the view that it has chosen, and a
   * positional step after one gives its pushed-down copy. The answer holds only until the next change.
   */
  resolveSwitch(): Stage<unknown> {
    return this
  }

  /**
   * A stage with the same ids in the same order, without the `extended` steps at the end of the chain.
   * Writes and the virtual list call it to find rows without building their fields.
   */
  withoutExtended(): Stage<unknown> {
    return this
  }

  /**
   * The ids that the row with this key would have here; `positionOf` tells whether the row is present.
   * Only `chained` gives several. Throws `NO_KEY` if the items are not a keyed collection's rows.
   */
  idsOfKey(key: unknown): Id[] {
    const [input] = this.inputs
    if (input instanceof Stage && !this.createsIds) return input.idsOfKey(key)
    return refuseKeyless('indexOfKey', input ? `${this.step}()` : this.step)
  }

  /** Where the item with this id is, or `undefined` if it is absent. The default computes the whole list. */
  positionOf(id: Id): Position<T> | undefined {
    return positionAt(this, indexOfId(this.read(), id))
  }

  /**
   * Maps this stage's ids to rows of a store. It is called at the start of each write through a
   * writable view. The default suits a stage that keeps the ids of its first input.
   */
  route(operation: string): Route {
    const [input] = this.inputs
    invariant(input instanceof Stage, 'no route')
    const route = input.route(operation)
    return this.reorders ? { ...route, orderedBy: this.step } : route
  }

  /**
   * The end of the `NOT_WRITABLE` message, with a remedy, if the chain would stay read-only even with
   * the `Mut` form of every step. Otherwise `undefined`.
   */
  readOnlyReason(lacksTwin: (step: string) => boolean): string | undefined {
    const { step, inputs } = this
    if (inputs.length && lacksTwin(step)) {
      return `, as no write passes through ${step}(). Write to the collection, or through a chain of Mut steps that ends before ${step}()`
    }
    return inputs
      .map((it) => (it instanceof Stage ? it.readOnlyReason(lacksTwin) : undefined))
      .find(Boolean)
  }
}

/** The inner side of a live value. Only a view has `stage`, `writable` and `route`. */
export interface Handle {
  readonly signal: Signal<unknown>
  readonly stage?: Stage<unknown>
  readonly writable?: boolean
  route?(operation: string): Route
}

/** How a keyed collection finds its rows, in the version that readers see now. */
export interface KeyedRows {
  entryOf(key: unknown): Entry<unknown> | undefined
  /** The label that an id has in the newest version. */
  labelOf(id: Id): unknown
}

/**
 * The start of a chain: a collection's list. The store owns the versions, and reports each commit to
 * `feed`.
 */
export class SourceStage<T> extends Stage<T> {
  constructor(
    step: string,
    readonly window: () => Version<T>,
    feed: Feed,
    private readonly collectionRoute?: Route,
    private readonly keyed?: KeyedRows,
  ) {
    super(step, [])
    this.feed = feed
  }

  override read(): Version<T> {
    return this.window()
  }

  get cachedSize(): number {
    return this.window().size
  }

  override idsOfKey(key: unknown): Id[] {
    if (!this.keyed) return super.idsOfKey(key)
    const entry = this.keyed.entryOf(key)
    return entry ? [entry.id] : []
  }

  override positionOf(id: Id): Position<T> | undefined {
    if (typeof id !== 'number') return super.positionOf(id)
    // The label may be wrong, and then the default search runs. Without keys, a moved row's label is
    // unknown. During time travel, the list is an older version.
    const index = indexOfEntry(this.window(), this.keyed?.labelOf(id) ?? id, id)
    return positionAt(this, index) ?? super.positionOf(id)
  }

  override route(): Route {
    invariant(this.collectionRoute, 'no route')
    return this.collectionRoute
  }
}

/**
 * A stage that caches its output. `compute` runs only after a source has changed, or for a wider window
 * than the cached one. All readers share the cache.
 */
export abstract class Computed<T> extends Stage<T> {
  /** What `compute` last returned. */
  protected output: Version<T> = EMPTY
  private checkedAt = -1
  /** The window that `output` covers. Both are 0 before the first read, and after an error. */
  front = 0
  back = 0
  readonly #args: unknown[]

  /**
   * A subclass must pass on all of its constructor's arguments, in order, as `freshCopy` calls that
   * constructor again. The signals among them become the inputs.
   */
  constructor(step: string, ...args: unknown[]) {
    super(
      step,
      args.filter((it) => it instanceof Signal),
    )
    this.#args = args
  }

  /** The same stage on other inputs, with nothing cached. `checkView` and `Positional` call it. */
  freshCopy(inputOf: (index: number) => Signal<unknown>, step = this.step): this {
    let index = 0
    const args = this.#args.map((it) => (it instanceof Signal ? inputOf(index++) : it))
    return Reflect.construct(this.constructor, [step, ...args]) as this
  }

  /**
   * Computes a result that keeps the contract of `window`. Only `window` calls it, after saving the
   * fields for a rollback.
   *
   * It also runs after changes to unrelated sources, and should then return the same version cheaply.
   * If it throws, the fields must still agree with each other, as the next read starts from them.
   */
  protected abstract compute(front: number, back: number): Version<T>

  /**
   * Whether, after a change, the stage still computes the widest window that was ever asked for. Most
   * stages must: otherwise readers of 10 and of 1,000 items would make it drop and rebuild outputs in
   * turn.
   */
  protected get keepsWidestWindow(): boolean {
    return true
  }

  /**
   * `switchView` calls this on a newly chosen stage, which may then start from the results of the
   * previous one.
   */
  reuseResultsOf?(previous: Signal<unknown>): void

  /**
   * Called after `compute` has thrown. Forgets how much input earlier windows needed, so that a retry
   * reads less.
   */
  protected resetScan(): void {}

  window(front: number, back: number): Version<T> {
    if (front + back === Infinity) front = back = Infinity
    else if (front + back === 0) return EMPTY
    if (this.checkedAt === runtime.epoch && front <= this.front && back <= this.back)
      return this.output
    saveForRollback(this)
    const wide = this.checkedAt === runtime.epoch || this.keepsWidestWindow
    this.checkedAt = -1
    try {
      if (wide) this.#computeWindow(Math.max(front, this.front), Math.max(back, this.back))
      else this.#computeWindow(front, back)
    } catch (error) {
      // The error may come from items that only another reader needs, so retry with just this window.
      const wider = wide && (this.front > front || this.back > back)
      this.front = this.back = 0
      this.resetScan()
      if (!wider) throw error
      return this.window(front, back)
    }
    return this.output
  }

  get cachedSize(): number | undefined {
    return this.front || this.back ? this.output.size : undefined
  }

  /**
   * True if the whole list is cached, is current, and will be kept whole. A full read then costs
   * nothing extra.
   */
  get isWhole(): boolean {
    return this.checkedAt === runtime.epoch && this.front === Infinity && this.keepsWidestWindow
  }

  #computeWindow(front: number, back: number): void {
    const outer = startMeter()
    this.output = this.compute(front, back)
    stopMeter(this, outer)
    this.front = front
    this.back = back
    this.checkedAt = runtime.epoch
  }
}

/** How many items a list has. */
export class Count extends Signal<number> {
  constructor(private readonly stage: Stage<unknown>) {
    super('count', [stage])
  }

  read(): number {
    return this.stage.size()
  }
}
