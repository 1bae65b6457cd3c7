import type { Change } from '../merge/change'
import { composeRowChanges } from './row-state'

/** What a stack needs of a layer. */
export interface Stacked {
  /** The layer's index in its stack. */
  index: number
  /** What the layer does to the row now. Undefined while the layer is switched off. */
  readonly effect: Change | undefined
  /** What the layer would do if every pending save failed. */
  readonly confirmedEffect: Change | undefined
}

type Effect = 'effect' | 'confirmedEffect'

/**
 * `tree[height - 1][at]` is the effect of the `2 ** height` layers from `at * 2 ** height` on: null if they have
 * none, and undefined if it must be computed.
 */
type Tree = (Change | null | undefined)[][]

/**
 * The layers of one row, oldest first, under a segment tree of their combined effects. After any one
 * layer has changed, the effect of all n takes O(log n) compositions.
 */
export class LayerStack<L extends Stacked> {
  #layers: L[] = []
  #trees: Partial<Record<Effect, Tree>> | undefined

  get layers(): readonly L[] {
    return this.#layers
  }

  /** The one change that all the layers make together, if any is switched on. */
  combined(effect: Effect): Change | undefined {
    return this.#combine(effect, 32 - Math.clz32(Math.max(0, this.#layers.length - 1)), 0)
  }

  push(layer: L): void {
    layer.index = this.#layers.push(layer) - 1
    this.invalidate(layer)
  }

  pop(): L {
    const layer = this.#layers.pop()!
    this.invalidate(layer)
    return layer
  }

  /** Empties the stack, and returns the layers that it had. */
  takeAll(): L[] {
    const layers = this.#layers
    this.#layers = []
    this.#trees = undefined
    return layers
  }

  /** Call it whenever a layer's effects may have changed. */
  invalidate({ index }: L): void {
    if (!this.#trees) return
    for (const tree of Object.values(this.#trees)) {
      tree.forEach((level, below) => {
        const at = index >> (below + 1)
        if (at < level.length) level[at] = undefined
      })
    }
  }

  #combine(effect: Effect, height: number, at: number): Change | undefined {
    if (at << height >= this.#layers.length) return undefined
    if (!height) return this.#layers[at][effect]
    const level = (((this.#trees ??= {})[effect] ??= [])[height - 1] ??= [])
    if (level[at] === undefined) {
      const first = this.#combine(effect, height - 1, 2 * at)
      const later = this.#combine(effect, height - 1, 2 * at + 1)
      level[at] = (first && later ? composeRowChanges(first, later) : (first ?? later)) ?? null
    }
    return level[at] ?? undefined
  }
}
