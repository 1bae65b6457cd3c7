import { ABSENT } from '@segstore/store'
import type * as Y from 'yjs'
import { applyEdit } from '../items/planner'
import { Tree, type Packed, type Path } from '../items/tree'
import { unlessMalformed } from '../items/values'
import type { Place } from '../places/place'
import { Identities } from './identities'
import { Prefixes } from './prefixes'
import { PLACE, RowEdits, winnersOf, type StoredEdit } from './row-edits'
import { RowEntries } from './row-entries'
import { winnerOf } from './writes'

/**
 * The layers that have whole rows, weakest first. A peer that joins writes only to the first two, and so
 * never overwrites anyone's work. The names are stored.
 *
 * - `start` has the rows that a store's shape declared.
 * - `held` has the rows that a store had written before it was shared.
 * - `rows` has the rows that were added or removed while shared.
 */
const LAYERS = ['start', 'held', 'rows'] as const

export type Layer = (typeof LAYERS)[number]

/** Only format 1 writes `rows`, `places` and `fields`. */
const MAPS = [...LAYERS, 'places', 'fields', 'ids', 'entries', 'edits', 'prefixes'] as const

export const mapName = (part: string, map: string): string => `segstore/${part}/${map}`

interface RowTree {
  readonly place: Place
  readonly tree: Tree
  readonly tombstones: Path[]
}

/**
 * Applies edits to a tree, and returns the paths of the tombstones: the deletions that found nothing. Throws
 * if an edit is malformed.
 */
function applyAll(tree: Tree, edits: readonly StoredEdit[]): Path[] {
  const tombstones = new Set<StoredEdit>()
  for (const edit of winnersOf(edits)) {
    const { target, path, content } = edit
    if (!target) throw new SyntaxError('one of its edits is malformed')
    if (!path) continue
    // A deletion inside a missing object may just have arrived early, as updates come in any order.
    if (!content.length && tree.at(path) === ABSENT && tree.at(path.slice(0, -1)) !== ABSENT)
      tombstones.add(edit)
    else applyEdit(tree, { path, content: content as Packed })
  }
  return edits.filter((edit) => tombstones.has(edit)).map(({ path }) => path!)
}

/**
 * Reads the rows of one part from the document, and never writes. A row is its entry in the strongest layer,
 * with its winning edits applied. Peers that have the same updates must read the same rows.
 */
export class PartReader {
  readonly ids: Identities
  protected readonly maps: Record<(typeof MAPS)[number], Y.Map<unknown>>
  private readonly layers: Record<Layer, Pick<RowEntries, 'get' | 'has' | 'keys'>>
  protected readonly entries: RowEntries
  protected readonly edits: RowEdits
  protected readonly prefixes: Prefixes

  constructor(
    doc: Y.Doc,
    part: string,
    /** Whether an item has the key that a name stands for. */
    protected readonly fits: (row: string, item: unknown) => boolean,
  ) {
    const maps = Object.fromEntries(MAPS.map((it) => [it, doc.getMap(mapName(part, it))]))
    this.maps = maps as never
    this.entries = new RowEntries(maps.entries, maps.rows)
    this.edits = new RowEdits(maps.edits, this.maps)
    this.prefixes = new Prefixes(maps.prefixes)
    this.layers = { start: maps.start, held: maps.held, rows: this.entries }
    this.ids = new Identities(maps.ids, this.entries)
  }

  /**
   * Calls `touched` for each row that a change touches, unless the change has `ownOrigin`. Returns a function
   * that stops observing.
   */
  observe(ownOrigin: object, touched: (row: string) => void): () => void {
    const stops = MAPS.map((name) => {
      const map = this.maps[name]
      const observer = (events: Y.YEvent<Y.Map<unknown>>[], { origin }: Y.Transaction): void => {
        const keys = events.flatMap((event) =>
          event.target === map ? [...(event as Y.YMapEvent<unknown>).keysChanged] : event.path[0],
        ) as string[]
        for (const row of keys.flatMap((key) => this.reindex(name, key))) {
          if (origin === ownOrigin) continue
          touched(row)
          for (const other of this.ids.namesLike(row)) touched(other)
        }
      }
      map.observeDeep(observer)
      return () => map.unobserveDeep(observer)
    })
    return () => stops.forEach((stop) => stop())
  }

  /** Every row that is or was here. A name may come more than once. */
  *names(): IterableIterator<string> {
    for (const layer of LAYERS) yield* this.layers[layer].keys()
  }

