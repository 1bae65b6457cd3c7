import { isData, sameData, sameKind, type Data } from '../data/data'
import { fieldsOf, readField } from '../data/fields'
import { WalkMemo } from '../data/walk-memo'
import { changeOf, rebase, replacement, withFields, type Change } from '../merge/change'
import type { Layer } from './layer'
import { changeOfRow, type RowState } from './row-state'
import type { Track } from './track'

// A server may save a write in another form than it was sent: the user types ' a ', and the answer has 'a'. On top of
// the track, 'a' would count as someone else's write, and undo would leave it. So the saved form goes into the
// layer of the user's write.

const walks = /* @__PURE__ */ new WalkMemo()

/**
 * The value that a change wrote, with the server's form of each written field. `resaved` is the change from
 * the sent value to the answer.
 */
function savedFormOf(written: Change, resaved: Change): unknown {
  const { after, inside: own } = written
  const { inside: theirs } = resaved
  if (!(own instanceof Map && theirs instanceof Map) && sameData(after, resaved.before))
    return own === 'elements' && theirs === 'elements'
      ? savedElements(written, resaved.after)
      : resaved.after
  if (!(theirs instanceof Map) || !isData(after) || !sameKind(after, resaved.before as Data))
    return after
  // A new row that was sent with other data, such as a real key for a temporary one, is also compared field by field.
  const fields = fieldsOf(after)
  const writeOf = (key: unknown): Change | undefined =>
    own instanceof Map ? own.get(key) : replacement(readField(fields, key))
  const shared = [...theirs.keys()].filter(writeOf).map((key) => [key, key] as const)
  return walks.once([after, own, theirs], () =>
    withFields(after, shared, (_, key) => savedFormOf(writeOf(key)!, theirs.get(key)!)),
  )
}

/**
 * `savedFormOf` for an array or a Set. If the answer also differs in elements that were not written, someone
 * else has changed it, and the written value stays.
 */
function savedElements(written: Change, saved: unknown): unknown {
  const [olds, news, answered] = [written.before, written.after, saved].map((list) => [
    ...(list as unknown[]),
  ])
  const kept = new Set(olds)
  const isOwn =
    news.length === answered.length &&
    news.every((element, at) => !kept.has(element) || sameData(element, answered[at]))
  if (!isOwn) return written.after
  const elements = news.map((element, at) => {
    const resaved = changeOf(element, answered[at])
    const edit = olds.length === news.length ? changeOf(olds[at], element) : undefined
    return resaved ? savedFormOf(edit ?? replacement(element), resaved) : element
  })
  return saved instanceof Set ? new Set(elements) : elements
}

/** A value with the `saved` form of the fields that a change writes. */
function withSavedFields(value: unknown, saved: unknown, { inside }: Change): unknown {
  if (value === saved || !(inside instanceof Map)) return saved
  if (!isData(value) || !isData(saved) || !sameKind(value, saved)) return saved
  const fields = fieldsOf(saved)
  return walks.once([value, saved, inside], () =>
    withFields(
      value,
      [...inside.keys()].map((key) => [key, key]),
      (field, key) => withSavedFields(field, readField(fields, key), inside.get(key)!),
    ),
  )
}

/** What a change of a row does to its item. */
const itemChangeOf = ({ inside, after }: Change): Change | undefined =>
  inside instanceof Map ? inside.get('item') : replacement((after as RowState)?.item)

/**
 * The saved forms of one row's writes that are not in their layers yet. A saved form waits while a later
 * unsent write covers the same field. An undo of that later write must restore exactly the value that the
 * write replaced. Otherwise the write and its undo would not cancel out, and both would be sent.
 */
export class SavedForms {
  readonly #items = new Map<Layer, unknown>()

  constructor(private readonly track: Track) {}

  /**
   * Called when a server has saved a layer's write. `resaved` is the change from the sent item to the answer,
   * if they differ.
   */
  add(layer: Layer, resaved: Change | undefined): void {
    this.track.translateLayer(layer)
    // This layer is no longer unsent, so earlier saved forms of its fields can stop waiting.
    if (layer.active) this.#apply(layer.change, layer.index)
    this.#items.delete(layer)
    const written = itemChangeOf(layer.change)
    if (!layer.change.after || !written || !resaved) return
    const item = savedFormOf(written, resaved)
    if (!sameData(item, written.after)) this.#items.set(layer, item)
  }

  /**
   * Called when the server has changed the row. Moves the saved forms of the changed fields into their
   * layers. Returns `before` with those forms, so that the remaining difference to `after` is someone else's
   * write.
   */
  absorb(before: RowState, after: RowState): RowState {
    if (!this.#items.size) return before
    const was = this.track.state
    this.#apply(changeOfRow(before, after))
    const { state } = this.track
    return before && was && state
      ? { ...before, item: rebase(before.item, was.item, state.item) }
      : before
  }

  /**
   * Moves the saved forms of the fields that `change` writes into their layers. Only layers `beneath` the
   * given index take part.
   */
  #apply(change: Change, beneath = Infinity): void {
    const scope = itemChangeOf(change)
    if (!scope) return
    for (const [layer, untranslated] of this.#items) {
      const { track, action } = layer
      if (!action) {
        this.#items.delete(layer)
        continue
      }
      if (layer.index >= beneath) continue
      track.translateLayer(layer)
      const saved = track.owner.translation.data(untranslated)
      const [before, after] = [layer.change.before, layer.change.after] as RowState[]
      const item = withSavedFields(after!.item, saved, scope)
      layer.change = changeOfRow(before, { ...after!, item })
      track.invalidate(layer)
      if (sameData(item, saved)) this.#items.delete(layer)
    }
  }
}
