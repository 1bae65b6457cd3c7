import {
  ABSENT,
  decode,
  elementIdOf,
  isObject,
  isOpaque,
  sameData,
  type Json,
} from '@segstore/store'
import { areLevels, compareLevels, type Levels } from '../places/levels'
import { nameOfData } from './digest'
import { hasFields, ownField, setField } from './fields'
import { encodeValue } from './values'

// An array index would mean another element once someone else had written. So in the document, each element
// of an array, a Set or a Map has an id and a place, as a row does. A _tree_ is an item in which `Elements`
// stand for the collections whose elements have been edited.

/** The name of a field, or the id of an element. */
export type Step = string | readonly [id: string]
export type Path = readonly Step[]

export type Collection = unknown[] | Set<unknown> | Map<unknown, unknown>

/**
 * An element's place (`at`) and value (`is`). Edits address both like any field, so the names are stored.
 * Only a Map's element has a `key`.
 */
export type Element = { at: Levels; is: unknown; key?: unknown }

/** The id and the place of each element of a collection, in order. */
export type Layout = readonly (readonly [id: string, at: Levels])[]

/** A tree as the document has it: the data, and the layouts that cannot be derived from the data. */
export type Packed = [data: Json, layouts?: Json]

const KINDS: unknown[] = [Array.prototype, Set.prototype, Map.prototype]

export const isCollection = (value: unknown): value is Collection =>
  isObject(value) && KINDS.includes(Object.getPrototypeOf(value)) && !isOpaque(value)

/** A value that identifies an element and survives its edits, or `ABSENT` if there is none. */
export function identityOf(collection: Collection, member: unknown): unknown {
  if (collection instanceof Map) return (member as unknown[])[0]
  const id = elementIdOf(member)
  if (id !== undefined) return [id]
  return typeof member === 'string' || collection instanceof Set ? member : ABSENT
}

/** Makes ids that no element has: a name for the element's identity or data, and a count if that is taken. */
export function idMaker(
  collection: Collection,
  taken: ReadonlySet<string> = new Set(),
): (member: unknown) => string {
  const counts = new Map<string, number>()
  return (member) => {
    const identity = identityOf(collection, member)
    const name = nameOfData(identity === ABSENT ? member : identity)
    for (let count = counts.get(name) ?? 0; ; count++) {
      const id = count ? `${name}#${count}` : name
      if (taken.has(id)) continue
      counts.set(name, count + 1)
      return id
    }
  }
}

/** An id without the writer that it may end with. */
export const withoutWriter = (id: string): string =>
  id.includes('@') ? id.slice(0, id.indexOf('@')) : id

export function elementOf(collection: Collection, member: unknown, at: Levels): Element {
  if (!(collection instanceof Map)) return { at, is: member }
  const [key, is] = member as unknown[]
  return { at, key, is }
}

function impliedLayout(collection: Collection): Layout {
  const idOf = idMaker(collection)
  return [...collection].map((member, index) => [idOf(member), [index]])
}

/** A visible element, with the ids of its hidden twins. */
export interface Shown {
  readonly id: string
  readonly element: Element
  /** Its place followed by its id. */
  readonly order: Levels
  readonly twins: string[]
}

/** A collection by element. */
export class Elements {
  readonly byId = new Map<string, unknown>()

  constructor(
    /** The collection before any edit of its elements. */
    readonly original: Collection,
    layout = impliedLayout(original),
  ) {
    let index = 0
    for (const member of original) {
      const [id, at] = layout[index++]
      this.byId.set(id, elementOf(original, member, at))
    }
  }

  /**
   * The visible elements, in order. _Twins_ are elements that several writers added concurrently, and that
   * are still equal. Only the first twin is visible. Throws if an element is malformed.
   */
  shown(): Shown[] {
    const all = Array.from(this.byId, ([id, element]): Shown => {
      if (!hasFields(element) || !areLevels(element.at) || !('is' in element))
        throw new SyntaxError(`its element ${id} is malformed`)
      return { id, element: element as Element, order: [...element.at, id], twins: [] }
    })
    all.sort((a, b) => compareLevels(a.order, b.order))
    if (!all.some(({ id }) => id.includes('@'))) return all
    const byName = new Map<string, Shown[]>()
    return all.filter((it) => {
      const alike = byName.get(withoutWriter(it.id)) ?? []
      const twin = alike.find(({ element }) => sameData(dataOf(element.is), dataOf(it.element.is)))
      if (twin) twin.twins.push(it.id)
      else byName.set(withoutWriter(it.id), [...alike, it])
      return !twin
    })
  }

