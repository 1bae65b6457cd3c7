import { invariant } from '@segstore/iterable'
import type { Action } from './action'
import type { Layer } from './layer'

/** One undo or redo. While a server may still refuse the switch, it is retained, and can be taken back row by row. */
export class Switch {
  /** The layers that change state. If the step was partly refused before, some of its layers are left out. */
  readonly layers: readonly Layer[]
  /** For each layer whose switch can still be refused, whether the layer would be active without this switch. */
  #wasActive: Map<Layer, boolean> | undefined
  /**
   * The layers that `isAllBack` last found still switched. The cache saves a pass over all layers after each refusal.
   */
  #notBack: Layer[] = []

  /** Construct it before the actions are switched. `onRefused` is called when some layers have been switched back. */
  constructor(
    readonly actions: readonly Action[],
    readonly active: boolean,
    readonly onRefused?: (switched: Switch) => void,
  ) {
    this.layers = actions.flatMap(({ writes }) => writes.filter((it) => it.active !== active))
  }

  get refusableLayers(): Layer[] {
    return [...(this.#wasActive?.keys() ?? [])]
  }

  /** Whether refusals have switched back every write of the actions. */
  isAllBack(): boolean {
    const isSwitched = ({ action, active }: Layer): boolean =>
      !!action?.refCount && active === this.active
    while (this.#notBack.length && !isSwitched(this.#notBack.at(-1)!)) this.#notBack.pop()
    if (!this.#notBack.length)
      this.#notBack = this.actions.flatMap(({ writes }) => writes.filter(isSwitched))
    return !this.#notBack.length
  }

  /** Keeps the switch refusable for the layers of these actions, until `release`. */
  retain(actions: readonly Action[]): void {
    const retained = new Set(actions)
    const layers = this.layers.filter(({ action }) => retained.has(action!))
    this.#wasActive = new Map(layers.map((layer) => [layer, !this.active]))
    for (const layer of layers) (layer.switches ??= []).push(this)
  }

  release(): void {
    for (const layer of this.refusableLayers) this.#drop(layer)
  }

  /**
   * Takes the switch back for some layers, and returns whether any layer changed state. A layer that a later
   * undo or redo has switched again stays as it is. If that later switch is refused too, the layer returns to
   * its state before both.
   */
  refuse(layers: readonly Layer[]): boolean {
    let switched = false
    for (const layer of layers) {
      const wasActive = this.#wasActive?.get(layer)
      if (wasActive === undefined) continue
      const next = this.#drop(layer)
      if (next) next.#wasActive!.set(layer, wasActive)
      else if (layer.action && layer.active !== wasActive) {
        layer.switch(wasActive)
        switched = true
      }
    }
    return switched
  }

  /** Releases a layer, and returns the next switch that retains the layer. */
  #drop(layer: Layer): Switch | undefined {
    this.#wasActive!.delete(layer)
    const switches = layer.switches!
    const at = switches.indexOf(this)
    invariant(at >= 0, 'a layer lists its switches')
    switches.splice(at, 1)
    return switches[at]
  }
}
