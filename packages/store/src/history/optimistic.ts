import { checkFunction } from '@segstore/iterable'
import type { Commit } from '../change-types'
import type { Shape } from '../parts/shape'
import { commitOf } from '../core/commit'
import { coreOf } from '../core/core'
import { checkRecipe } from '../drafts/drafts'
import type { Store } from '../store'
import type { WriteOptions } from '../types'
import { refuseInTransaction } from '../transactions/transaction'
import { Ledger, type Attempt } from './ledger'
import { Rebaser } from './rebaser'

/** Any result but a promise. */
type Synchronous<R> = R & (R extends PromiseLike<unknown> ? 'A recipe cannot be async' : unknown)

/**
 * Commits `recipe` now, and gives what `save` resolves to. If `save` rejects, it takes back that commit
 * alone, leaving any field that someone else has written since, and rejects too. Until then the write stays on
 * top of a refetch, and is not stored.
 *
 * - The rollback is a commit labelled `'revert'`, and the failed commit leaves history.
 * - If the recipe changes nothing, `save` still runs, with a commit that has no patches.
 * - If the schema refuses the rollback, the state stays, and the promise rejects with an `AggregateError`.
 * - If the edit and a refetched row together fail the schema, the refetched row shows.
 *
 * @example await optimistic(store, () => store.flights.removeByKey(7), ({ patches }) => api.save(patches))
 */
export async function optimistic<R, Result = unknown, S extends Shape = Record<never, never>>(
  store: Store<S>,
  recipe: () => Synchronous<Result>,
  save: (commit: Commit<NoInfer<S>>) => R | PromiseLike<R>,
  options?: WriteOptions,
): Promise<R> {
  const core = coreOf('optimistic', store)
  checkRecipe('optimistic', recipe)
  checkFunction('optimistic', save)
  refuseInTransaction('optimistic')
  const ledger = Ledger.of(core)
  ledger.rebaser ??= new Rebaser(core, ledger)

  const attempt: Attempt = { actions: [] }
  const { version } = core
  store.update(() => {
    ledger.recorder.notes().attempt = attempt
    return recipe()
  }, options)

  try {
    // A recipe that changes nothing makes no commit, and `save` gets one without patches.
    const record = attempt.record ?? { changes: [], options, version }
    attempt.record = undefined
    return await save(commitOf(record))
  } catch (error) {
    try {
      if (!core.disposed) ledger.revert(attempt, { ...options, label: 'revert' })
    } catch (refusal) {
      throw new AggregateError(
        [error, refusal],
        'optimistic: the save failed, and so did taking it back.',
        { cause: refusal },
      )
    }
    throw error
  } finally {
    ledger.finish(attempt)
  }
}
