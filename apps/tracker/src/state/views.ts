// What the page shows. Each view is made once, and follows the store.
import { combine, type Immutable, type LiveView, type LiveViewMut, type Snapshot } from 'segstore'
import { byText, byValue, byValues, faceted } from 'segstore/facets'
import type { Issue, Label, Status, Team } from '../model'
import { remote } from './remote'
import { store, type Facet } from './store'

export type IssueRow = Immutable<Issue> & {
  team: Team | undefined
  labels: readonly (Label | undefined)[]
  isPending: boolean
}
export type Branch = IssueRow & { children: Snapshot<Branch> }

const { issues, comments, teams, labels, search, ticked, selectedId } = store

export const commentsOf = comments.indexedByMut((comment) => comment.issueId)
export const childrenOf = issues.indexedByMut((issue) => issue.parentId)

const related = (issue: Immutable<Issue>) => ({
  team: teams.byKey(issue.teamId),
  labels: combine(issue.labelIds.map((id) => labels.byKey(id))),
  isPending: remote.isPending(issues, issue.id),
})

const tickedIn = (facet: Facet) => ticked.select((ids) => ids[facet])

const filtered = (rows: LiveViewMut<Issue>) =>
  faceted(rows, {
    // An earlier text ranks higher, so "#12" puts issue 12 before a title with a 12 in it.
    text: byText((issue) => [issue.id, issue.title], search),
    status: byValue((issue) => issue.status, tickedIn('status')),
    team: byValue((issue) => issue.teamId, tickedIn('team')),
    label: byValues((issue) => issue.labelIds, tickedIn('label')),
  })
const filter = filtered(issues)

export const counts = {
  status: filter.counts('status').named('status facet'),
  team: filter.counts('team').named('team facet'),
  label: filter.counts('label').named('label facet'),
}

// `extended` comes last, so that only the rows on the screen are built.
export const found = filter.ranked('text').extended(related).named('found')
export const foundCount = filter.rows.count()

// Cards are not ranked: their order is the one that users give them by dragging.
const column = (status: Status) =>
  filter.rows
    .filteredMut((issue) => issue.status === status)
    .extendedMut(related)
    .named(`${status} column`)

export const columns = {
  backlog: column('backlog'),
  todo: column('todo'),
  doing: column('doing'),
  done: column('done'),
}

const selectedRow = issues.filteredMut(selectedId.select((id) => (issue) => issue.id === id))
export const isSelectedHidden = filtered(selectedRow)
  .rows.count()
  .select((count) => count === 0)

/** The selected issue, as a list of one or none: its row id there outlasts a temporary key. */
export const selected = selectedRow
  .extended((issue) => ({ ...related(issue), parent: issues.byKey(issue.parentId) }))
  .named('selected')

export const treeBelow = (id: number): LiveView<Branch> =>
  childrenOf.equal(id).extended((issue) => ({ ...related(issue), children: treeBelow(issue.id) }))

export const selectedComments = commentsOf
  .equal(selectedId)
  .sortedBy((comment) => comment.writtenAt)
  .extended((comment) => ({ isPending: remote.isPending(comments, comment.id) }))
