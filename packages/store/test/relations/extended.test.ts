import { Observable, of } from 'rxjs'
import { collection, combine, createStore, fromObservable, inspect } from 'segstore'
import { checkView, record } from 'segstore/testing'
import { expect, it, vi } from 'vitest'
import { ByKey } from '../../../live/src/graph/lookup'
import { held } from '../../../live/test/collected'
import { codeOf, counting, itemsOf, tracker } from './tracker'

it('follows one row, many rows, an array of ids, links and a "has any" filter', () => {
  const { issues, teams, links, childrenOf, withTeam, rename } = tracker(3)
  const linksOf = links.indexedBy((link) => link.issueId)
  const rows = issues.extended((i) => ({
    ...withTeam(i),
    children: childrenOf.equal(i.id).count(),
    both: combine([0, 1].map(teams.byKey)),
    linked: linksOf.equal(i.id).extended(withTeam),
  }))
  const linked = record(
    rows
      .filtered((r) => r.linked.size)
      .mapped((r) => r.id)
      .toArray(),
  )
  links.push({ issueId: 0, teamId: 1 })
  rename(1, 'Web')
  const {
    team,
    children,
    both,
    linked: [link],
  } = rows.first().get()
  expect([team.name, children, both[1].name, link.team.name]).toEqual(['T0', 2, 'Web', 'Web'])
  expect(linked.values).toEqual([[], [0]])
})

it('shows a commit whole, and completes when the store is disposed', () => {
  const { store, issues, withTeam, rename } = tracker(2)
  const heard = []
  const names = issues
    .extended(withTeam)
    .mapped((r) => r.team.name)
    .toArray()
  names.subscribe({ next: (it) => heard.push(it.join()), complete: () => heard.push('end') })
  store.update(() => (rename(0, 'A'), names.get(), rename(1, 'B')))
  store.dispose()
  expect(heard).toEqual(['T0,T1', 'A,B', 'end'])
})

it('calls fields at most 200 times for a window anywhere in a million rows, and never for a related edit', () => {
  const { issues, n, withTeam, rename } = tracker(1_000_000, 100)
  const fields = counting(withTeam)
  const always = n.select(() => 0)
  const makers = [
    () => issues.extendedMut(fields),
    () => always.switchView(() => issues.extendedMut(fields)),
  ]
  const uses = [
    (v) => expect(v.skipped(500_000).taken(50).get().at(0).id).toBe(500_000),
    (v) => expect(v.reversed().taken(50).get().at(0).id).toBe(999_999),
    (v) => expect([v.count().get(), v.at(700_000).get().id]).toEqual([1_000_000, 700_000]),
    (v) => expect(v.reversed().skipped(500_000).first().get().id).toBe(499_999),
    (v) => expect(v.at(-500_000).get().id).toBe(500_000),
    (v) => expect(v.skipped(5).at(9000).get().id).toBe(9005),
    (v) => expect(v.taken(9000).skipped(8950).get().size).toBe(50),
    (v) => expect(v.taken(9000).count().get()).toBe(9000),
    (v) => v.updateAt(800_000, (issue) => void issue.teamId++),
    (v) => {
      const page = record(v.skipped(n).taken(50))
      n.set(n.get() + 300_000)
      const { calls } = fields
      rename(3, `at ${n.get()}`)
      expect([page.latest.at(3).team.name, fields.calls]).toEqual([`at ${n.get()}`, calls])
      page.stop()
    },
  ]
  for (const make of makers) {
    for (const use of uses) {
      fields.calls = 0
      use(make())
      expect(fields.calls).toBeLessThanOrEqual(200)
    }
  }
})

it('reads only the path to an edit in a large tree, also after many commits', () => {
  const { issues, teams, childrenOf, rename } = tracker(4095, 4095)
  const name = counting((team) => team.name)
  const fields = counting((i) => ({
    name: teams.byKey(i.teamId).select(name),
    children: tree(i.id),
  }))
  const tree = (id) => childrenOf.equal(id).extended(fields)
  const roots = record(tree(null))
  const [, right] = roots.latest.at(0).children
  fields.calls = name.calls = 0
  for (let id = 2047; id < 2347; id++) rename(id, 'left')
  expect([fields.calls, name.calls]).toEqual([0, 300])
  expect(roots.latest.at(0).children.at(1)).toBe(right)
  issues.push({ id: 5000, teamId: 0, parentId: 4094 })
  expect([fields.calls, roots.values.length]).toEqual([1, 302])
})

