// Never run: `npm run typecheck` fails if a type here is wrong, or an expected error goes away.
import { nothing } from 'immer'
import {
  collection,
  compoundKey,
  createStore,
  SegList,
  value,
  view,
  type Immutable,
  type Live,
} from 'segstore'
import { expectTypeOf } from 'vitest'

// Each has a public array, so a read-only copy of its type could not be passed for it.
declare class Decimal {
  readonly d: number[]
  cmp(other: Decimal | string | number): number
}
declare class Vector {
  parts: number[]
  negated(): Vector
}
interface PlainDate {
  readonly fields: string[]
  readonly [Symbol.toStringTag]: 'Temporal.PlainDate'
}
interface Moment {
  parts: number[]
  valueOf(): number
}
expectTypeOf<Immutable<Decimal>>().toEqualTypeOf<Decimal>()
expectTypeOf<Immutable<Vector>>().toEqualTypeOf<Vector>()
expectTypeOf<Immutable<PlainDate>>().toEqualTypeOf<PlainDate>()
expectTypeOf<Immutable<Moment>>().toEqualTypeOf<Moment>()
expectTypeOf<Immutable<Uint8Array>>().toEqualTypeOf<Uint8Array>()
expectTypeOf<Immutable<URL>>().toEqualTypeOf<URL>()
expectTypeOf<Immutable<URLSearchParams>>().toEqualTypeOf<URLSearchParams>()
expectTypeOf<Immutable<FormData>>().toEqualTypeOf<FormData>()

interface Row {
  id: number
  price: Decimal
  tags: string[]
  rating?: number | null
  parent?: Row
  extra: Record<string, string[]>
  onPick: (row: Row) => void
  label(prefix: string): string
  reset(): void
}
const { rows } = createStore({
  rows: collection<Row>().keyedBy((row) => compoundKey(row.id, row.rating)),
})
rows.sorted((a, b) => a.price.cmp(b.price))

// A row stays read-only, although it holds an instance, a callback and methods.
declare const row: Immutable<Row>
// @ts-expect-error: read-only
row.price = new Decimal()
expectTypeOf(row.tags).toEqualTypeOf<readonly string[]>()
expectTypeOf(row.extra.any).toEqualTypeOf<readonly string[]>()
expectTypeOf(row.parent!.tags).toEqualTypeOf<readonly string[]>()

// Sums take missing values, and nothing else but numbers.
expectTypeOf(rows.sum((it) => it.rating)).toEqualTypeOf<Live<number>>()
expectTypeOf(rows.mapped((it) => it.rating).mean()).toEqualTypeOf<Live<number | undefined>>()
expectTypeOf(rows.get().sum((it) => it.rating)).toEqualTypeOf<number>()
expectTypeOf(view([4, null, undefined]).mean()).toEqualTypeOf<number | undefined>()
expectTypeOf(SegList.from([4, null]).sum()).toEqualTypeOf<number>()
// @ts-expect-error: not a number
view(['4', null]).sum()
// @ts-expect-error: not a part of a key
compoundKey([1, 2])

// Immer's `nothing` is for a type that allows `undefined`.
const { picked, size } = createStore({ picked: value<number | undefined>(1), size: value(1) })
picked.update(() => nothing)
// @ts-expect-error: it may not be undefined
size.update(() => nothing)
