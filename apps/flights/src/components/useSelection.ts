import { useState } from 'react'
import { slice, type List } from './slice'

// A commit seldom moves a row further than this, unless to an end.
const NEARBY = 200

export const itemAt = <T>(list: List<T>, index: number): T | undefined =>
  slice(list, index, 1).first().get()

/** Looks in the likely places first, since to read all of a sorted view is to sort it. */
function indexOf<T>(list: List<T>, is: (item: T) => boolean, near: number) {
  function around(index: number) {
    const start = Math.max(0, index - NEARBY)
    const offset = slice(list, start, 2 * NEARBY)
      .get()
      .slice()
      .findIndex(is)
    return offset < 0 ? undefined : start + offset
  }
  const found = around(near)
  if (found !== undefined || !list.unsorted.get().some(is)) return found
  return (
    around(0) ??
    around(list.size.get()) ??
    list.view
      .get()
      .takenWhile((item) => !is(item))
      .count()
  )
}

/**
 * The selected index of a list, which follows its item by key whenever `frame` is new. When that item
 * leaves, the one in its place takes over. Until something is selected, and after a `reset`, it is 0.
 */
export function useSelection<T>(
  list: List<T>,
  frame: { size: number },
  keyOf: (item: T) => unknown,
  reset: boolean,
  onEdited: (from: number, to: number) => void,
): [index: number, select: (index: number) => void] {
  const [selection, set] = useState<{ frame: unknown; index: number; item: T } | null>(null)
  function select(index: number) {
    const item = frame.size > 0 ? itemAt(list, index) : undefined
    set(item === undefined ? null : { frame, index, item })
  }
  if (reset && selection) set(null)
  if (reset || !selection) return [0, select]
  if (selection.frame === frame) return [selection.index, select]

  const key = keyOf(selection.item)
  const found = indexOf(list, (other) => keyOf(other) === key, selection.index)
  const index = found ?? Math.min(selection.index, frame.size - 1)
  select(index)
  if (found !== undefined && itemAt(list, found) !== selection.item)
    onEdited(selection.index, found)
  return [index, select]
}