/** How often `run` calls a method. */
function callsOf(prototype, method, run) {
  const spy = vi.spyOn(prototype, method)
  run()
  const { length } = spy.mock.calls
  spy.mockRestore()
  return length
}

it('reads only the path to an edit in a branch that has missed many commits', () => {
  const keyOf = counting((team) => team.id)
  const { childrenOf } = tracker(1023, 1023)
  const items = Array.from({ length: 5000 }, (_, id) => ({ id, name: '' }))
  const { teams } = createStore({ teams: collection({ items }).keyedBy(keyOf) })
  const tree = (id) =>
    childrenOf.equal(id).extended((i) => ({ team: teams.byKey(i.teamId), children: tree(i.id) }))
  const roots = record(tree(null))
  const rename = (id) => teams.updateByKey(id, (team) => void (team.name = 'new'))
  for (let id = 1023; id < 5000; id++) rename(id)
  keyOf.calls = 0
  // The leaf, and its nine ancestors.
  expect(callsOf(ByKey.prototype, 'read', () => rename(1022))).toBe(10)
  expect(keyOf.calls).toBeLessThan(20)
  const leafOf = (row) => (row.children.size ? leafOf(row.children.at(1)) : row)
  expect(leafOf(roots.latest.at(0)).team.name).toBe('new')
})

it('looks at the keys of a large commit once, however many nested views it concerns', () => {
  const keyOf = counting((team) => team.id)
  const { issues, childrenOf } = tracker(400, 400)
  const items = Array.from({ length: 400 }, (_, id) => ({ id, name: '' }))
  const { teams } = createStore({ teams: collection({ items }).keyedBy(keyOf) })
  const rows = issues.extended(({ id }) => ({
    children: childrenOf.equal(id).extended((i) => ({ team: teams.byKey(i.teamId) })),
  }))
  rows.get()
  teams.updateEach((team) => void (team.name = 'new'))
  keyOf.calls = 0
  expect(rows.get().at(199).children.at(0).team.name).toBe('new')
  expect(keyOf.calls).toBe(800)
})

it('catches up a nested view that a row did not read at first', () => {
  const { issues, teams, withTeam, rename } = tracker(2)
  const inner = issues.extended(withTeam)
  inner.get()
  rename(1, 'missed')
  const size = teams.byKey(0).select((team) => (team.name === 'open' ? 2 : 0))
  const outer = record(issues.extended(() => ({ rows: inner.filtered(() => true).taken(size) })))
  rename(0, 'open')
  expect(outer.latest.at(0).rows.map((row) => row.team.name)).toEqual(['open', 'missed'])
})

it('keeps a nested view right when its row arrives with a change that is then taken back', () => {
  const { issues, teams, links, withTeam, rename } = tracker(2)
  const inner = issues.extended(withTeam)
  const outer = links.extended((link) => (link.open ? { inner } : withTeam(link)))
  links.push({ teamId: 0 })
  outer.get()
  const team = teams.byKey(1).get()
  rename(1, 'brief')
  links.push({ open: true })
  expect(outer.get().at(1).inner.at(1).team.name).toBe('brief')
  teams.upsert(team)
  expect(inner.get().at(1).team.name).toBe('T1')
})

it('does no more for the first edit of a related row than for a later one', () => {
  const { issues, withTeam, rename } = tracker(5000, 5000)
  record(issues.extended(withTeam))
  const entriesFor = (id) => callsOf(Map.prototype, 'set', () => rename(id, 'new'))
  expect(entriesFor(1)).toBeLessThan(entriesFor(2) + 20)
})

it('lets go of what a row followed when it leaves the window or the list', async () => {
  const { issues, n } = tracker(500)
  const [open, refs] = [new Set(), []]
  const rows = issues.extended(({ id }) => {
    const stream = new Observable(() => (open.add(id), () => void open.delete(id)))
    refs[id] = new WeakRef(stream)
    return { seen: fromObservable(stream, 0) }
  })
  const page = record(rows.skipped(n).taken(2))
  n.set(400)
  issues.removeByKey(400)
  expect([...open]).toEqual([401, 402])
  expect(await held([refs[0], refs[400], refs[401]])).toEqual([false, false, true])
  page.stop()
  expect(open.size).toBe(0)
})

