import { checkFunction } from '@segstore/iterable'
import { isIndex, outOfRangeMessage, type Version } from '@segstore/seglist'
import type { Editor, Place, Places, Route } from '../editor'
import { StoreError } from '../error'
import { evaluate, refuseInCallback } from '../graph/clock'
import { Failure, reach } from '../steps/failure'
import type { Stage } from '../steps/stage'
import type { Choice } from '../steps/switched'

/** Picks the items that a write is for. */
type Pick<T> = (stage: Stage<T>) => Version<T>

export const all = <T>(stage: Stage<T>): Version<T> => stage.read()

export function outOfRange(operation: string, index: unknown, last: number): never {
  throw new StoreError('OUT_OF_RANGE', outOfRangeMessage(operation, index, last))
}

export function itemAt<T>(operation: string, index: number): Pick<T> {
  return (stage) => {
    const head = isIndex(index, Infinity) ? reach(stage.head(index + 1)) : undefined
    if (!head || head.size <= index) outOfRange(operation, index, stage.read().size - 1)
    return head.slice(index)
  }
}

function* placesOf<T>(version: Version<T>, { locate }: Route): Generator<Place> {
  for (const walker = version.walk(); walker.ready(); walker.step()) yield locate(walker.id)
}

/** Starts a write through a view. Its items are fixed when the editor asks for their places. */
export function aim<T>(
  operation: string,
  view: Choice<T>,
  pick: Pick<T>,
): [editor: Editor, places: Places] {
  refuseInCallback(operation)
  const route = evaluate({ read: () => view.route(operation) })
  const list = (): Iterable<Place> => placesOf(evaluate({ read: () => pick(view.stage) }), route)
  return [route.editor, { nested: !!route.nested, list }]
}

export function cellsOf<T>(
  operation: string,
  view: Choice<T>,
  pick: Pick<T>,
  drafts: boolean,
): IterableIterator<unknown> {
  const [editor, places] = aim(operation, view, pick)
  return editor.visit(operation, places, drafts)
}

/** Finds the first item that passes a test, running the chain little further than that. */
export function firstPassing<T>(operation: string, test: (item: T) => unknown): Pick<T> {
  checkFunction(operation, test)
  return (stage) => {
    for (let from = 0, to = 1; ; from = to, to *= 2) {
      const batch = stage.head(to).slice(from)
      for (const walker = batch.walk(); walker.ready(); walker.step()) {
        if (walker.item instanceof Failure) throw walker.item.error
        if (test(walker.item)) return batch.slice(walker.index, walker.index + 1)
      }
      if (batch.size < to - from) return batch.slice(0, 0)
    }
  }
}
