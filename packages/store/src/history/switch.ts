import type { Action } from './action'
import type { Layer } from './layer'

/** One undo or redo. While a server may yet refuse it, it is held, and can be taken back row by row. */
export class Switch {
  /** The layers that it switches. Of a step that was refused in part, those are not all. */
  readonly layers: readonly Layer[]
  /** Each of them that is held, and whether it would be active without this switch. */
  #wasActive: Map<Layer, boolean> | undefined
  /** The writes that `isAllBack` has found switched, so that it need not look at all of them after each refusal. */
  #notBack: Layer[] = []

  /** Make it before the actions are switched. `onRefused` hears that some layers have been switched back. */
  constructor(
    readonly actions: readonly Action[],
    readonly active: boolean,
    readonly onRefused?: (switched: Switch) => void,
  ) {
    this.layers = actions.flatMap(({ writes }) => writes.filter((it) => it.active !== active))
  }

  get heldLayers(): Layer[] {
    return [...(this.#wasActive?.keys() ?? [])]
  }

  /** Whether refusals have left no write of its actions switched. */
  isAllBack(): boolean {
    const isSwitched = ({ action, active }: Layer): boolean =>
      !!action?.holders && active === this.active
    while (this.#notBack.length && !isSwitched(this.#notBack.at(-1)!)) this.#notBack.pop()
    if (!this.#notBack.length)
      this.#notBack = this.actions.flatMap(({ writes }) => writes.filter(isSwitched))
    return !this.#notBack.length
  }

  /** Keeps it open to a refusal, for the layers of these actions, until it is released. */
  hold(actions: readonly Action[]): void {
    const held = new Set(actions)
    const layers = this.layers.filter(({ action }) => held.has(action!))
    this.#wasActive = new Map(layers.map((layer) => [layer, !this.active]))
    for (const layer of layers) (layer.switches ??= []).push(this)
  }

  release(): void {
    for (const layer of this.heldLayers) this.#drop(layer)
  }

  /**
   * Has some of its layers be as if it had never been made, and tells whether that switched any. A layer that a
   * later undo or redo has switched again stays, and goes back that much further if that one is refused too.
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

  /** Lets go of a layer, and gives the next switch that holds it. */
  #drop(layer: Layer): Switch | undefined {
    this.#wasActive!.delete(layer)
    const switches = layer.switches!
    const at = switches.indexOf(this)
    switches.splice(at, 1)
    return switches[at]
  }
}
