// Never run: `npm run typecheck` fails if a type here is wrong, or an expected error goes away.
import type { Observable } from 'rxjs'
import {
  collection,
  combine,
  createStore,
  value,
  view,
  viewMut,
  type Direction,
  type Group,
  type ListChange,
  type LiveView,
  type Snapshot,
  type View,
} from 'segstore'
import { expectTypeOf } from 'vitest'

interface Flight {
  readonly origin: string
  readonly delay: number
}
const { flights, numbers, names, direction } = createStore({
  flights: collection<{ origin: string; delay: number }>(),
  numbers: collection<number>(),
  names: collection<string>(),
  direction: value<Direction>('asc'),
})
const plain = view([1, 2])
const length = (name: string): number => name.length

// Only the twins of the sorts are writable.
flights.sortedByMut((f) => [f.origin, f.delay], direction).updateEach((f) => void f.delay++)
flights.sortedMut((a, b) => a.delay - b.delay).removeAll()
viewMut([1])
  .sortedByMut((x) => x, 'desc')
  .cells()
// @ts-expect-error sortedBy is read-only
flights.sortedBy((f) => f.delay).removeAll()
// @ts-expect-error so is distinctBy
flights.distinctBy((f) => f.origin).removeAll()
// @ts-expect-error a key function cannot write
flights.sortedByMut((f) => f.delay++)
// @ts-expect-error an object is no sort key
flights.sortedBy((f) => f)
// @ts-expect-error a comparator gives a number
numbers.sorted((a, b) => a > b)
// @ts-expect-error there are two directions
numbers.sortedBy(Number, 'up')
// @ts-expect-error a plain view takes no live direction
plain.sortedBy(Number, direction)

// A group's value is never a Live.
expectTypeOf(flights.groupedBy((f) => f.origin)).toEqualTypeOf<
  LiveView<Group<string, Snapshot<Flight>>>
>()
expectTypeOf(numbers.groupedBy(String, (g) => g.mean())).toEqualTypeOf<
  LiveView<Group<string, number | undefined>>
>()
expectTypeOf(numbers.groupedBy(String, (g) => g.taken(3))).toEqualTypeOf<
  LiveView<Group<string, Snapshot<number>>>
>()
expectTypeOf(
  numbers.groupedBy(String, (g) => combine([g.count(), g.sum()], (count, sum) => ({ count, sum }))),
).toEqualTypeOf<LiveView<Group<string, { count: number; sum: number }>>>()
// @ts-expect-error a live summary returns a Live
numbers.groupedBy(String, (g) => ({ count: g.count() }))
expectTypeOf(plain.groupedBy(String).toArray()[0].value.size).toEqualTypeOf<number>()
expectTypeOf(plain.groupedBy(String, (g) => g.sum())).toEqualTypeOf<View<Group<string, number>>>()

// Only a left join may lack a partner.
expectTypeOf(numbers.joined(names, Number, length)).toEqualTypeOf<LiveView<[number, string]>>()
expectTypeOf(numbers.leftJoined(['a'], Number, (name) => name.length)).toEqualTypeOf<
  LiveView<[number, string | undefined]>
>()
expectTypeOf(plain.joined(names.get(), Number, length)).toEqualTypeOf<View<[number, string]>>()
expectTypeOf(plain.leftJoined(['a'], Number, length)).toEqualTypeOf<
  View<[number, string | undefined]>
>()
// @ts-expect-error the right key gets the right side's items
numbers.joined(numbers, Number, length)
// @ts-expect-error a plain view cannot follow a live one
plain.joined(names, Number, length)

expectTypeOf(flights.changes()).toEqualTypeOf<Observable<ListChange<Flight>[]>>()
// @ts-expect-error a snapshot never changes
flights.get().changes()
