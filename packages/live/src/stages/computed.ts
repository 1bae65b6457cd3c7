import { EMPTY, type Version } from '@segstore/seglist'
import { saveForRollback } from '../graph/journal'
import { startMeter, stopMeter } from '../graph/meter'
import { runtime } from '../graph/runtime'
import { Signal } from '../graph/signal'
import { Stage } from './stage'

/**
 * A stage that caches its output. `compute` runs only after a source has changed, or for a wider window
 * than the cached one. All readers share the cache.
 *
 * Before you implement `compute` yourself, see whether a subclass fits:
 *
 * - `Itemwise`, if outputs can be updated from the input's diff, as in `mapped` and `distinctBy`.
 * - `IndexDependent`, if an output depends on its item's index, as in `enumerated`.
 * - `Sliced`, if the step cuts its input at a count, as `taken` does.
 */
export abstract class Computed<T> extends Stage<T> {
  /** What `compute` last returned. */
  protected output: Version<T> = EMPTY
  /** The `runtime.epoch` at which `output` was last known to be current, or -1. */
  private checkedAt = -1
  /** The window that `output` covers. Both are 0 before the first read, and after an error. */
  front = 0
  back = 0
  readonly #args: unknown[]

  /**
   * A subclass must pass on all of its constructor's arguments, in order, as `freshCopy` calls that
   * constructor again. The signals among the arguments become the inputs.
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
   * `compute` also runs after changes to unrelated sources, and should then return the same version
   * cheaply. If it throws, the fields must still agree with each other, as the next read starts from
   * them.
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