it.each([
  ['one step', (v) => v],
  [
    'several steps',
    (v) =>
      v
        .filtered(() => true)
        .sortedBy((r) => r.id)
        .mapped((r) => r)
        .taken(9),
  ],
])(
  'ends a cycle with TOO_DEEP, with %s per level, and reads again once it is mended',
  (_, steps) => {
    const { issues, childrenOf } = tracker(3)
    const fields = counting((i) => ({ children: tree(i.id), again: tree(i.id) }))
    const tree = (id) => steps(childrenOf.equal(id).extended(fields))
    const view = tree(0)
    expect(view.get().size).toBe(2)
    issues.updateByKey(0, (i) => void (i.parentId = 1))
    expect(codeOf(() => view.get())).toBe('TOO_DEEP')
    expect(fields.calls).toBeLessThan(1000)
    issues.updateByKey(0, (i) => void (i.parentId = null))
    expect(itemsOf(view).map((r) => r.children.size)).toEqual([0, 0])
  },
)

it('follows a chain of 200 levels, and refuses one more', () => {
  const { issues, childrenOf } = tracker(201)
  issues.updateEach((i) => void (i.parentId = i.id - 1))
  const tree = (id) => childrenOf.equal(id).extended((i) => ({ children: tree(i.id) }))
  const depthOf = (rows) => (rows.size ? 1 + depthOf(rows.at(0).children) : 0)
  expect(codeOf(() => tree(-1).get())).toBe('TOO_DEEP')
  const depths = record(tree(0).select(depthOf)).values
  issues.pop()
  expect(depths).toEqual([200, 199])
})

it('throws only to readers that reach a failing row, and recovers', () => {
  const { issues, teams } = tracker(2, 2)
  const rows = issues.extended((i) => ({ name: teams.byKey(i.teamId).select((t) => t.name) }))
  teams.removeByKey(1)
  expect(() => rows.get()).toThrow(TypeError)
  expect(rows.first().get().name).toBe('T0')
  teams.push({ id: 1, name: 'back' })
  expect(rows.get().at(1).name).toBe('back')
  expect(() => issues.extended((i) => ({ x: i.no.such })).get()).toThrow('such')
})

it('refuses rows and fields that are no records', () => {
  const { issues, n } = tracker()
  expect(() => issues.extended(1)).toThrow(/extended.*function/)
  expect(() =>
    issues
      .mapped(() => 1)
      .extended(() => ({}))
      .get(),
  ).toThrow(/extended.*mapped\(\)/)
  for (const bad of [undefined, null, [], n, new Map(), Promise.resolve({})])
    expect(() => issues.extended(() => bad).get()).toThrow(/extended.*record of fields/)
  expect(() => issues.extended(() => n).get()).toThrow('extended: a live value is not a record')
})

it('refuses a live value as the key of a lookup', () => {
  const { issues, n } = tracker()
  expect(() => issues.byKey(n)).toThrow(/byKey: a live value.*indexedBy/)
})

it('keeps an own __proto__ field as a field', () => {
  const { issues, n } = tracker(1)
  const rows = issues.mapped(() => JSON.parse('{"__proto__":{"a":1}}')).extended(() => ({ n }))
  expect(JSON.stringify(rows)).toBe('[{"__proto__":{"a":1},"n":0}]')
})

it('passes checkView with a stream for each row, and fails it for impure callbacks', () => {
  const { issues, teams } = tracker()
  const streaming = issues
    .mapped((i) => ({ ...i }))
    .extended((i) => ({ s: fromObservable(of(i.id), -1) }))
  record(streaming)
  checkView(streaming)
  let limit = 0
  const outer = teams.filtered((t) => t.id > limit)
  const views = [
    () => ({ limit }),
    () => ({ inner: teams.filtered((t) => t.id > limit) }),
    () => ({ count: outer.count() }),
  ].map((fields) => issues.extended(fields))
  views.forEach((view) => checkView(view))
  limit = 5
  for (const view of views) expect(() => checkView(view)).toThrow('a fresh computation')
})

it('shows inspect its sources, and the rows that it built', () => {
  const { store, issues, withTeam } = tracker(100)
  record(issues.extended(withTeam).named('rows'))
  issues.push({ id: 100, teamId: 0 })
  const { steps } = inspect(store).views.find(({ name }) => name === 'rows')
  expect(steps.map(({ step, size, work }) => [step, size, work])).toEqual([
    ['issues', 101, 0],
    ['teams', 2, 0],
    ['extended', 101, 1],
  ])
})
