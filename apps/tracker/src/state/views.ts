// What the page shows. Each view is made once, and follows the store.
import { combine, type Immutable, type LiveView, type Snapshot } from 'segstore'
import type { Issue, Label, Status, Team } from '../model'
import { remote } from './remote'
import { store, type Facet } from './store'

export type IssueRow = Immutable<Issue> & {
  team: Team | undefined
  labels: readonly (Label | undefined)[]
  commentCount: number
  isPending: boolean
}
export type Branch = IssueRow & { children: Snapshot<Branch> }

const { issues, comments, teams, labels, statuses, search, ticked, selectedId } = store

export const commentsOf = comments.indexedByMut((comment) => comment.issueId)
export const childrenOf = issues.indexedByMut((issue) => issue.parentId)
const byStatus = issues.indexedByMut((issue) => issue.status)

const related = (issue: Immutable<Issue>) => ({
  team: teams.byKey(issue.teamId),
  labels: combine(issue.labelIds.map((id) => labels.byKey(id))),
  commentCount: commentsOf.equal(issue.id).count(),
  isPending: remote.isPending(issues, issue.id),
})

const valuesOf: Record<Facet, (issue: Immutable<Issue>) => readonly string[]> = {
  status: (issue) => [issue.status],
  team: (issue) => [issue.teamId],
  label: (issue) => issue.labelIds,
}

const matchesSearch = search.select((typed) => {
  const text = typed.trim().toLowerCase()
  return (issue: Immutable<Issue>) => `#${issue.id} ${issue.title}`.toLowerCase().includes(text)
})

/** A live test: an issue needs one of the ticked options of each facet that has any. */
const matchesFacets = (except?: Facet) =>
  ticked.select((ids) => {
    const inUse = (Object.keys(ids) as Facet[]).filter((f) => f !== except && ids[f].length > 0)
    return (issue: Immutable<Issue>) =>
      inUse.every((facet) => valuesOf[facet](issue).some((id) => ids[facet].includes(id)))
  })

// The table and all three facets share this pass over the titles.
const searched = issues.filtered(matchesSearch)

/** Counts leave out the facet's own choice, so each says what ticking that option would add. */
function withCounts(facet: Facet, options: LiveView<{ id: string; name: string }>) {
  const uses = searched
    .filtered(matchesFacets(facet))
    .flatMapped(valuesOf[facet])
    .indexedBy((id) => id)
  return options.extended(({ id }) => ({ count: uses.equal(id).count() })).named(`${facet} facet`)
}

export const facets = {
  status: withCounts('status', statuses),
  team: withCounts('team', teams),
  label: withCounts('label', labels),
}

// `extended` comes last, so that only the rows on the screen are built.
export const found = searched.filtered(matchesFacets()).extended(related).named('found')
export const foundCount = found.count()

const column = (status: Status) =>
  byStatus
    .equal(status)
    .filteredMut(matchesSearch)
    .filteredMut(matchesFacets())
    .extendedMut(related)
    .named(`${status} column`)

export const columns = {
  backlog: column('backlog'),
  todo: column('todo'),
  doing: column('doing'),
  done: column('done'),
}

/** The selected issue, as a list of one or none: its row id there outlasts a temporary key. */
export const selected = issues
  .filtered(selectedId.select((id) => (issue) => issue.id === id))
  .extended((issue) => ({ ...related(issue), parent: issues.byKey(issue.parentId) }))
  .named('selected')

export const treeBelow = (id: number): LiveView<Branch> =>
  childrenOf.equal(id).extended((issue) => ({ ...related(issue), children: treeBelow(issue.id) }))

export const selectedComments = commentsOf
  .equal(selectedId)
  .sortedBy((comment) => comment.writtenAt)
  .extended((comment) => ({ isPending: remote.isPending(comments, comment.id) }))
