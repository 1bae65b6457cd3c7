import { deltaOf } from '@segstore/seglist'
import { ABSENT, changedFields, patchOf, type FieldVisitor } from '../data/fields'
import type { PartChange } from './transaction'
import type { Commit, Patch, WriteOptions } from '../types'

/** A commit as the store records it: each changed part's two versions, which differ by slot. */
export interface CommitRecord {
  readonly changes: readonly PartChange[]
  readonly options?: WriteOptions | undefined
  readonly version: number
  /** Objects that were put in place whole. */
  readonly assigned?: ReadonlySet<unknown> | undefined
  /** The token of the replica or ledger that made it. An app's own writes have none. */
  readonly source?: object | undefined
}

function patchesOf({ changes, assigned }: CommitRecord): [Patch[], Patch[]] {
  const patches: Patch[] = []
  const inverse: Patch[] = []
  const emit: FieldVisitor = (path, before, after) => {
    patches.push(patchOf(path, before, after))
    inverse.push(patchOf([...path], after, before))
  }
  for (const { part, before, after } of changes) {
    const { name } = part
    const { olds, news } = deltaOf(before, after)
    // Removals go from the back and insertions from the front, so each index holds when it is used.
    for (const old of olds.reverse()) if (!old.stays) emit([name, old.from], old.before, ABSENT)
    for (const { stays, to, before, after } of news) {
      // A rekey is given by field, which is how `applyPatches` tells it from another row in that place.
      const whole = stays && part.keys?.differ(before, after) ? undefined : assigned
      if (stays) changedFields(before, after, part.single ? [name] : [name, to], emit, whole)
      else emit([name, to], ABSENT, after)
    }
  }
  return [patches, inverse.reverse()]
}

export function commitOf(record: CommitRecord): Commit {
  // Once its patches are built, a commit that someone keeps holds on to no version of the store.
  let kept: CommitRecord | undefined = record
  let built: [Patch[], Patch[]] | undefined
  const both = (): [Patch[], Patch[]] => {
    built ??= patchesOf(kept!)
    kept = undefined
    return built
  }
  return {
    get patches() {
      return both()[0]
    },
    get inversePatches() {
      return both()[1]
    },
    label: kept.options?.label,
    origin: kept.options?.origin ?? 'local',
    version: kept.version,
  }
}