  collectionOf(
    shown: readonly Shown[],
    read: (is: unknown, id: string) => unknown = dataOf,
  ): Collection {
    const members = shown.map(({ id, element }) => read(element.is, id))
    if (this.original instanceof Map)
      return new Map(shown.map(({ element }, index) => [element.key, members[index]]))
    return this.original instanceof Set ? new Set(members) : members
  }
}

export const layoutOf = (shown: readonly Shown[]): Layout =>
  shown.map(({ id, element }) => [id, element.at])

type Visitor = (path: Path, collection: Collection, layout: Layout) => void

/** The data of a tree. Every object that contains no `Elements` is shared with the tree. */
export const dataOf = (tree: unknown): unknown => flatten(tree, [])

/** As `dataOf`, and calls `visit` for each collection that has a layout, inner ones first. */
export function flatten(tree: unknown, path: Path, visit?: Visitor): unknown {
  if (!isObject(tree)) return tree
  if (tree instanceof Elements) {
    const shown = tree.shown()
    const collection = tree.collectionOf(shown, (is, id) =>
      flatten(is, visit ? [...path, [id], 'is'] : path, visit),
    )
    visit?.(path, collection, layoutOf(shown))
    return collection
  }
  if (!hasFields(tree)) return tree
  let copy: typeof tree | undefined
  for (const name in tree) {
    if (!isObject(tree[name])) continue
    const field = flatten(tree[name], visit ? [...path, name] : path, visit)
    if (field !== tree[name]) setField((copy ??= { ...tree }), name, field)
  }
  return copy ?? tree
}

/** An item whose collections can be reached by element. */
export class Tree {
  /** The objects that the tree has copied, and so may mutate. */
  private readonly owned = new Set<unknown>()

  constructor(public root: unknown) {}

  /** It throws if the JSON is malformed. */
  static unpack([data, layouts = []]: readonly unknown[]): Tree {
    const tree = new Tree(decode(data))
    if (!Array.isArray(layouts)) throw new SyntaxError('its layouts are malformed')
    for (const [path, layout] of decode(layouts) as [Path, Layout][]) {
      const collection = tree.at(path)
      if (isCollection(collection)) tree.set(path, new Elements(collection, layout))
    }
    return tree
  }

  get data(): unknown {
    return dataOf(this.root)
  }

  /** `where` is the tree's path from its part's name on, for error messages. */
  pack(where: readonly unknown[]): Packed {
    const layouts: [Path, Layout][] = []
    const data = flatten(this.root, [], (path, _, layout) => void layouts.push([path, layout]))
    return pack(data, layouts.reverse(), where)
  }

  /** What is at a path, or `ABSENT`. */
  at(path: Path): unknown {
    let node = this.root
    for (const [index, step] of path.entries()) {
      if (typeof step === 'string') node = hasFields(node) ? ownField(node, step) : ABSENT
      else {
        const elements = node instanceof Elements ? node : this.elementsAt(path.slice(0, index))
        node = elements?.byId.get(step[0]) ?? ABSENT
      }
    }
    return node
  }

  /** The collection at a path, if there is one, by element. */
  elementsAt(path: Path): Elements | undefined {
    const node = this.at(path)
    if (!isCollection(node)) return node instanceof Elements ? node : undefined
    const elements = new Elements(node)
    this.set(path, elements)
    return elements
  }

  /**
   * Puts a value at a path, or deletes the value there if given `ABSENT`. Does nothing if the path's parent
   * is missing.
   */
  set(path: Path, value: unknown): void {
    this.root = this.with(this.root, path, 0, value)
  }

  private with(node: unknown, path: Path, depth: number, value: unknown): unknown {
    const step = path[depth]
    if (step === undefined) return value
    if (typeof step === 'string') {
      if (!hasFields(node)) return node
      const fields = this.owned.has(node) ? node : { ...node }
      this.owned.add(fields)
      setField(fields, step, this.with(ownField(fields, step), path, depth + 1, value))
      return fields
    }
    const elements = node instanceof Elements || !isCollection(node) ? node : new Elements(node)
    if (!(elements instanceof Elements)) return node
    const element = this.with(elements.byId.get(step[0]) ?? ABSENT, path, depth + 1, value)
    if (element === ABSENT) elements.byId.delete(step[0])
    else elements.byId.set(step[0], element)
    return elements
  }
}

/** The layouts must have the outer ones first. */
export function pack(
  data: unknown,
  layouts: readonly (readonly [Path, Layout])[],
  where: readonly unknown[],
): Packed {
  const json = encodeValue(data, where)
  return layouts.length ? [json, encodeValue(layouts, where)] : [json]
}
