import { collection, createStore } from 'segstore'
import { LATE, TOP } from '../workload/screen'
import type { Windows } from './window'

export const openFlights: Windows['openFlights'] = (items, list, screen) => {
  const { flights } = createStore({ flights: collection({ items }).keyedBy((f) => f.id) })
  const ordered =
    list === 'worst'
      ? flights.sortedBy((f) => f.delay, 'desc')
      : flights.filtered((f) => f.delay > LATE).reversed()
  ordered.taken(TOP).subscribe((rows) => screen[list].show(rows.toArray()))
  return {
    upsert: (row) => flights.upsert(row),
    updateByKey: ({ id, delay }) => flights.updateByKey(id, (f) => void (f.delay = delay)),
  }
}

export const openIssues: Windows['openIssues'] = (tables, show) => {
  const { teams, issues, comments } = createStore({
    teams: collection({ items: tables.teams }).keyedBy((t) => t.id),
    issues: collection({ items: tables.issues }).keyedBy((i) => i.id),
    comments: collection({ items: tables.comments }).keyedBy((c) => c.id),
  })
  const commentsOf = comments.indexedBy((c) => c.issueId)
  issues
    .extended((issue) => ({
      team: teams.byKey(issue.teamId),
      comments: commentsOf.equal(issue.id),
    }))
    .taken(TOP)
    .subscribe((rows) => show(rows.toArray()))
  return {
    addComment: (comment) => comments.push(comment),
    removeComment: ({ id }) => comments.removeByKey(id),
  }
}
