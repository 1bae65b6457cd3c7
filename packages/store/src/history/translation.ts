import { WalkMemo } from '../data/walk-memo'
import type { Change } from '../merge/change'
import type { RowState } from './row-state'

export type Translate = (value: unknown) => unknown

const translated = /* @__PURE__ */ new WalkMemo()

/**
 * Puts a server's keys in the place of temporary ones. An answer does not visit the history: it only raises
 * `epoch`, and a track that is behind translates its data when it is next read.
 */
export class Translation {
  epoch = 0
  /** Translates any data. The function knows every key so far, and is idempotent. */
  data: Translate = (value) => value

  row(state: RowState): RowState {
    const item = state && this.data(state.item)
    return state && !Object.is(item, state.item) ? { ...state, item } : state
  }

  rowChange(change: Change): Change {
    const [before, after] = [change.before, change.after].map((it) => this.row(it as RowState))
    if (before === change.before && after === change.after) return change
    let { inside } = change
    if (inside instanceof Map && inside.has('item'))
      inside = new Map(inside).set('item', this.#change(inside.get('item')!))
    return { before, after, inside }
  }

  #change(change: Change): Change {
    return translated.once([change], () => {
      const { before, after, inside } = change
      const field = ([key, inner]: [unknown, Change]): [unknown, Change] => [
        this.data(key),
        this.#change(inner),
      ]
      return {
        before: this.data(before),
        after: this.data(after),
        inside: inside instanceof Map ? new Map([...inside].map(field)) : inside,
      }
    })
  }
}
