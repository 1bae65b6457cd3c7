import { collection, createStore, value } from 'segstore'
import type { Group, LiveView, LiveViewMut } from 'segstore'
import { byRange, byTest, byText, byValue, byValues, faceted } from 'segstore/facets'

declare function is<T>(value: T): void

type Status = 'todo' | 'done'
interface Issue {
  id: number
  title: string
  body?: string
  status: Status
  ownerId?: number
  labelIds: string[]
  createdAt: Date | null
  points: number | null
}

const { issues, search, statuses, labelIds, dates, onlyMine } = createStore({
  issues: collection<Issue>().keyedBy((issue) => issue.id),
  search: value(''),
  statuses: value<Status[]>([]),
  labelIds: value<string[]>([]),
  dates: value<[Date | null, Date | null] | null>(null),
  onlyMine: value(false),
})

const found = faceted(issues, {
  text: byText((i) => [i.title, i.body, i.id, i.labelIds], search),
  status: byValue((i) => i.status, statuses),
  owner: byValue((i) => i.ownerId, [1, null]),
  labels: byValues((i) => i.labelIds, labelIds, { match: 'all' }),
  created: byRange((i) => i.createdAt, dates),
  points: byRange((i) => i.points, [1, null], { inclusive: true }),
  mine: byTest(onlyMine.select((on) => (on ? (i) => i.ownerId === 1 : null))),
  open: byTest((i) => i.status === 'todo'),
})

is<LiveViewMut<Issue>>(found.rows)
is<LiveViewMut<Issue>>(found.ranked('text'))
found.rows
  .sortedByMut((i) => i.title)
  .takenMut(50)
  .updateEach((i) => void i.labelIds.push('seen'))
is<LiveView<Group<Status, number>>>(found.counts('status'))
is<LiveView<Group<number | null, number>>>(found.counts('owner'))
is<LiveView<Group<string, number>>>(found.counts('labels'))
is<LiveView<Group<Date, number>>>(found.counts('created'))
is<LiveView<Group<number, number>>>(found.counts('created', (date) => date.getUTCFullYear()))
is<LiveView<Group<Status, number>>>(found.sums('status', (i) => i.points))
is<LiveView<Group<boolean, number>>>(
  found.sums(
    'points',
    (i) => i.id,
    (points) => points > 3,
  ),
)

// @ts-expect-error There is no such facet.
found.counts('nothing')
// @ts-expect-error A text has no keys to count.
found.counts('text')
// @ts-expect-error Only a text ranks.
found.ranked('status')
// @ts-expect-error The bin gets a Date.
found.counts('created', (date: string) => date)
// @ts-expect-error `rows` is a view, and no collection.
is(found.rows.push)
// @ts-expect-error The row has no such field.
faceted(issues, { a: byValue((i) => i.nothing as string, []) })
// @ts-expect-error The keys are numbers.
faceted(issues, { a: byValue((i) => i.id, labelIds) })
// @ts-expect-error The keys are numbers.
faceted(issues, { a: byRange((i) => i.id, dates) })

const readOnly = faceted(
  issues.extended((i) => ({ owner: issues.byKey(i.ownerId) })),
  { owner: byValue((i) => i.owner?.title, []) },
)
is<string | undefined>(readOnly.rows.first().get()?.owner?.title)
// @ts-expect-error Its source is read-only.
readOnly.rows.updateEach(() => {})

const writable = faceted(
  issues.extendedMut(() => ({ extra: 1 })),
  { extra: byRange((i) => i.extra, null) },
)
is<number | undefined>(writable.rows.first().get()?.extra)
// @ts-expect-error A draft has only the collection's fields.
writable.rows.updateEach((i) => void is(i.extra))