  /** Whether no row is or was here. */
  get isBlank(): boolean {
    return !!this.names().next().done
  }

  /** A row's place, unless the row is removed, unknown or malformed. The item is not read. */
  placeOf(row: string): Place | undefined {
    const entry = this.entryOf(row)
    return Array.isArray(entry) ? this.placeWith(row, entry, this.effectiveEditsOf(row)) : undefined
  }

  /** The strongest layer that knows a row. */
  layerOf(row: string): Layer | undefined {
    return LAYERS.findLast((layer) => this.layers[layer].has(row))
  }

  /** A row with its edits, unless it is removed or unknown. It throws if an entry is malformed. */
  read(row: string): { place: Place; item: unknown } | undefined {
    const found = this.treeOf(row)
    return found && { place: found.place, item: found.tree.data }
  }

  /** As `read`, but a malformed row counts as none. */
  peek(row: string): ReturnType<PartReader['read']> {
    return unlessMalformed(() => this.read(row))
  }

  /** A row's own edits, after those that it inherits from its other names. */
  protected editsOf(row: string): StoredEdit[] {
    const aliases = this.ids.currentName(row) === row ? this.ids.aliasesOf(row) : []
    return this.edits.of(...aliases, row)
  }

  /** As `treeOf`, but a malformed row counts as none. */
  protected validTreeOf(row: string): RowTree | undefined {
    return unlessMalformed(() => {
      const found = this.treeOf(row)
      // Reading the data is what finds a malformed element.
      return found && found.tree.data !== ABSENT ? found : undefined
    })
  }

  /** For a row that the document has no entry for: `item` with the row's edits applied, unless one is malformed. */
  protected treeOver(item: unknown, row: string): Tree {
    const edited = unlessMalformed(() => {
      const tree = new Tree(item)
      applyAll(tree, this.layerOf(row) ? [] : this.editsOf(row))
      return tree.data === ABSENT ? undefined : tree
    })
    return edited ?? new Tree(item)
  }

  /** Updates the indexes after a key of a map has changed. Returns the rows that the change concerns. */
  private reindex(map: (typeof MAPS)[number], key: string): readonly string[] {
    if (map === 'entries') return [this.entries.index(key)]
    if (map === 'edits') return [this.edits.index(key)]
    if (map === 'fields') return [this.edits.indexField(key)]
    if (map === 'ids') return [key, ...this.ids.index(key)]
    return map === 'prefixes' ? this.prefixes.takeWaiting() : [key]
  }

  /** A row's entry in its strongest layer, or `null` if it is unknown or shows under another name. */
  private entryOf(row: string): unknown {
    const layer = this.layerOf(row)
    return layer && this.ids.currentName(row) === row ? this.layers[layer].get(row) : null
  }

  /** `editsOf`, without the edits that were made and undone on an earlier row with the same key. */
  private effectiveEditsOf(row: string): StoredEdit[] {
    const edits = this.editsOf(row)
    if (edits.every(({ revertsIn }) => revertsIn === undefined)) return edits
    const version = this.entries.versionOf(row)
    const counts = (edit: StoredEdit): boolean =>
      edit.row !== row || (edit.revertsIn ?? version) === version
    return edits.every(counts) || !this.entries.isNew(row) ? edits : edits.filter(counts)
  }

  private placeWith(row: string, entry: unknown[], edits: StoredEdit[]): Place | undefined {
    const moves = edits.filter(({ target }) => target === PLACE)
    return this.prefixes.read(moves.length ? winnerOf(moves).content[0] : entry[0], row)
  }

  /** A row with its edits applied, unless it is removed or unknown. Throws if an entry is malformed. */
  private treeOf(row: string): RowTree | undefined {
    const entry = this.entryOf(row)
    if (entry === null) return undefined
    if (!Array.isArray(entry) || entry.length < 2 || entry.length > 3)
      throw new SyntaxError('it is no [place, item]')
    const all = this.effectiveEditsOf(row)
    const place = this.placeWith(row, entry, all)
    if (!place) throw new SyntaxError('its place is malformed')
    const withEdits = (edits: readonly StoredEdit[]) => {
      const tree = Tree.unpack(entry.slice(1))
      return { place, tree, tombstones: applyAll(tree, edits) }
    }
    const found = withEdits(all)
    if (all.every((edit) => edit.row === row) || this.fits(row, found.tree.data)) return found
    // An edit under another name is skipped if it would bring back that name's key.
    return withEdits(
      all.filter((edit) => edit.row === row || this.fits(row, withEdits([edit]).tree.data)),
    )
  }
}
