import { indexedDiff } from '@segstore/seglist'
import { ABSENT, changedFields, type StoreLink } from '@segstore/store'
import { changesOf, type TimelineEntry } from './timeline'

export const ROWS_PER_PAGE = 50
export const PATCHES_PER_ROW = 100

/** A patch with the value that it replaces. `before` or `after` is `ABSENT` where there is none. */
export interface ShownPatch {
  readonly op: 'add' | 'remove' | 'replace'
  readonly path: readonly (string | number)[]
  readonly before: unknown
  readonly after: unknown
  /** The key of its row, if the collection has keys. */
  readonly key: unknown
}

export interface ChangePage {
  readonly changes: ShownPatch[]
  /** How many rows and values the whole commit changed. A move counts twice. */
  readonly rows: number
  /** Whether a row on this page has more patches than are given. */
  readonly isTruncated: boolean
}

/** Thrown to stop `changedFields` early. A single value may contain an array of a million items. */
const STOP = new Error()

/** The patches of one page of a commit's rows, in list order. Other rows are counted, and not read. */
export function pageOfChanges(link: StoreLink, entry: TimelineEntry, page: number): ChangePage {
  const changes: ShownPatch[] = []
  let rows = 0
  let isTruncated = false
  for (const change of changesOf(link, entry)) {
    const { name, single, keys } = change.part
    indexedDiff(change.before, change.after, (old, next) => {
      if (Math.floor(rows++ / ROWS_PER_PAGE) !== page) return
      const { index, item } = (next ?? old)!
      const key = keys ? keys.of(item) : ABSENT
      const limit = changes.length + PATCHES_PER_ROW
      const add = (path: ShownPatch['path'], before: unknown, after: unknown): void => {
        if (changes.length === limit) throw STOP
        const op = before === ABSENT ? 'add' : after === ABSENT ? 'remove' : 'replace'
        changes.push({ op, path, before, after, key })
      }
      const path = single ? [name] : [name, index]
      try {
        changedFields(old ? old.item : ABSENT, next ? next.item : ABSENT, path, add)
      } catch (error) {
        if (error !== STOP) throw error
        isTruncated = true
      }
    })
  }
  return { changes, rows, isTruncated }
}
