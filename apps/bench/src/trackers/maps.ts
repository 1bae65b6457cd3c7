import type { Issue } from '../workload/issues'
import { TOP } from '../workload/screen'
import type { Load, Row, Seen } from './tracker'

const byId = <T extends { id: number }>(rows: T[]) => new Map(rows.map((row) => [row.id, row]))
const compare = (a: Row, b: Row) => b.replies - a.replies || a.id - b.id

function placeOf(sorted: Row[], row: Row): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compare(sorted[middle], row) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Each write knows which rows it changes, and replaces those. Only the sorted list follows writes. */
export const load: Load = (tables) => {
  const teams = byId(tables.teams)
  const labels = byId(tables.labels)
  const issues = byId(tables.issues)
  const comments = byId(tables.comments)
  const counts = new Map<number, number>()
  const issuesOfLabel = new Map<number, number[]>()
  const rows = new Map<number, Row>()
  const sorted: Row[] = []
  let subscriber: Seen

  const tally = (id: number, by: number) => counts.set(id, (counts.get(id) ?? 0) + by)
  const countComments = () => comments.forEach((comment) => tally(comment.issueId, 1))
  // In Node 20, a spread with further fields is many times slower than naming them all.
  const rowOf = ({ id, title, status, priority, createdAt, teamId, labelIds }: Issue): Row => ({
    id,
    title,
    status,
    priority,
    createdAt,
    teamId,
    labelIds,
    team: teams.get(teamId),
    replies: counts.get(id) ?? 0,
    labels: labelIds.map((labelId) => labels.get(labelId)),
  })

  function refresh(id: number): void {
    const [before, after] = [rows.get(id)!, rowOf(issues.get(id)!)]
    let at = placeOf(sorted, before)
    if (before.replies !== after.replies) {
      const to = placeOf(sorted, after)
      for (; at > to; at--) sorted[at] = sorted[at - 1]
      for (; at < to - 1; at++) sorted[at] = sorted[at + 1]
    }
    sorted[at] = after
    rows.set(id, after)
    subscriber.set(id, after)
  }

  return {
    watchWindow(seen) {
      countComments()
      const window: Row[] = []
      for (const issue of issues.values()) if (window.push(rowOf(issue)) === TOP) break
      for (const row of window) seen.set(row.id, row)
      return () => window
    },
    watchSorted(seen) {
      subscriber = seen
      countComments()
      for (const id of labels.keys()) issuesOfLabel.set(id, [])
      for (const issue of issues.values()) {
        const row = rowOf(issue)
        rows.set(row.id, row)
        sorted.push(row)
        for (const id of issue.labelIds) issuesOfLabel.get(id)!.push(issue.id)
      }
      for (const row of sorted.sort(compare)) seen.set(row.id, row)
      return () => sorted
    },
    addComment(comment) {
      comments.set(comment.id, comment)
      tally(comment.issueId, 1)
      refresh(comment.issueId)
    },
    removeComment({ id, issueId }) {
      comments.delete(id)
      tally(issueId, -1)
      refresh(issueId)
    },
    retitleIssue(id, title) {
      issues.set(id, { ...issues.get(id)!, title })
      refresh(id)
    },
    renameLabel(id, name) {
      labels.set(id, { ...labels.get(id)!, name })
      issuesOfLabel.get(id)!.forEach(refresh)
    },
  }
}
