// Never run: `npm run typecheck` fails if a type here is wrong, or an expected error goes away.
import { collection, createStore, value } from 'segstore'
import type { LiveView, LiveViewMut, Snapshot } from 'segstore'
import { expectTypeOf } from 'vitest'

interface Issue {
  id: number
  parentId: number | null
}
type Parent = Readonly<Issue> | undefined
const { issues, n } = createStore({ issues: collection<Issue>().keyedBy((i) => i.id), n: value(0) })
const childrenOf = issues.indexedBy((i) => i.parentId)
const rows = issues.extendedMut((i) => ({ parent: issues.byKey(i.parentId), plain: 1 }))

rows
  .filteredMut((row) => row.parent?.id === row.plain)
  .updateEach((draft) => {
    draft.parentId = null
    // @ts-expect-error A draft is the collection's own row.
    void draft.parent
  })
expectTypeOf(
  n
    .switchView(() => rows)
    .get()
    .toArray()[0].parent,
).toEqualTypeOf<Parent>()
expectTypeOf(
  rows
    .indexedByMut((r) => r.plain)
    .equal(1)
    .get()
    .toArray()[0].parent,
).toEqualTypeOf<Parent>()
const guarded = rows.filteredMut((r): r is typeof r & { parentId: number } => r.parentId !== null)
expectTypeOf(guarded.get().toArray()[0].parentId).toEqualTypeOf<number>()
expectTypeOf(guarded.get().toArray()[0].parent).toEqualTypeOf<Parent>()

interface Branch extends Readonly<Issue> {
  readonly children: Snapshot<Branch>
}
export const tree = (id: number | null): LiveView<Branch> =>
  childrenOf.equal(id).extended((issue) => ({ children: tree(issue.id) }))

const firstTen = <T>(view: LiveViewMut<T>): LiveViewMut<T> =>
  view.filteredMut(() => true).takenMut(10)
export const ten: LiveViewMut<Issue> = n.switchView(() => firstTen(issues))

const aboveN = issues
  .extendedMut((issue) => ({ children: childrenOf.equal(issue.id).count() }))
  .filteredMut(n.select((min) => (row) => row.children > min))
expectTypeOf(aboveN.get().first()!.children).toEqualTypeOf<number>()
