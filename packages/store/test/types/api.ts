// Never run: `npm run typecheck` fails if a type here is wrong, or an expected error goes away.
import type { Observable } from 'rxjs'
import {
  collection,
  combine,
  createStore,
  SegList,
  value,
  view,
  viewMut,
  type Cell,
  type Live,
  type LiveView,
  type Snapshot,
  type View,
  type ViewMut,
} from 'segstore'
import * as v from 'valibot'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Flight {
  id: number
  delay: number
  tags: string[]
}
type Pet = { kind: 'cat'; lives: number } | { kind: 'dog'; tricks: string[] }

const shape = {
  flights: collection<Flight>().keyedBy((f) => f.id),
  pets: collection<Pet>(),
  numbers: collection({ items: [1, 2] }),
  size: value(50),
}
const store = createStore(shape)
const { flights } = store

// A chain is writable only if every step says Mut.
flights
  .filteredMut((f) => f.delay > 0)
  .reversedMut()
  .takenMut(store.size)
  .removeAll()
// @ts-expect-error filtered is read-only
flights.filtered((f) => f.delay > 0).iterMut()
// @ts-expect-error a later twin does not make it writable again
flights.reversed().takenMut(1)
// @ts-expect-error both sides must be writable
flights.chainedMut(flights.reversed())
// @ts-expect-error the same holds for a SegList
SegList.from([1]).taken(1).cells()
// @ts-expect-error a snapshot is read-only
flights.get().iterMut()
store.size.switchView((n) => flights.takenMut(n)).removeAll()
// @ts-expect-error a switch is as writable as what it chooses
store.size.switchView((n) => flights.taken(n)).removeAll()

// Items are readonly, and drafts are not.
// @ts-expect-error a field
flights.get().toArray()[0].delay = 1
// @ts-expect-error a nested array
flights.byKey(1).get()?.tags.push('x')
// @ts-expect-error the item of a callback
flights.filteredMut((f) => f.delay++)
// @ts-expect-error the item of the plain state
store.toJSON().flights[0].delay = 1
expectTypeOf([...flights.iterMut()]).toEqualTypeOf<Flight[]>()
expectTypeOf([...store.numbers.iterMut()]).toEqualTypeOf<Cell<number>[]>()
flights.updateByKey(1, (f) => void f.tags.push('x'))
flights.updateEach((f) => ({ ...f, delay: 0 }))
flights.upsert(flights.get().toArray()[0])
// @ts-expect-error a recipe returns an item or nothing
flights.updateEach((f) => (f.delay = 1))
// @ts-expect-error the key is a number
flights.byKey('1')
// @ts-expect-error pets have no key
store.pets.byKey(1)

// Type guards narrow.
expectTypeOf(
  store.pets.filtered((pet) => pet.kind === 'cat').mapped((cat) => cat.lives),
).toEqualTypeOf<LiveView<number>>()
store.pets.filteredMut((pet) => pet.kind === 'dog').updateEach((dog) => void dog.tricks.push('sit'))
expectTypeOf(
  SegList.from([1, null])
    .filtered((x) => x !== null)
    .toArray(),
).toEqualTypeOf<number[]>()

// Results are live, and live values are observables.
expectTypeOf(flights.count()).toEqualTypeOf<Live<number>>()
expectTypeOf(store.numbers).toExtend<Observable<Snapshot<number>>>()
expectTypeOf(
  combine([store.size, flights.some(Boolean)], (size, any) => any && size).get(),
).toEqualTypeOf<number | false>()
expectTypeOf(store.update(() => 'done')).toEqualTypeOf<string>()
// @ts-expect-error flights are not numbers
flights.sum()

// Snapshot is covariant.
const narrow = SegList.from([{ id: 1, name: 'a' }]).snapshot()
export const wide: Snapshot<{ id: number }> = narrow
export const anything: Snapshot<unknown> = narrow
// @ts-expect-error but not the other way
export const wrong: typeof narrow = wide

// A schema gives the item's type.
const checked = createStore({
  zod: collection({ schema: z.object({ id: z.string() }) }).keyedBy((row) => row.id),
  valibot: collection({ schema: v.object({ n: v.number() }) }),
})
expectTypeOf(checked.zod.byKey('a').get()).toEqualTypeOf<{ readonly id: string } | undefined>()
expectTypeOf([...checked.valibot.iterMut()]).toEqualTypeOf<{ n: number }[]>()
// @ts-expect-error n is a number
checked.valibot.push({ n: '1' })

// A state is an earlier toJSON().
expectTypeOf(createStore(shape, { state: store.toJSON() })).toEqualTypeOf(store)
// @ts-expect-error size is a number
createStore(shape, { state: { size: '50' } })
// @ts-expect-error a part that is not declared
createStore(shape, { state: { lost: [] } })

// One function serves every source.
const total = (numbers: View<number>): number => numbers.filtered((x) => x > 0).sum()
const double = (numbers: ViewMut<number>): number => numbers.takenMut(2).updateEach((x) => x * 2)
const list = SegList.from([1])
export const results = [
  total(list),
  total(list.snapshot()),
  total(view([1])),
  total(store.numbers.get()),
  double(list),
  double(viewMut([1])),
]
// @ts-expect-error a snapshot is no ViewMut
double(list.snapshot())
