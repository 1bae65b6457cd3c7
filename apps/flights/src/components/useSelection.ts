import { useState } from 'react'
import type { Snapshot } from 'segstore'

// A commit seldom moves a row further than this, so a look here spares a pass over the whole list.
const NEARBY = 200

function indexOf<T>(items: Snapshot<T>, matches: (item: T) => boolean, near: number) {
  const from = Math.max(0, near - NEARBY)
  const offset = items.slice(from, near + NEARBY).findIndex(matches)
  if (offset >= 0) return from + offset
  const index = items.takenWhile((item) => !matches(item)).count()
  return index < items.size ? index : undefined
}

/**
 * The selected index of a list, which follows its item by key. When that item leaves the list, the
 * one in its place takes over. Until something is selected, and after a `reset`, it is 0.
 */
export function useSelection<T>(
  items: Snapshot<T>,
  keyOf: (item: T) => unknown,
  reset: boolean,
  onEdited: (from: number, to: number) => void,
): [index: number, select: (index: number) => void] {
  const [selection, setSelection] = useState<{ items: Snapshot<T>; index: number } | null>(null)
  const select = (index: number) => setSelection(items.size > 0 ? { items, index } : null)
  if (reset && selection) setSelection(null)
  if (reset || !selection) return [0, select]
  if (selection.items === items) return [selection.index, select]

  const item = selection.items.at(selection.index)!
  const found = indexOf(items, (other) => keyOf(other) === keyOf(item), selection.index)
  const index = found ?? Math.min(selection.index, items.size - 1)
  select(index)
  if (found !== undefined && items.at(found) !== item) onEdited(selection.index, found)
  return [index, select]
}
