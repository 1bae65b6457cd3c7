import { ABSENT, type Json } from '@segstore/store'
import type * as Y from 'yjs'
import { digestOf, digestOfJson, NO_VALUE } from '../items/digest'
import { fieldChangesOf, type FieldChange } from '../items/fields'
import { FormerLayouts } from '../items/former-layouts'
import { Planner, type Edit } from '../items/planner'
import { pack, Tree, type Packed, type Path } from '../items/tree'
import { encodeValue } from '../items/values'
import { FormerPlaces } from '../places/former-places'
import type { Place } from '../places/place'
import { FormerStamps } from './former-stamps'
import { PartReader, type Layer } from './part-reader'
import { jsonOfPlace } from './prefixes'
import { PLACE, targetOf, winnersOf } from './row-edits'
import { stampAfter, winnerOf, type Author } from './writes'

/**
 * How many tombstones a row keeps: deletions of elements and fields that only an edit had added. The row
 * reads the same without them. Their stamps tell an undone removal from a new addition.
 */
const MAX_TOMBSTONES = 16

/** A row that gets another name. `item` is used only if the `changes` cannot be applied to the document's item. */
export interface Renaming {
  readonly from: string
  readonly to: string
  readonly place: Place
  readonly changes: readonly FieldChange[]
  readonly item: unknown
}

/** The edits that make a change in a row, and the `spent` paths, whose tombstones can be deleted. */
export interface Plan {
  readonly edits: readonly Edit[]
  readonly spent: readonly Path[]
}

/** Writes the rows of one part to the document, in the format of docs/formats.md. */
export class PartMaps extends PartReader {
  /** What this peer remembers of its own writes, so that it can undo them exactly. */
  former = { places: new FormerPlaces(), layouts: new FormerLayouts(), stamps: new FormerStamps() }
  /** The id of the writer, if that is not the document's client. See `Author`. */
  writer: number | undefined
  constructor(
    private readonly doc: Y.Doc,
    private readonly part: string,
    fits: (row: string, item: unknown) => boolean,
  ) {
    super(doc, part, fits)
  }

  /**
   * Packs the item of a row that is being added. If this peer had removed the row, its elements get their former ids.
   */
  packAdded(row: string, item: unknown): Packed {
    return pack(item, this.former.layouts.inside(row, [], item), [this.part, row])
  }

  /**
   * Packs an item for a layer beneath the row's edits. Its elements keep their ids, so those edits still find them.
   */
  packBeneath(row: string, item: unknown): Packed {
    const tree = this.editsOf(row).length ? this.validTreeOf(row)?.tree : undefined
    if (!tree) return pack(item, [], [this.part, row])
    const planner = new Planner(tree, this.part, row, undefined, new FormerLayouts())
    planner.plan(fieldChangesOf(tree.data, item))
    return tree.pack([this.part, row])
  }

  /** Writes a whole row. Without a `place`, writes that the row is removed. */
  put(layer: Layer, row: string, place?: Place, item?: Packed): void {
    const entry = place ? [this.prefixes.write(place), ...item!] : null
    if (layer !== 'rows') return void this.maps[layer].set(row, entry)
    const tree = this.validTreeOf(row)?.tree
    const found = tree ? digestOf(this.former.layouts.addAll(row, [], tree.root)) : NO_VALUE
    this.formerStamps?.add(row, this.editsOf(row))
    this.freeName(row)
    this.edits.delete(this.edits.of(row))
    if (place) this.ids.delete(row)
    this.writeEntry(row, entry as Json, found)
  }

  /** Gives rows other names, all at once. Each row keeps the edits that the document has for it. */
  rename(renamings: readonly Renaming[]): void {
    const moves = renamings.map(({ from: named, to, place, changes, item }) => {
      const from = this.ids.currentName(named)
      const id = this.ids.idOf(from) ?? this.ids.newId(from)
      const tree = this.validTreeOf(from)?.tree
      const found = tree ? digestOf(tree.data) : NO_VALUE
      const edits = tree && this.plannerOf(to, tree, new FormerLayouts()).plan(changes).edits
      const byField = !!tree && changes.every(([path]) => path.length) && this.fits(to, tree.data)
      const packed = (byField ? tree : new Tree(item)).pack([this.part, to])
      return { from, to, place, id, found, packed, edits: byField ? edits : undefined }
    })
    // The new entry includes every edit so far. The edits are kept too, in case another peer's rekey wins.
    for (const { from, id, found, edits } of moves) {
      if (edits) this.retire(from, found)
      else this.put('rows', from)
      this.ids.set(from, id)
    }
    for (const { to, place, id, packed, edits } of moves) {
      this.put('rows', to, place, packed)
      this.ids.set(to, id)
      if (edits) this.edit(to, { edits, spent: [] })
    }
  }

