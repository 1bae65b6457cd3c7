import { collection, combine, createStore, type LiveView } from 'segstore'
import { TOP } from '../workload/screen'
import type { Load, Read, Row, Seen } from './tracker'

function watch(rows: LiveView<Row>, seen: Seen): Read {
  rows.changes().subscribe((changes) => {
    for (const change of changes) {
      if (change.type === 'update') seen.set(change.item.id, change.item)
      else if (change.type === 'insert') for (const row of change.items) seen.set(row.id, row)
    }
  })
  return () => rows.get().toArray()
}

export const load: Load = (tables) => {
  const { teams, labels, issues, comments } = createStore({
    teams: collection({ items: tables.teams }).keyedBy((t) => t.id),
    labels: collection({ items: tables.labels }).keyedBy((l) => l.id),
    issues: collection({ items: tables.issues }).keyedBy((i) => i.id),
    comments: collection({ items: tables.comments }).keyedBy((c) => c.id),
  })

  function rows(): LiveView<Row> {
    const commentsOf = comments.indexedBy((c) => c.issueId)
    return issues.extended((issue) => ({
      team: teams.byKey(issue.teamId),
      replies: commentsOf.equal(issue.id).count(),
      labels: combine(issue.labelIds.map((id) => labels.byKey(id))),
    }))
  }

  return {
    watchWindow: (seen) => watch(rows().taken(TOP), seen),
    watchSorted: (seen) =>
      watch(
        rows().sortedBy((row) => row.replies, 'desc'),
        seen,
      ),
    addComment: (comment) => comments.push(comment),
    removeComment: ({ id }) => comments.removeByKey(id),
    retitleIssue: (id, title) => issues.updateByKey(id, (issue) => void (issue.title = title)),
    renameLabel: (id, name) => labels.updateByKey(id, (label) => void (label.name = name)),
  }
}
