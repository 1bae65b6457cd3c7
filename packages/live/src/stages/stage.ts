import { invariant, type Compare, type SortKey } from '@segstore/iterable'
import type { Id, Version } from '@segstore/seglist'
import type { Route } from '../editor'
import { Signal } from '../graph/signal'
import { throwIfFailed } from './failure'
import { indexOfId, positionAt, refuseKeyless, type Position } from './position'

/**
 * One operator of a live view: a signal whose value is a list. A step such as `filtered` makes a stage,
 * whose first input is the list before the step. A new step extends `Computed`, whose comment helps to
 * choose a subclass.
 *
 * The list is a `Version`, an immutable tree of entries. An entry has an *item*, which users see, an
 * *id*, which is its identity, and a *label*, which is its sort key in the tree. The version's `order`
 * compares labels. A step that gives at most one output for each item, in the input's order, reuses the
 * input's ids, labels and `order`.
 *
 * Stages are pulled, never pushed to. A reader asks for a *window*, which is some items at each end,
 * and the stage asks its inputs for as little as it can. Every stage keeps these rules:
 *
 * 1. Reads are synchronous, and run inside `evaluate`. A read never writes to a store.
 * 2. Ids are unique in the list, and an item keeps its id through edits and moves.
 * 3. Labels rise by the version's `order`. Later stages match two versions by label, so `order` stays
 *    the same function for as long as old and new labels can be compared.
 * 4. A new version shares its unchanged nodes with the last one, which makes the next stage's diff
 *    cheap. An unchanged output stays the same object, or `changes()` reports an update.
 * 5. A stage may miss any number of commits, and its input may return to an older version. So a stage
 *    works from the diff between the input that it last read and the present one.
 * 6. An error must reach only the readers that need the item. A stage that computes ahead puts a
 *    `Failure` in the item's place. So any input item may be a `Failure`: pass it on as the output,
 *    and never inside an output.
 * 7. A rollback restores fields by a shallow copy, which misses `#private` fields. So state that must be
 *    restored is kept in ordinary fields, which hold immutable values or a `JournaledMap`. A change to
 *    such a field outside `compute` calls `saveForRollback` first. A cache that catches up with any
 *    version by a diff, as `DependencyIndex` does, needs no restoring.
 *
 * The hooks below have defaults that suit a step which keeps its input's ids and order:
 *
 * - To stay correct, another step may need `reorders`, `createsIds`, `idsOfKey`, `route` or
 *   `readOnlyReason`.
 * - To save work, any step may override `size`, `positionOf`, `seek` or `sortedBy`.
 * - `pushDown`, `withoutExtended` and `resolveSwitch` let `extended` build only the rows that are
 *   shown.
 */
export abstract class Stage<T> extends Signal<Version<T>> {
  /** Set by a step that orders the items itself, as a sort does. `move` through such a step is refused. */
  protected readonly reorders?: true
  /**
   * Set by a step whose outputs do not have its input's ids, such as `joined` or `groupedBy`.
   * `indexOfKey` is then refused.
   */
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

  /** The first `count` items. Any of them may be a `Failure`. */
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
