import { collection, createHistory, createStore, inspect, optimistic, value } from 'segstore'
import type { Collection, Live, LiveViewMut, Value } from 'segstore'
import { expectTypeOf } from 'vitest'

type Json = string | number | boolean | null | Json[] | { [key: string]: Json }

class Money {
  private readonly cents = 0
  add(other: Money): number {
    return this.cents + other.cents
  }
}

interface Todo {
  id: number
  tags: string[]
  span: [number, string]
}

const store = createStore({
  documents: collection<{ body: Json }>(),
  settings: value<Json>(null),
  price: value({ amount: new Money() }),
  todos: collection<Todo>().keyedBy((todo) => todo.id),
  selected: value(1),
})

store.documents.push({ body: [1, { a: null }] })
store.settings.set({ a: 1 })
new Money().add(store.price.get().amount)

const todo = store.todos.byKey(1).get()!
expectTypeOf(todo.span).toEqualTypeOf<readonly [number, string]>()
store.todos.updateByKey(1, () => todo)
// @ts-expect-error A recipe without braces returns a number.
store.todos.updateByKey(1, (draft) => (draft.id = 2))

expectTypeOf(store.selected.switchView((id) => store.todos.byKey(id))).toEqualTypeOf<
  Live<typeof todo | undefined>
>()

export const add = <T>(list: Collection<T>, item: T): void => list.push(item)
export const put = <T>(holder: Value<T>, item: T): void => holder.set(item)

export function finish<T extends { done: boolean }>(view: LiveViewMut<T>): void {
  for (const item of view.iterMut()) item.done = true
}

createHistory(store).undo()
inspect(store).parts.map(({ name }) => name)
expectTypeOf(
  optimistic(
    store,
    () => store.todos.pop(),
    () => Promise.resolve(1),
  ),
).toEqualTypeOf<Promise<number>>()

// A bound method says `this: void`, so that the lint rule `unbound-method` lets it be a callback.
expectTypeOf(store.todos.upsertAll).thisParameter.toBeVoid()
expectTypeOf(store.todos.push).thisParameter.toBeVoid()
expectTypeOf(store.todos.takenMut(1).replaceAll).thisParameter.toBeVoid()
expectTypeOf(store.selected.set).thisParameter.toBeVoid()
