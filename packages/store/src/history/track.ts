import { replacement, squash, type Change } from '../merge/change'
import type { Rows } from '../rows/rows'
import type { Action } from './action'
import { Layer } from './layer'
import { LayerStack } from './layer-stack'
import { changeOfRow, composeRowChanges, withRowChange, type RowState } from './row-state'
import type { SavedForms } from './saved-forms'
import { PendingSaves, type Outcome } from './saves'
import type { Tracks } from './tracks'

/**
 * A track is compacted once one in this many of its layers is spent, so that removing a layer costs O(1) amortized.
 */
const COMPACT_RATIO = 8

/**
 * A row with writes that may yet be taken back. The row is `base` with its active layers on top, so
 * switching any layer off or on, in any order, changes just the fields that no later one has written.
 */
export class Track {
  readonly #stack = new LayerStack<Layer>()
  /** The pending saves that wrote the row, and those of them that added or removed it. */
  #saving: { readonly all: PendingSaves; readonly whole: PendingSaves } | undefined
  /**
   * How many layers will never be switched again. Spent layers keep the right effect until `compact` removes them.
   */
  spent = 0
  /** The row's last key, or its slot in a list without keys. `Tracks` keeps this and `slot` up to date. */
  identity: unknown
  /** The row's slot, while it is in its list. */
  slot: number | undefined
  /** Whether an action has changed the row's key, so that an undo may change it back. */
  rekeyed = false
  /** True while the store cannot show `state`, because another row has the key that this one needs. */
  blocked = false
  /** Set once a server has saved one of the row's writes in another form than it was sent. */
  savedForms: SavedForms | undefined
  /** The `Translation.epoch` at which the base and all layers last had their temporary keys replaced. */
  #epoch: number

  constructor(
    readonly owner: Tracks,
    private base: RowState,
  ) {
    this.#epoch = owner.translation.epoch
  }

  get rows(): Rows<unknown> {
    return this.owner.rows
  }

  get layers(): readonly Layer[] {
    return this.#stack.layers
  }

  /** Whether nothing is left that could change the row. */
  get isEmpty(): boolean {
    return !this.#stack.layers.length && !this.blocked
  }

