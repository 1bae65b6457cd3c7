import { checkFunction, StoreError } from '@segstore/iterable'
import { isIndex, outOfRangeMessage, type Version } from '@segstore/seglist'
import type { Editor, Address, Addresses, Route } from './editor'
import { evaluate, refuseInCallback } from './graph/runtime'
import { sourcesOf } from './graph/signal'
import { Failure, throwIfFailed } from './stages/failure'
import type { Handle } from './handle'
import { Stage } from './stages/stage'

// How a write through a view finds its items, and the store that they are in.

/** Picks the items that a write is for. */
type Picker<T> = (stage: Stage<T>) => Version<T>

export const all = (stage: Stage<unknown>): Version<unknown> => stage.withoutExtended().read()

export function outOfRange(operation: string, index: unknown, last: number): never {
  throw new StoreError('OUT_OF_RANGE', outOfRangeMessage(operation, index, last))
}

export function atIndex(operation: string, index: number): Picker<unknown> {
  return (view) => {
    const stage = view.withoutExtended()
    const head = isIndex(index, Infinity) ? throwIfFailed(stage.head(index + 1)) : undefined
    if (!head || head.size <= index) outOfRange(operation, index, stage.read().size - 1)
    return head.slice(index)
  }
}

function* addressesOf<T>(version: Version<T>, { locate }: Route): Generator<Address> {
  for (const walker = version.walk(); walker.ready(); walker.step()) yield locate(walker.id)
}

function parametersOf(stage: Stage<unknown>): unknown[] {
  const values = sourcesOf(stage, true).filter((it) => !(it instanceof Stage || it.keyedSource))
  return values.map((source) => source.read())
}

/** Starts a write through a view. Its items are fixed when the editor asks for their addresses. */
export function prepareWrite<T>(
  operation: string,
  view: Required<Handle>,
  pick: Picker<T>,
): [editor: Editor, addresses: Addresses] {
  refuseInCallback(operation)
  const route = evaluate({ read: () => view.route(operation) })
  const list = (): Iterable<Address> =>
    addressesOf(evaluate({ read: () => pick(view.stage as Stage<T>) }), route)
  const parameters = (): unknown[] => evaluate({ read: () => parametersOf(view.stage) })
  const { editor, rows, nested, orderedBy } = route
  return [editor, { rows, nested: !!nested, orderedBy, list, parameters }]
}

export function cellsOf<T>(
  operation: string,
  view: Required<Handle>,
  pick: Picker<T>,
  drafts: boolean,
): IterableIterator<unknown> {
  const [editor, addresses] = prepareWrite(operation, view, pick)
  return editor.visit(operation, addresses, drafts)
}

/** Finds the first item that passes a test, running the chain little further than that. */
export function firstPassing<T>(operation: string, test: (item: T) => unknown): Picker<T> {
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
