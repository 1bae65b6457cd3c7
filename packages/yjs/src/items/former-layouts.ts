import { digestOf } from './digest'
import { hasFields } from './fields'
import { elementOf, flatten, isCollection } from './tree'
import type { Collection, Layout, Path } from './tree'

/** How many elements the layouts may have in all. Beyond that, the oldest layouts are forgotten. */
const MAX_ELEMENTS = 200_000
/** What a layout counts for beside its elements. */
const OVERHEAD = 10

/**
 * The layouts that collections had before this peer removed or moved elements, or removed a whole collection.
 * A collection that returns to the same data gets exactly its former ids and places, so other peers' edits
 * still find their elements.
 */
export class FormerLayouts {
  /** By row and path, and then by the digest of the data. The least recently written entry is first. */
  private readonly layouts = new Map<string, Map<number, Layout>>()
  private size = 0

  add(row: string, path: Path, collection: Collection, layout: Layout): void {
    const key = row + JSON.stringify(path)
    const layouts = this.layouts.get(key) ?? new Map<number, Layout>()
    const digest = digestOf(collection)
    this.forget(layouts, digest)
    this.layouts.delete(key)
    this.layouts.set(key, layouts.set(digest, layout))
    this.size += layout.length + OVERHEAD
    while (this.size > MAX_ELEMENTS) {
      const [[oldestKey, oldest]] = this.layouts
      const [first] = oldest.keys()
      this.forget(oldest, first)
      if (!oldest.size) this.layouts.delete(oldestKey)
    }
  }

  /** Adds the layouts of all collections in a tree that is about to be removed, and returns the tree's data. */
  addAll(row: string, path: Path, tree: unknown): unknown {
    return flatten(tree, path, (at, collection, layout) => this.add(row, at, collection, layout))
  }

  get(row: string, path: Path, collection: Collection): Layout | undefined {
    const layout = this.layouts.get(row + JSON.stringify(path))?.get(digestOf(collection))
    return layout?.length === [...collection].length ? layout : undefined
  }

  /** The former layouts of all collections in a value, by their paths inside it, and the outer ones first. */
  inside(row: string, path: Path, value: unknown): [Path, Layout][] {
    const found: [Path, Layout][] = []
    const visit = (node: unknown, inner: Path): void => {
      if (hasFields(node)) for (const name in node) visit(node[name], [...inner, name])
      const layout = isCollection(node) && this.get(row, [...path, ...inner], node)
      if (!layout) return
      found.push([inner, layout])
      for (const [index, member] of [...node].entries()) {
        const [id, at] = layout[index]
        visit(elementOf(node, member, at).is, [...inner, [id], 'is'])
      }
    }
    if (this.size) visit(value, [])
    return found
  }

  private forget(layouts: Map<number, Layout>, digest: number): void {
    const layout = layouts.get(digest)
    if (layout && layouts.delete(digest)) this.size -= layout.length + OVERHEAD
  }
}