  /** The row as its base and its active layers make it. */
  get state(): RowState {
    this.translate()
    return withRowChange(this.base, this.#stack.combined('effect'))
  }

  /** The row as the layers under this one make it. It costs a pass over those layers. */
  stateBeneath(layer: Layer): RowState {
    this.translate()
    const below = this.layers.slice(0, this.layers.indexOf(layer))
    return below.reduce((state, { effect }) => withRowChange(state, effect), this.base)
  }

  /** The state that the row would have if every pending save failed. */
  get confirmed(): RowState {
    this.translate()
    return withRowChange(this.base, this.#stack.combined('confirmedEffect'))
  }

  /** The row as the store holds it. That equals `state`, unless the track is `blocked`. */
  get present(): RowState {
    return this.slot === undefined ? undefined : this.rows.slots.get(this.slot)
  }

  /** Accepts the row as the store has it. Any difference from `state` is recorded as someone else's write. */
  acceptPresent(): void {
    const { state, present } = this
    if (state || present) this.addFromElsewhere(state, present)
    this.#changed()
    this.blocked = false
  }

  /** Whether the end of a save may change the row, so that `confirmed` may differ from `present`. */
  get isSaving(): boolean {
    return this.blocked || !!this.#saving?.all.size
  }

  /** Whether a pending save, which has not been undone, wrote the row. */
  get hasPending(): boolean {
    return this.#saving?.all.isEmpty === false
  }

  /** Whether a pending save, which has not been undone, added or removed the row. */
  get hasPendingPresence(): boolean {
    return this.#saving?.whole.isEmpty === false
  }

  /** The joint outcome of the row's pending saves, apart from `action`. `wholeOnly` keeps to those that added or removed the row. */
  pendingOutcome(wholeOnly: boolean, action: Action | undefined): Outcome | undefined {
    return this.#saving?.[wholeOnly ? 'whole' : 'all'].outcome(action)
  }

  /** Puts a write on top. A write without an action is final, and consecutive final writes share one layer. */
  add(change: Change, action?: Action, appliesIfFailed?: Outcome): void {
    this.#push(new Layer(this, change, action, appliesIfFailed))
  }

  /** Puts someone else's write on top, except for fields that are only the server's form of an earlier write. */
  addFromElsewhere(before: RowState, after: RowState): void {
    this.add(changeOfRow(this.savedForms?.absorb(before, after) ?? before, after))
  }

  /** Puts a copy of a pending layer on top, with `change` as its effect. The next refetch replays `intended`. */
  replay(layer: Layer, intended: Change, change: Change): void {
    const copy = layer.copyWith(change)
    ;[layer.toReplay, copy.toReplay] = [null, intended]
    this.#push(copy)
  }

  /** Call it whenever a layer's effect may have changed. */
  invalidate(layer: Layer): void {
    this.#stack.invalidate(layer)
    this.#changed()
  }

  /** Called when a layer's action has been switched, or when a save on which the layer depends has ended. */
  refresh(layer: Layer, cause: Outcome): void {
    this.invalidate(layer)
    const { action } = layer
    if (cause === layer.appliesIfFailed) this.spent++
    else if (action?.save) {
      this.#saving?.all.update(action)
      this.#saving?.whole.update(action)
    }
  }

  /**
   * Removes the spent layers, if there are enough of them to pay for a pass over all layers. An empty track
   * is dropped.
   */
  compact(): void {
    if (this.spent * COMPACT_RATIO >= this.#stack.layers.length) this.#endSpentLayers()
    if (this.isEmpty) this.owner.delete(this)
  }

  /**
   * Rows that have the same key one after another share a track, as when row 7 is removed and another row 7
   * is added. A rekey must move only the present row. So this track keeps the present row's layers, and the
   * returned track gets the others.
   */
  splitOff(): Track {
    this.#endSpentLayers()
    const others = new Track(this.owner, undefined)
    others.identity = this.identity
    others.rekeyed = this.rekeyed
    const trackOf = (slot: unknown): Track => (slot === this.slot ? this : others)
    // `slot` is where the row would be if all layers so far were active, and `shown` is where the active ones put it.
    let slot = this.base?.id
    let shown = slot
    if (slot !== this.slot) [others.base, this.base] = [this.base, undefined]
    for (const layer of this.#takeLayers()) {
      const { change } = layer
      const after = change.after as RowState
      if (change.inside instanceof Map && !change.inside.has('id')) {
        // If a row's insertion failed, an edit of that row now applies to the row that came back in its place.
        const own = after!.id === this.slot || (layer.effect ? shown : slot) === this.slot
        ;(own ? this : others).#push(layer)
        continue
      }
      const owner = trackOf(after?.id ?? slot)
      const crosses = slot !== undefined && trackOf(slot) !== owner
      if (crosses) trackOf(slot).#push(layer.copyWith(replacement(undefined)))
      if (crosses) layer.change = replacement(after)
      owner.#push(layer)
      slot = after?.id
      if (layer.effect) shown = slot
    }
    if (others.state) others.acceptPresent()
    return others
  }

  /** Replaces temporary keys, in the base and in all layers, with those that a server has given. */
  translate(): void {
    for (const layer of this.#isBehind ? [undefined, ...this.layers] : [])
      this.translateLayer(layer)
    this.#epoch = this.owner.translation.epoch
  }

  /** As `translate`, for one layer. Without a layer, it translates the base. */
  translateLayer(layer: Layer | undefined): void {
    if (!this.#isBehind) return
    if (!layer) return void (this.base = this.owner.translation.row(this.base))
    const { change } = layer
    layer.change = this.owner.translation.rowChange(change)
    if (layer.change !== change) this.#stack.invalidate(layer)
  }

  get #isBehind(): boolean {
    return this.#epoch < this.owner.translation.epoch
  }

  /** Whether the top layer can become a part of an earlier action. No other write may lie between the two. */
  canJoin(earlier: Action): boolean {
    const { layers } = this.#stack
    const [below, top] = [layers.at(-2), layers.at(-1)!]
    return (
      !top.appliesIfFailed &&
      (!earlier.tracks.has(this) || (below?.action === earlier && !below.appliesIfFailed))
    )
  }

  /** Makes the top layer a part of an earlier action. */
  join(earlier: Action): void {
    const { change } = this.#stack.pop()
    this.translateLayer(this.layers.at(-1))
    if (earlier.tracks.has(this)) this.#extendTop(change)
    else this.add(change, earlier)
  }

  #push(layer: Layer): void {
    const { action, change } = layer
    const top = this.#stack.layers.at(-1)
    if (layer.isFinal) this.translateLayer(top)
    if (layer.isFinal && !top) this.base = withRowChange(this.base, change)
    else if (layer.isFinal && top!.isFinal) this.#extendTop(change)
    else this.#stack.push(layer)
    layer.track = this
    action?.tracks.add(this)
    if (action?.save === 'pending') {
      this.#saving ??= { all: new PendingSaves(), whole: new PendingSaves() }
      this.#saving.all.add(action)
      if (change.inside === 'whole') this.#saving.whole.add(action)
    }
    this.#changed()
  }

  #changed(): void {
    if (this.#saving || this.blocked) this.owner.onChanged?.(this)
  }

  #extendTop(change: Change): void {
    const top = this.#stack.layers.at(-1)!
    top.change = composeRowChanges(top.change, change, squash)
    this.invalidate(top)
  }

  #takeLayers(): Layer[] {
    this.translate()
    this.#changed()
    this.#saving = undefined
    return this.#stack.takeAll()
  }

  /**
   * Ends the layers of actions that have no owner. An active layer becomes final, and an inactive layer is dropped.
   */
  #endSpentLayers(): void {
    this.spent = 0
    for (const layer of this.#takeLayers()) {
      if (layer.appliesIfFailed?.save === 'done') continue
      if (layer.appliesIfFailed?.save === 'failed') layer.appliesIfFailed = undefined
      if (!layer.action?.refCount) {
        if (!layer.active) continue
        layer.action = undefined
      }
      this.#push(layer)
    }
  }
}
