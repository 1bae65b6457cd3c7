import { type } from 'arktype'
import { collection, createStore } from 'segstore'
import type { KeyedCollection, LiveViewMut, RowChange, State, StoreError } from 'segstore'
import { useItem } from 'segstore/react'
import * as v from 'valibot'
import { z } from 'zod'

declare function is<T>(value: T): void

const Zod = z.object({
  id: z.number(),
  due: z.coerce.date<string | Date>(),
  open: z.boolean().default(true),
})
const Valibot = v.object({
  id: v.number(),
  due: v.pipe(
    v.union([v.string(), v.date()]),
    v.transform((it) => new Date(it)),
  ),
  open: v.optional(v.boolean(), true),
})
const Ark = type({ id: 'number', due: 'Date | string.date.parse', open: 'boolean = true' })

const json = { id: 1, due: '2027-01-05' }
const shape = {
  zod: collection({ schema: Zod, items: [json] }).keyedBy((it) => it.id),
  valibot: collection({ schema: Valibot, items: [json] }).keyedBy((it) => it.id),
  ark: collection({ schema: Ark, items: [json] }).keyedBy((it) => it.id),
  loose: collection({ schema: z.object({ due: z.coerce.date() }) }),
}
const store = createStore(shape, { state: { zod: [json], valibot: [json], ark: [json] } })
createStore(shape, { state: store.toJSON() })

{
  const tasks = store.zod
  // Whole rows go in as input or as output.
  tasks.push(json)
  tasks.pushAll([json, tasks.first().get()!])
  tasks.insertAt(0, json)
  tasks.set(0, json)
  tasks.splice(0, 0, [json])
  tasks.upsert(json)
  tasks.upsertAll([json])
  tasks.rekey(1, json)
  tasks.replaceAll([json])
  tasks
    .indexedByMut((it) => it.due)
    .equal(new Date())
    .filteredMut((it) => it.open)
    .extendedMut(() => ({ n: 1 }))
    .replaceAll([json])
  // @ts-expect-error It lacks `due`.
  tasks.push({ id: 1 })
  // @ts-expect-error It lacks `due`.
  tasks.takenMut(1).replaceAll([{ id: 1 }])

  // Reads and drafts have the output.
  is<{ due: Date; open: boolean } | undefined>(tasks.byKey(1).get())
  is<{ due: Date; open: boolean } | undefined>(useItem(tasks, 1))
  tasks.updateByKey(1, (it) => is<boolean>(it.open))
  // @ts-expect-error An edit is not parsed.
  tasks.updateByKey(1, (it) => void (it.due = '2027-01-05'))
  is<KeyedCollection<{ id: number; due: Date; open: boolean }, number>>(tasks)
  is<LiveViewMut<{ id: number; due: Date; open: boolean }>>(tasks.reversedMut())
}

{
  const tasks = store.valibot
  // Whole rows go in as input or as output.
  tasks.push(json)
  tasks.pushAll([json, tasks.first().get()!])
  tasks.insertAt(0, json)
  tasks.set(0, json)
  tasks.splice(0, 0, [json])
  tasks.upsert(json)
  tasks.upsertAll([json])
  tasks.rekey(1, json)
  tasks.replaceAll([json])
  tasks
    .indexedByMut((it) => it.due)
    .equal(new Date())
    .filteredMut((it) => it.open)
    .extendedMut(() => ({ n: 1 }))
    .replaceAll([json])
  // @ts-expect-error It lacks `due`.
  tasks.push({ id: 1 })
  // @ts-expect-error It lacks `due`.
  tasks.takenMut(1).replaceAll([{ id: 1 }])

  // Reads and drafts have the output.
  is<{ due: Date; open: boolean } | undefined>(tasks.byKey(1).get())
  is<{ due: Date; open: boolean } | undefined>(useItem(tasks, 1))
  tasks.updateByKey(1, (it) => is<boolean>(it.open))
  // @ts-expect-error An edit is not parsed.
  tasks.updateByKey(1, (it) => void (it.due = '2027-01-05'))
  is<KeyedCollection<{ id: number; due: Date; open: boolean }, number>>(tasks)
  is<LiveViewMut<{ id: number; due: Date; open: boolean }>>(tasks.reversedMut())
}

{
  const tasks = store.ark
  // Whole rows go in as input or as output.
  tasks.push(json)
  tasks.pushAll([json, tasks.first().get()!])
  tasks.insertAt(0, json)
  tasks.set(0, json)
  tasks.splice(0, 0, [json])
  tasks.upsert(json)
  tasks.upsertAll([json])
  tasks.rekey(1, json)
  tasks.replaceAll([json])
  tasks
    .indexedByMut((it) => it.due)
    .equal(new Date())
    .filteredMut((it) => it.open)
    .extendedMut(() => ({ n: 1 }))
    .replaceAll([json])
  // @ts-expect-error It lacks `due`.
  tasks.push({ id: 1 })
  // @ts-expect-error It lacks `due`.
  tasks.takenMut(1).replaceAll([{ id: 1 }])

  // Reads and drafts have the output.
  is<{ due: Date; open: boolean } | undefined>(tasks.byKey(1).get())
  is<{ due: Date; open: boolean } | undefined>(useItem(tasks, 1))
  tasks.updateByKey(1, (it) => is<boolean>(it.open))
  // @ts-expect-error An edit is not parsed.
  tasks.updateByKey(1, (it) => void (it.due = '2027-01-05'))
  is<KeyedCollection<{ id: number; due: Date; open: boolean }, number>>(tasks)
  is<LiveViewMut<{ id: number; due: Date; open: boolean }>>(tasks.reversedMut())
}

store.loose.push({ due: 0 })
is<Date | undefined>(store.loose.first().get()?.due)
is<State<typeof shape>['ark'][number]['due']>(new Date())
declare const change: RowChange<typeof shape>
if (change.type === 'insert') is<Date>(change.item.due)

// A form reads the schema's issues without a cast.
declare const error: StoreError
is<string | undefined>(error.issues?.find(({ path }) => path?.[0] === 'due')?.message)
