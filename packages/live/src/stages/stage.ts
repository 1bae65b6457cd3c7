import type { Compare, SortKey } from '@segstore/iterable'
import { EMPTY, type Entry, type Id, type Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { runtime } from '../graph/runtime'
import type { Feed } from '../graph/feed'
import { remember } from '../graph/journal'
import { startMeter, stopMeter } from '../graph/meter'
import { Signal } from '../graph/signal'
import { throwIfFailed } from './failure'
import { indexOfEntry, indexOfId, positionAt, refuseKeyless, type Position } from './position'

/** A signal whose value is a list, and which can give that list's ends without computing the rest. */
export abstract class Stage<T> extends Signal<Version<T>> {
  /** Set if its order is not that of its collection, or the reverse, so that `move` is refused. */
  protected readonly reorders?: true
  /** Set if its items have ids of their own, and so are not the rows of its first input. */
  protected readonly createsIds?: true

  /**
   * Either the whole list, or at least `front + back` items that start with its first `front` and
   * end with its last `back`. It may hold failures. `Infinity` on either side asks for everything.
   */
  abstract window(front: number, back: number): Version<T>

  /** How many items it holds now, without computing any. */
  abstract get computed(): number | undefined

  read(): Version<T> {
    return throwIfFailed(this.window(Infinity, Infinity))
  }

  /** How many items it has. A stage that only reorders its input asks that, and does no work. */
  size(): number {
    return this.read().size
  }

  /** The first `count` items, which may hold failures. */
  head(count: number): Version<T> {
    return this.window(count, 0).slice(0, count)
  }

  /**
   * The `count` items after the first `skipped`, or `backwards` those before the last `skipped`, if it can find
   * them without computing the ones that it passes over. They are in the list's own order, and hold no failure.
   */
  seek?(skipped: number, count: number, backwards: boolean): Version<T> | undefined

  /** The stage of `sortedBy`, if it has a quicker one than the ordinary sort of all its items. */
  sortedBy?(
    step: string,
    keys: Signal<(item: unknown) => SortKey>,
    comparators: Signal<Compare<SortKey>>,
  ): Stage<unknown>

  /** Adds a step that picks items by position alone. A stage whose items are costly, as `extended`, puts it before itself. */
  pushDown(step: (input: Stage<unknown>) => Stage<unknown>): Stage<unknown> {
    return step(this)
  }

  /** The stage that does the work now. Only for a switch, and steps by position after one, is that another. */
  resolveSwitch(): Stage<unknown> {
    return this
  }

  /** The stage that has the same ids now, without the work of such a costly one. */
  withoutExtended(): Stage<unknown> {
    return this
  }

  /** The ids that a keyed collection's row has here, if it gets here. Only `chained` can give several. */
  idsOfKey(key: unknown): Id[] {
    const [input] = this.inputs
    if (input instanceof Stage && !this.createsIds) return input.idsOfKey(key)
    return refuseKeyless('indexOfKey', input ? `${this.step}()` : this.step)
  }

  /** Where the item with an id is. A stage that can tell without computing all its items overrides this. */
  positionOf(id: Id): Position<T> | undefined {
    return positionAt(this, indexOfId(this.read(), id))
  }

  /** The way back to the store. Unless a step says otherwise, it keeps the ids of its first input. */
  route(operation: string): Route {
    const route = (this.inputs[0] as Stage<unknown>).route(operation)
    return this.reorders ? { ...route, orderedBy: this.step } : route
  }

  /** What keeps this chain read-only whichever twins it uses, with the remedy. */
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

/** A live value as the graph sees it. A view also has its list, and may have a way back to its store. */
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

/** A list that is held outside the graph. */
export class SourceStage<T> extends Stage<T> {
  constructor(
    step: string,
    readonly window: () => Version<T>,
    feed: Feed,
    private readonly home?: Route,
    private readonly keyed?: KeyedRows,
  ) {
    super(step, [])
    this.feed = feed
  }

  override read(): Version<T> {
    return this.window()
  }

  get computed(): number {
    return this.window().size
  }

  override idsOfKey(key: unknown): Id[] {
    if (!this.keyed) return super.idsOfKey(key)
    const entry = this.keyed.entryOf(key)
    return entry ? [entry.id] : []
  }

  override positionOf(id: Id): Position<T> | undefined {
    if (typeof id !== 'number') return super.positionOf(id)
    // The label is a guess: without keys it misses a row that was moved, and devtools may show an older version.
    const index = indexOfEntry(this.window(), this.keyed?.labelOf(id) ?? id, id)
    return positionAt(this, index) ?? super.positionOf(id)
  }

  override route(): Route {
    return this.home!
  }
}

/** A list computed from others. It serves the widest window asked of it, so readers share its work. */
export abstract class Computed<T> extends Stage<T> {
  protected out: Version<T> = EMPTY
  private checkedAt = -1
  /** The window that `out` serves. */
  front = 0
  back = 0
  readonly #args: unknown[]

  /** A subclass passes on all of its own arguments, for `freshCopy`. The signals among them are its inputs. */
  constructor(step: string, ...args: unknown[]) {
    super(
      step,
      args.filter((it) => it instanceof Signal),
    )
    this.#args = args
  }

  /** This stage with its callbacks and none of its results, on other inputs. `checkView` compares the two. */
  freshCopy(inputOf: (index: number) => Signal<unknown>, step = this.step): this {
    let index = 0
    const args = this.#args.map((it) => (it instanceof Signal ? inputOf(index++) : it))
    return Reflect.construct(this.constructor, [step, ...args]) as this
  }

  /** Gives what `window` promises. If it throws, the step's fields must still agree. */
  protected abstract compute(front: number, back: number): Version<T>

  /**
   * Whether it goes on serving the widest window of earlier epochs. Most stages must, or two readers
   * would make them drop and rebuild outputs in turn.
   */
  protected get keepsWidestWindow(): boolean {
    return true
  }

  /** Lets a stage that a switch has just chosen start from the results of the one that it replaces. */
  succeed?(previous: Signal<unknown>): void

  /** Drops any reach into the inputs that only earlier, wider windows needed. */
  protected narrow(): void {}

  window(front: number, back: number): Version<T> {
    if (front + back === Infinity) front = back = Infinity
    else if (front + back === 0) return EMPTY
    if (this.checkedAt === runtime.epoch && front <= this.front && back <= this.back)
      return this.out
    remember(this)
    const wide = this.checkedAt === runtime.epoch || this.keepsWidestWindow
    this.checkedAt = -1
    try {
      if (wide) this.#serve(Math.max(front, this.front), Math.max(back, this.back))
      else this.#serve(front, back)
    } catch (error) {
      // The error may lie in a part that only another reader needs.
      const wider = wide && (this.front > front || this.back > back)
      this.front = this.back = 0
      this.narrow()
      if (!wider) throw error
      return this.window(front, back)
    }
    return this.out
  }

  get computed(): number | undefined {
    return this.front || this.back ? this.out.size : undefined
  }

  /** Whether it has just been read in full, and will stay so. A further full read then adds no work. */
  get isWhole(): boolean {
    return this.checkedAt === runtime.epoch && this.front === Infinity && this.keepsWidestWindow
  }

  #serve(front: number, back: number): void {
    const outer = startMeter()
    this.out = this.compute(front, back)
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
