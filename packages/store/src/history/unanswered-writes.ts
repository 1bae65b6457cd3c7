import { pushTo } from '../data/push-to'
import { sameKey } from '../rows/keys'
import type { Action } from './action'
import type { Layer } from './layer'
import type { Switch } from './switch'
import type { Track } from './track'

/** A commit that waits for a server's answer: its own actions, or the undo or redo that it made. */
interface UnansweredCommit {
  readonly retained: readonly Action[]
  readonly switch: Switch | undefined
}

/** A layer that an unanswered commit has added, or has `switched`. */
export interface UnansweredWrite {
  readonly layer: Layer
  readonly switched: Switch | undefined
}

/**
 * A row as a server knows it. A value has no key. A rekeyed row returns to its `previousKey` if the rekey is undone.
 */
export interface RowName {
  readonly part: string
  readonly key?: unknown
  readonly previousKey?: unknown
}

/** The keys by which a server may know a track's row: its own, and the real one if its own is temporary. */
const keysOf = ({ rows, identity, owner }: Track): unknown[] =>
  rows.single ? [undefined] : [...new Set([identity, owner.translation.data(identity)])]

const known = new WeakMap<readonly UnansweredCommit[], UnansweredWrites>()

/**
 * Finds the writes of some commits by row. A server may answer each of n rows separately, so one lookup must
 * not visit all n.
 */
export class UnansweredWrites {
  /** By part and key, with the keys that the rows had when the index was built. */
  #index = new Map<string, Map<unknown, UnansweredWrite[]>>()

  static of(commits: readonly UnansweredCommit[]): UnansweredWrites {
    if (!known.has(commits)) known.set(commits, new UnansweredWrites(commits))
    return known.get(commits)!
  }

  private constructor(private readonly commits: readonly UnansweredCommit[]) {}

  all(): UnansweredWrite[] {
    return this.commits.flatMap(({ retained, switch: switched }) => {
      const layers = switched?.refusableLayers ?? retained.flatMap(({ writes }) => writes)
      return layers.map((layer) => ({ layer, switched }))
    })
  }

  /** The writes to one row, oldest first. */
  toRow(row: RowName): UnansweredWrite[] {
    const found = this.#lookUp(row)
    if (found.length) return found
    // The row may have got another key since the index was built.
    this.#index = new Map()
    for (const write of this.all()) {
      const { track } = write.layer
      const byKey = this.#index.get(track.rows.name) ?? new Map<unknown, UnansweredWrite[]>()
      this.#index.set(track.rows.name, byKey)
      for (const key of keysOf(track)) pushTo(byKey, key, write)
    }
    return this.#lookUp(row)
  }

  #lookUp(row: RowName): UnansweredWrite[] {
    const keys = 'previousKey' in row ? [row.key, row.previousKey] : [row.key]
    return keys.flatMap((key) =>
      (this.#index.get(row.part)?.get(key) ?? []).filter(({ layer }) =>
        keysOf(layer.track).some((it) => sameKey(it, key)),
      ),
    )
  }
}
