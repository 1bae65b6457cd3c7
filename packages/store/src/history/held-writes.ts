import { pushTo } from '../data/push-to'
import { sameKey } from '../rows/keys'
import type { Action } from './action'
import type { Layer } from './layer'
import type { Switch } from './switch'
import type { Track } from './track'

/** A commit that waits for a server: its own actions, or the undo or redo that it made. */
interface HeldCommit {
  readonly held: readonly Action[]
  readonly switch: Switch | undefined
}

/** A layer that such a commit has added, or has `switched`. */
export interface HeldWrite {
  readonly layer: Layer
  readonly switched: Switch | undefined
}

/** A row as a server knows it. A value has no key. A rekeyed row has its `previousKey` again if that is undone. */
export interface RowName {
  readonly part: string
  readonly key?: unknown
  readonly previousKey?: unknown
}

/** The keys by which a server may know a track's row: its own, and the real one if its own is temporary. */
const keysOf = ({ rows, identity, owner }: Track): unknown[] =>
  rows.single ? [undefined] : [...new Set([identity, owner.translation.data(identity)])]

const known = new WeakMap<readonly HeldCommit[], HeldWrites>()

/** Finds the writes of some commits by row. A server may answer each of n rows apart, and no answer may visit them all. */
export class HeldWrites {
  /** By part and key, as the keys were when it was built. */
  #index = new Map<string, Map<unknown, HeldWrite[]>>()

  static of(commits: readonly HeldCommit[]): HeldWrites {
    if (!known.has(commits)) known.set(commits, new HeldWrites(commits))
    return known.get(commits)!
  }

  private constructor(private readonly commits: readonly HeldCommit[]) {}

  all(): HeldWrite[] {
    return this.commits.flatMap(({ held, switch: switched }) => {
      const layers = switched?.heldLayers ?? held.flatMap(({ writes }) => writes)
      return layers.map((layer) => ({ layer, switched }))
    })
  }

  /** The writes to one row, oldest first. */
  toRow(row: RowName): HeldWrite[] {
    const found = this.#lookUp(row)
    if (found.length) return found
    // The row may have got another key since the index was built.
    this.#index = new Map()
    for (const write of this.all()) {
      const { track } = write.layer
      const byKey = this.#index.get(track.rows.name) ?? new Map<unknown, HeldWrite[]>()
      this.#index.set(track.rows.name, byKey)
      for (const key of keysOf(track)) pushTo(byKey, key, write)
    }
    return this.#lookUp(row)
  }

  #lookUp(row: RowName): HeldWrite[] {
    const keys = 'previousKey' in row ? [row.key, row.previousKey] : [row.key]
    return keys.flatMap((key) =>
      (this.#index.get(row.part)?.get(key) ?? []).filter(({ layer }) =>
        keysOf(layer.track).some((it) => sameKey(it, key)),
      ),
    )
  }
}