  move(row: string, place: Place): void {
    const moves = this.editsOf(row).filter(({ target }) => target === PLACE)
    const old = this.placeOf(row)
    const found = old ? digestOfJson(jsonOfPlace(old)) : NO_VALUE
    const last = moves.length ? winnerOf(moves) : this.formerStamps?.take(row, PLACE)
    const stamp = stampAfter(last, this.author.writer, found, false)
    this.edits.delete(moves)
    const move = [null, [this.prefixes.write(place)], ...stamp]
    this.edits.add(this.author, row, this.entries.versionOf(row), [move])
  }

  /**
   * Plans the edits for changes to a row. If the document cannot show the row, `standIn` is used as the item
   * beneath its edits.
   */
  plan(row: string, changes: readonly FieldChange[], standIn: unknown): Plan {
    const found = this.validTreeOf(row)
    const tree = found?.tree ?? this.treeOver(standIn, row)
    const { edits } = this.plannerOf(row, tree, this.former.layouts).plan(changes)
    return { edits, spent: found?.tombstones.slice(0, -MAX_TOMBSTONES) ?? [] }
  }

  edit(row: string, { edits, spent }: Plan): void {
    if (!edits.length) return
    const { author } = this
    const stored = this.editsOf(row)
    const targets = new Set([...spent, ...edits.map(({ path }) => path)].map(targetOf))
    // An edit replaces the edits at its path and beneath that path, under any name of the row.
    const outdated = stored.filter(({ scopes }) => scopes.some((it) => targets.has(it)))
    const last = new Map(winnersOf(outdated).map((edit) => [edit.target, edit]))
    this.formerStamps?.add(
      row,
      outdated.filter(({ target }) => !targets.has(target)),
    )
    this.edits.delete(outdated)
    const entries = edits.map(({ path, content, found }) => {
      const target = targetOf(path)
      const previous = last.get(target) ?? this.formerStamps?.take(row, target)
      const stamp = stampAfter(previous, author.writer, found, !content.length)
      return [encodeValue(path, [this.part, row]), content, ...stamp] as Json[]
    })
    this.edits.add(author, row, this.entries.versionOf(row), entries)
  }

  private get author(): Author {
    const client = this.doc.clientID
    return { client, writer: this.writer ?? client }
  }

  /**
   * Undefined for a logged edit from storage: what such an op writes must depend only on its `MapWrite`s and
   * the maps.
   */
  private get formerStamps(): FormerStamps | undefined {
    return this.writer === undefined ? this.former.stamps : undefined
  }

  private plannerOf(row: string, tree: Tree, former: FormerLayouts): Planner {
    return new Planner(tree, this.part, row, this.author.writer, former)
  }

  private writeEntry(row: string, entry: Json, found: number): void {
    for (const layer of ['start', 'held'] as const) this.maps[layer].delete(row)
    this.entries.set(this.author, row, entry, found)
  }

  /** Removes every name of a row, and deletes its moves and the edits that have lost. */
  private retire(row: string, found: number): void {
    const names = [...this.ids.aliasesOf(row), row]
    const edits = this.edits.of(...names)
    const shown = new Set(winnersOf(edits))
    this.edits.delete(edits.filter((edit) => edit.target === PLACE || !shown.has(edit)))
    for (const name of names)
      if (this.entries.get(name) !== null) this.writeEntry(name, null, found)
  }

  /**
   * Prepares a name for a write to the `rows` layer. If the name's row now shows under another name, that row
   * must not change.
   */
  private freeName(row: string): void {
    const current = this.ids.currentName(row)
    if (current === row) {
      // The row is being replaced, so its other names must neither take its place nor pass on old edits.
      const aliases = this.ids.aliasesOf(row)
      for (const alias of aliases)
        if (this.entries.get(alias) !== null) this.writeEntry(alias, null, NO_VALUE)
      this.edits.delete(this.edits.of(...aliases))
      return
    }
    const inherited = this.edits.of(row)
    const shown = inherited.length > 0 && this.peek(current)
    if (!shown) return
    // The write deletes the edits and the move that the row has inherited from this name. So copy them to its
    // current name.
    this.edits.delete(inherited)
    const tree = this.validTreeOf(current)?.tree ?? new Tree(ABSENT)
    const planner = this.plannerOf(current, tree, new FormerLayouts())
    const { edits } = planner.plan(fieldChangesOf(tree.data, shown.item))
    this.edit(current, { edits, spent: [] })
    if (inherited.some(({ target }) => target === PLACE)) this.move(current, shown.place)
  }
}
