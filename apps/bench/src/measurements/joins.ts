import assert from 'node:assert/strict'
import type { Context, Measurement } from '../measurement'
import { settledHeap, timeBatches } from '../timing'
import { airports } from '../workload/airports'
import { flights } from '../workload/flights'
import { tables, type Comment, type Issue } from '../workload/issues'
import { TOP } from '../workload/screen'

type Segstore = typeof import('segstore')

async function rawHeap(size: number): Promise<number> {
  const before = await settledHeap()
  const rows = [flights(size), airports()]
  const after = await settledHeap()
  assert.equal(rows[0].length, size)
  return after - before
}

/** A function of its own, so that no register of the caller keeps the arrays alive. */
function joinAirports({ collection, createStore }: Segstore, size: number) {
  const store = createStore({
    flights: collection({ items: flights(size) }).keyedBy((f) => f.id),
    airports: collection({ items: airports() }).keyedBy((a) => a.code),
  })
  return store.flights
    .leftJoined(
      store.airports,
      (f) => f.origin,
      (a) => a.code,
    )
    .leftJoined(
      store.airports,
      ([f]) => f.destination,
      (a) => a.code,
    )
}

async function joinedHeap(segstore: Segstore, size: number): Promise<number> {
  const before = await settledHeap()
  const joined = joinAirports(segstore, size)
  const subscription = joined.subscribe((pairs) => assert.equal(pairs.toArray().length, size))
  const after = await settledHeap()
  const byCode = new Map(airports().map((airport) => [airport.code, airport]))
  assert.deepEqual(
    joined.get().toArray(),
    flights(size).map((f) => [[f, byCode.get(f.origin)], byCode.get(f.destination)]),
  )
  subscription.unsubscribe()
  return after - before
}

type Pairs = readonly (readonly [{ id: number }, { id: number }])[]
/** Turns to a page of `TOP` issues, and gives each of them paired with each of its comments. */
type Turn = (page: number) => Pairs

async function segstorePages(issues: Issue[], comments: Comment[]): Promise<Turn> {
  const { collection, createStore, value } = await import('segstore')
  const store = createStore({
    issues: collection({ items: issues }).keyedBy((i) => i.id),
    comments: collection({ items: comments }).keyedBy((c) => c.id),
    page: value(0),
  })
  // Joins share their split of the comments only if they have this one function.
  const issueIdOf = (comment: Comment) => comment.issueId
  let shown: Pairs = []
  store.page
    .switchView((page) =>
      store.issues
        .skipped(page * TOP)
        .taken(TOP)
        .joined(store.comments, (i) => i.id, issueIdOf),
    )
    .subscribe((pairs) => (shown = pairs.toArray()))
  return (page) => {
    store.page.set(page)
    return shown
  }
}

function mapPages(issues: Issue[], comments: Comment[]): Turn {
  const commentsOf = new Map(issues.map(({ id }) => [id, [] as Comment[]]))
  for (const comment of comments) commentsOf.get(comment.issueId)!.push(comment)
  return (page) => {
    const pairs: [Issue, Comment][] = []
    for (const issue of issues.slice(page * TOP, (page + 1) * TOP)) {
      for (const comment of commentsOf.get(issue.id)!) pairs.push([issue, comment])
    }
    return pairs
  }
}

async function timeSwitch(name: string, context: Context): Promise<number> {
  const size = context.rows / 5
  const { issues, comments } = tables(size)
  const turn = await (name === 'maps' ? mapPages : segstorePages)(issues, comments)
  let page = 0
  // Later pages have more comments, and a stride near 0.6 of the pages samples them evenly.
  const next = () => (page = (page + 247) % (size / TOP))
  const time = await timeBatches(context, (count) => () => {
    for (let i = 0; i < count; i++) turn(next())
  })
  const pairs = turn(next())
  assert.deepEqual(
    pairs,
    issues
      .slice(page * TOP, (page + 1) * TOP)
      .flatMap((i) => comments.filter((c) => c.issueId === i.id).map((c) => [i, c])),
  )
  return time
}

export const joins: Measurement[] = [
  {
    id: 'relations.switch',
    title: 'Issues, a join inside `switchView`',
    unit: 'ms',
    targets: [],
    contestants: ['segstore', 'maps'],
    run: timeSwitch,
  },
  {
    id: 'relations.joins',
    title: 'Flights, heap with two `leftJoined`',
    unit: 'bytes',
    targets: [{ peers: ['raw'], timesAtMost: 4 }],
    contestants: ['segstore', 'raw'],
    async run(name: string, { rows }: Context): Promise<number> {
      if (name === 'raw') return rawHeap(rows)
      const segstore = await import('segstore')
      // The warm-up keeps most compiled code out of the figure.
      await joinedHeap(segstore, rows / 50)
      return joinedHeap(segstore, rows)
    },
  },
]
