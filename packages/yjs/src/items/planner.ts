import { ABSENT, decode, rebase, sameData } from '@segstore/store'
import { digestOf, NO_VALUE } from './digest'
import { placesAfter } from './element-places'
import { fieldChangesOf, hasFields, type FieldChange } from './fields'
import type { FormerLayouts } from './former-layouts'
import { originsOf } from './matching'
import { elementOf, identityOf, idMaker, isCollection, layoutOf, pack } from './tree'
import { Tree, withoutWriter, type Collection, type Elements, type Layout } from './tree'
import type { Packed, Path } from './tree'

/** One write inside a row: what to put at a path, or `[]` to delete what is there. */
export interface Edit {
  readonly path: Path
  readonly content: Packed | []
  /** The digest of the value that it replaces. */
  readonly found: number
}

/** A row is read whole after each edit, and Yjs gives the same array for a content each time. */
const decoded = new WeakMap<object, unknown>()

function valueOf(content: Edit['content']): unknown {
  if (!content.length) return ABSENT
  // Layouts become `Elements`, which a tree writes to.
  if (content.length > 1) return Tree.unpack(content).root
  if (!decoded.has(content)) decoded.set(content, decode(content[0]))
  return decoded.get(content)
}

/** Makes an edit in a tree. It throws if the content is malformed. */
export const applyEdit = (tree: Tree, { path, content }: Omit<Edit, 'found'>): void =>
  tree.set(path, valueOf(content))

const sameKind = (a: unknown, b: unknown): boolean =>
  isCollection(a) && isCollection(b) && a.constructor === b.constructor

/** Turns changes of a row's data into edits of the row as the document has it, and applies the edits to `tree`. */
export class Planner {
  readonly edits: Edit[] = []

  constructor(
    private readonly tree: Tree,
    private readonly part: string,
    private readonly row: string,
    /** Undefined if the item is not anyone's edit, but a new base for the row's edits. */
    private readonly writer: number | undefined,
    private readonly former: FormerLayouts,
  ) {}

  /** The changes may have been made to an earlier state of the row. They are merged as they are between tabs. */
  plan(changes: readonly FieldChange[], inside: Path = []): this {
    for (const [fields, before, after] of changes) {
      const path = [...inside, ...fields]
      if (!sameKind(before, after)) {
        this.replace(path, after, digestOf(before))
        continue
      }
      // A schema's default is in every store, but not in the document. Each writer first writes the default,
      // and then edits it.
      if (this.tree.at(path) === ABSENT) this.replace(path, before, NO_VALUE)
      const elements = this.tree.elementsAt(path)
      if (sameKind(elements?.original, after))
        this.planElements(path, elements!, before as Collection, after as Collection)
      else this.replace(path, after, digestOf(before))
    }
    return this
  }

  private planElements(
    path: Path,
    elements: Elements,
    before: Collection,
    after: Collection,
  ): void {
    const { row, former } = this
    const shown = elements.shown()
    const present = elements.collectionOf(shown)
    // Match on the store's own objects where possible: unchanged elements are then identical, which is quicker.
    if (!sameData(present, before)) {
      after = rebase(present, before, after, 'drop') as Collection
      before = present
    }
    const [olds, news, layout] = [[...before], [...after], layoutOf(shown)]
    const origins = originsOf(before, after, elements.original)
    const next = this.layoutAfter(path, elements, layout, origins, after)
    const kept = new Set(origins)
    const isMoved = (index: number): boolean =>
      origins[index] >= 0 && !sameData(layout[origins[index]][1], next[index][1])
    if (olds.some((_, index) => !kept.has(index)) || news.some((_, index) => isMoved(index)))
      former.add(row, path, before, layout)

    const remove = (id: string, member: unknown): void =>
      this.replace([...path, [id]], ABSENT, digestOf(elementOf(before, member, []).is))
    shown.forEach(({ id, twins }, index) => {
      if (!kept.has(index)) for (const it of [id, ...twins]) remove(it, olds[index])
    })
    next.forEach(([id, at], index) => {
      const origin = origins[index]
      const element = elementOf(after, news[index], at)
      if (origin < 0) return this.replace([...path, [id]], element, NO_VALUE)
      const changes = fieldChangesOf(elementOf(before, olds[origin], at).is, element.is)
      if (!changes.length && !isMoved(index)) return
      for (const twin of shown[origin].twins) remove(twin, olds[origin])
      if (isMoved(index)) this.replace([...path, [id], 'at'], at, digestOf(layout[origin][1]))
      this.plan(changes, [...path, [id], 'is'])
    })
  }

  /** The layout that the collection had when it last held this data, if that fits, and else a new one. */
  private layoutAfter(
    path: Path,
    { byId }: Elements,
    before: Layout,
    origins: readonly number[],
    after: Collection,
  ): Layout {
    const former = this.former.get(this.row, path, after)
    const fits = former?.every(([id], index) =>
      origins[index] < 0 ? !byId.has(id) : id === before[origins[index]][0],
    )
    if (former && fits) return former

    const { writer } = this
    const places = placesAfter(before, origins, writer ?? 0)
    const idOf = idMaker(after, new Set([...byId.keys()].map(withoutWriter)))
    return [...after].map((member, index) => {
      if (origins[index] >= 0) return [before[origins[index]][0], places[index]]
      // Two peers may each add a blank `{ title: '' }` and then fill it in, so equal data must not mean one id.
      const isOwn = writer !== undefined && identityOf(after, member) === ABSENT
      return [idOf(member) + (isOwn ? `@${writer.toString(36)}` : ''), places[index]]
    })
  }

  private replace(path: Path, value: unknown, found: number): void {
    const { tree, row, former } = this
    former.addAll(row, path, tree.at(path))
    const layouts = hasFields(value) || isCollection(value) ? former.inside(row, path, value) : []
    const content = value === ABSENT ? [] : pack(value, layouts, [this.part, row, ...path])
    const edit = { path, content, found } as Edit
    this.edits.push(edit)
    applyEdit(tree, edit)
  }
}
