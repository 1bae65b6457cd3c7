import { checkFunction } from '@segstore/iterable'
import { commitOf, type CommitRecord } from '../commit'
import { coreOf } from '../core'
import { checkRecipe } from '../drafts'
import type { Store } from '../store'
import type { Commit, WriteOptions } from '../types'
import { refuseInTransaction } from '../transaction'
import { Ledger, type Claimant, type Step } from './ledger'

/**
 * Commits `recipe` now, and gives what `save` resolves to. If `save` rejects, it takes back that commit
 * alone, leaving any field that someone else has written since, and rejects too.
 *
 * @example await optimistic(store, () => store.flights.removeByKey(7), ({ patches }) => api.save(patches))
 */
export async function optimistic<R>(
  store: Store,
  recipe: () => unknown,
  save: (commit: Commit) => R | PromiseLike<R>,
  options?: WriteOptions,
): Promise<R> {
  const core = coreOf('optimistic', store)
  checkRecipe('optimistic', recipe)
  checkFunction('optimistic', save)
  refuseInTransaction('optimistic')
  const ledger = Ledger.of(core)

  let step: Step | undefined
  // A recipe that changes nothing makes no commit, and `save` gets one without patches.
  let record: CommitRecord = { changes: [], options, version: core.version, assigned: undefined }
  const claimant: Claimant = {
    wants: () => !step,
    take: (...taken) => void ([step, record] = taken),
  }
  ledger.claimants.add(claimant)
  try {
    store.update(recipe, options)
  } finally {
    ledger.claimants.delete(claimant)
  }

  try {
    return await save(commitOf(record))
  } catch (error) {
    try {
      if (step && !core.disposed)
        ledger.strike('optimistic', step, { ...options, label: 'revert', history: false })
    } catch (refusal) {
      throw new AggregateError(
        [error, refusal],
        'optimistic: the save failed, and so did taking it back.',
        { cause: refusal },
      )
    }
    throw error
  } finally {
    if (step) ledger.release(step)
  }
}
