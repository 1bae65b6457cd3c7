import type { Commit } from '../change-types'
import { ABSENT, changedFields, patchOf, type FieldVisitor } from '../data/fields'
import { sameKey } from '../rows/keys'
import { changesOfDelta, partDeltaOf, type PartDelta, type PartShape } from './row-changes'
import type { Change } from '../transactions/transaction'
import type { Patch, WriteOptions } from '../types'

/** A commit as the store records it: each changed part's two versions, which differ by slot. */
export interface CommitRecord<Part = PartShape> {
  readonly changes: readonly Change<Part>[]
  readonly options?: WriteOptions | undefined
  readonly version: number
  /** Objects that were put in place whole. */
  readonly assigned?: ReadonlySet<unknown> | undefined
  /** The add-on or `Switcher` that made the commit. The app's own writes have no source. */
  readonly source?: object | undefined
}

/** All that a commit's patches and changes are built from. */
type Deltas = [deltas: PartDelta[], assigned: CommitRecord['assigned']]

const deltasOf = ({ changes, assigned }: CommitRecord): Deltas => [
  changes.map(partDeltaOf),
  assigned,
]

const changesOf = (read: () => Deltas): Commit['changes'] => read()[0].flatMap(changesOfDelta)

function patchesOf(read: () => Deltas): [Patch[], Patch[]] {
  const [deltas, assigned] = read()
  const patches: Patch[] = []
  const inverse: Patch[] = []
  const emit: FieldVisitor = (path, before, after) => {
    patches.push(patchOf(path, before, after))
    inverse.push(patchOf([...path], after, before))
  }
  for (const { part, single, keyOf, olds, news } of deltas) {
    // Removals go from the back and insertions from the front, so each index is valid when its patch is applied.
    for (const old of olds.toReversed()) if (!old.stays) emit([part, old.from], old.before, ABSENT)
    for (const { id, stays, to, before, after } of news) {
      if (stays) {
        // A rekey is patched field by field. That is how `applyPatches` tells a rekey from another row at the
        // same index.
        const whole = sameKey(keyOf(before, id), keyOf(after, id)) ? assigned : undefined
        changedFields(before, after, single ? [part] : [part, to], emit, whole)
      } else emit([part, to], ABSENT, after)
    }
  }
  return [patches, inverse.reverse()]
}

/** Builds a result on the first call, and then releases the input. */
function lazy<I, R>(build: (input: I) => R, input: I | undefined): () => R {
  let result: R | undefined
  return () => {
    result ??= build(input!)
    input = undefined
    return result
  }
}

export function commitOf(record: CommitRecord): Commit {
  // Once its patches or changes are read, a commit must not keep any version of the store alive. So no
  // closure here may refer to `record`.
  const deltas = lazy(deltasOf, record)
  const both = lazy(patchesOf, deltas)
  const commit = {
    get patches() {
      return both()[0]
    },
    get inversePatches() {
      return both()[1]
    },
    label: record.options?.label,
    origin: record.options?.origin ?? 'local',
    version: record.version,
  }
  return Object.defineProperty(commit, 'changes', { get: lazy(changesOf, deltas) }) as Commit
}
